namespace ArmVec.TestVectors;

/// <summary>A program that runs each row and reports those that fail. harness.s has its fixed part, and describes a row's record.</summary>
internal sealed class AssemblyProgramWriter : TableWriter
{
    private const int UsesSve = 1;
    private const int UsesSme = 2;
    private const int StartsStreaming = 4;
    private const int NotChecked = 2;

    // The most code and data that a row has besides its words and values, and the most code that loads or stores a register.
    private const int RowFrameBytes = 48;
    private const int TransferBytes = 12;

    private readonly ParsedRow row = new();
    private long programBytes;

    protected override void WriteRow(TestVector vector, IReadOnlyList<KeyValuePair<string, object?>> extras)
    {
        if (Rows == 1)
        {
            using var harness = new StreamReader(
                typeof(AssemblyProgramWriter).Assembly.GetManifestResourceStream("harness.s")!
            );
            Text.Write(harness.ReadToEnd());
        }

        row.Parse(vector.Cells());
        RegisterName[] after = [.. row.After.Names],
            named = [.. row.Before.Names, .. after];
        bool scalable =
            row.Sequence.Steps.Any(step => !step.Form.IsAdvSimd)
            || named.Any(name => name.Kind == RegisterKind.P || name.Bytes(row.VectorLength) > 16);
        int mode =
            (scalable && !row.Streaming ? UsesSve : 0)
            | (row.Streaming ? UsesSme | StartsStreaming : 0)
            | (row.Sequence.Steps.Any(step => step.Form.IsModeSwitch) ? UsesSme | UsesSve : 0);

        // General registers are loaded last, since the code before that needs one.
        var loaded = named
            .Concat(row.Sequence.Usage.Inputs.Select(input => input.View))
            .DistinctBy(name => name.Slot)
            .OrderBy(name => name.Kind == RegisterKind.X)
            .Select(name =>
                name.Slot < Slot.FirstPredicate ? name with { Kind = scalable ? RegisterKind.Z : RegisterKind.V } : name
            )
            .ToList();
        programBytes +=
            RowFrameBytes
            + (4 * row.Sequence.Steps.Length)
            + loaded.Concat(after).Sum(name => TransferBytes + Room(name));
        if (programBytes > Limits.AssemblyProgramBytes)
        {
            throw Limits.Exceeded(
                Invariant(
                    $"Row {Rows:N0} takes the program past {Limits.AssemblyProgramBytes >> 20} MiB, which is as far as its branches reach, so no file was written. Share the table out with -Skip and -Count."
                )
            );
        }

        Text.WriteLine($"\n// row {Rows}: {row.Sequence.Text}\n\tadr x0, 8f\n\tbl begin_row\n\tadr x1, 7f");
        int offset = 0;
        foreach (var name in loaded)
        {
            Text.WriteLine(
                name.Kind switch
                {
                    RegisterKind.X => $"\tldr {name.Bare}, 7f + {offset}",
                    RegisterKind.Nzcv => "\tldr x0, [x1], #8\n\tlsl x0, x0, #28\n\tmsr nzcv, x0",
                    _ => $"\tldr {Operand(name)}, [x1]\n\tadd x1, x1, #{Room(name)}",
                }
            );
            offset += Room(name);
        }

        Array.ForEach(row.Sequence.Steps, step => Text.WriteLine($"\t.inst {step.Instruction.Hex}"));
        WriteStores(after);
        Text.WriteLine("\tb end_row\n\t.balign 8\n7:");
        loaded.ForEach(name => WriteData(name, row.Before[name.Slot]));
        Text.WriteLine(
            $"8:\t.4byte {Rows}, {mode}, {row.VectorLength / 8}, {(row.QC is { } qc ? (qc ? 1 : 0) : NotChecked)}, {after.Sum(Room)}, 0"
        );
        Array.ForEach(after, name => WriteData(name, row.After[name.Slot]));
    }

    protected override void Finish() => Text.WriteLine("\n\tb finish");

    private static string Operand(RegisterName name) => name.Kind == RegisterKind.V ? $"q{name.Number}" : name.Bare;

    private int Room(RegisterName name) => Math.Max(8, name.Bytes(row.VectorLength));

    /// <summary>Results go to the stack, general registers first, since the rest needs two of them.</summary>
    private void WriteStores(RegisterName[] after)
    {
        int OffsetOf(RegisterName name) => after.TakeWhile(other => other != name).Sum(Room);
        foreach (var name in after.OrderBy(name => name.Kind != RegisterKind.X))
        {
            var stored =
                name.Kind == RegisterKind.Z && name.Bytes(row.VectorLength) == 16
                    ? name with
                    {
                        Kind = RegisterKind.V,
                    }
                    : name;
            Text.WriteLine(
                name.Kind switch
                {
                    RegisterKind.X => $"\tstr {name.Bare}, [sp, #{OffsetOf(name)}]",
                    RegisterKind.Nzcv => $"\tmrs x0, nzcv\n\tlsr x0, x0, #28\n\tstr x0, [sp, #{OffsetOf(name)}]",
                    _ => $"\tmov x1, #{OffsetOf(name)}\n\tadd x1, sp, x1\n\tstr {Operand(stored)}, [x1]",
                }
            );
        }
    }

    private void WriteData(RegisterName name, ReadOnlySpan<byte> value)
    {
        var bytes = new byte[Room(name)];
        value[..Math.Min(value.Length, bytes.Length)].CopyTo(bytes);
        Text.WriteLine(
            $"\t.8byte {string.Join(", ", Enumerable.Range(0, bytes.Length / 8).Select(i => LaneBits.Hex(LaneBits.Read(bytes, 8, i), 64)))} // {name.Bare}"
        );
    }
}
