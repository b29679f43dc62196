using System.IO.Compression;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Tests;

/// <summary>Records general-results.csv.gz under QEMU. tests/data/README.md says how to run it.</summary>
public class GeneralRecorder
{
    private const string QemuVariable = "ARMVEC_RECORDING_QEMU";
    private const int DrawsForEachCase = 4;

    /// <summary>Where a thread's storage lies is the system's choice, so QEMU's is no reference.</summary>
    internal static IEnumerable<GeneralRow> Rows =>
        GeneralTable.Rows.Where(row => row.Effect is not ComputeEffect { Computation: Computation.ReadThread });

    /// <summary>It has a trait of its own, so that Conformance can leave it out.</summary>
    [Fact(Explicit = true)]
    [Trait("Task", "Record")]
    public void Record()
    {
        string qemu = Environment.GetEnvironmentVariable(QemuVariable) ?? "qemu-aarch64";
        using var scratch = new Scratch();
        string harness = Path.Combine(Sources.Root, "tests", "data", "recorder", "general.c");
        Tools.Succeed(
            QemuCalls.Compiler,
            "-static",
            "-O1",
            "-fno-pie",
            "-Wl,-Ttext-segment=0x40000000",
            harness,
            "-o",
            scratch["harness"]
        );
        GeneralCase[] cases = [.. Rows.SelectMany(Draw)];
        WriteCases(scratch["cases"], cases);
        Tools.Succeed(qemu, "-cpu", "max", scratch["harness"], scratch["cases"], scratch["results"]);

        using var results = new BinaryReader(File.OpenRead(scratch["results"]));
        var outcomes = Array.ConvertAll(cases, drawn => (Case: drawn, After: ReadResult(results, drawn)));
        var byRow = outcomes.Where(outcome => outcome.After is not null).ToLookup(outcome => outcome.Case.Word.Row);
        Sources.AssertNone(Rows.Where(row => !byRow.Contains(row)).Select(row => row.Pattern));
        WriteTable(byRow.SelectMany(own => own.Take(CasesOf(own.Key))));
    }

    /// <summary>A load or a store has few ways to go wrong. Arithmetic has its edges, and its conditions.</summary>
    private static int CasesOf(GeneralRow row) => row.Effect is MemoryEffect or NoEffect ? 6 : 64;

    private static IEnumerable<GeneralCase> Draw(GeneralRow row)
    {
        var maker = new GeneralCaseMaker(row, seed: 1);
        return Enumerable.Range(0, DrawsForEachCase * CasesOf(row)).Select(_ => maker.Next());
    }

    private static void WriteCases(string path, GeneralCase[] cases)
    {
        using var file = new BinaryWriter(File.Create(path));
        file.Write(GeneralCase.Memory);
        foreach (var drawn in cases)
        {
            var registers = drawn.Registers();
            file.Write(drawn.Encoding);
            file.Write(drawn.VectorLength / 8);
            file.Write(drawn.StreamingVectorLength / 8);
            file.Write(drawn.Streaming ? 1 : 0);
            file.Write(drawn.Status);
            file.Write((ulong)registers.Read(Slot.Nzcv)[0]);
            foreach (int slot in Stored())
            {
                file.Write(registers.Read(slot));
            }
        }
    }

    /// <summary>The slots in the order of the harness's own structure.</summary>
    private static IEnumerable<int> Stored() =>
        [.. Enumerable.Range(Slot.FirstGeneral, 31), Slot.StackPointer, .. Enumerable.Range(0, Slot.FirstGeneral)];

    /// <summary>Null if the instruction faulted.</summary>
    private static string? ReadResult(BinaryReader results, GeneralCase drawn)
    {
        ulong next = results.ReadUInt64();
        ulong status = results.ReadUInt64();
        var registers = new Dictionary<int, byte[]> { [Slot.Nzcv] = [(byte)results.ReadUInt64()] };
        foreach (int slot in Stored())
        {
            registers[slot] = results.ReadBytes(Slot.Bytes(slot, drawn.VectorLength));
        }

        var stored = new List<(ulong, byte)>();
        for (ulong at = results.ReadUInt64(); at != 0; at = results.ReadUInt64())
        {
            stored.Add((at, results.ReadByte()));
        }

        return next == GeneralCase.Here ? null : drawn.Changes(slot => registers[slot], status, next, stored);
    }

    private static void WriteTable(IEnumerable<(GeneralCase Case, string? After)> rows)
    {
        string path = Path.Combine(Sources.Root, "tests", "data", "general-results.csv.gz");
        using var table = new StreamWriter(new GZipStream(File.Create(path), CompressionLevel.SmallestSize));
        table.Write("Instruction,Encoding,VectorLength,Streaming,Seed,Before,After\n");
        foreach (var (drawn, after) in rows)
        {
            table.Write(Invariant($"\"{drawn.Word.Text}\",0x{drawn.Encoding:x8},{drawn.VectorLength},"));
            table.Write(Invariant($"{(drawn.Streaming ? 1 : 0)},{drawn.Seed},{drawn.Before},{after}\n"));
        }
    }
}
