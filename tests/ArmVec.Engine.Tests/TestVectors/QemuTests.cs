using System.Text.RegularExpressions;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

/// <summary>
/// Exported programs under qemu-aarch64, which both tests the export and holds ArmVec against another implementation.
/// </summary>
public sealed partial class QemuTests(ITestOutputHelper output) : IDisposable
{
    private const Feature BeyondQemu =
        Feature.SME2 | Feature.SME_F16F16 | Feature.SME2p1 | Feature.SVE2p2 | Feature.SVE2p3;

    private const int RowsInAProgram = 200_000;

    private static readonly Form[] Runnable = [.. Forms.Where(Has)];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_program_passes_and_names_exactly_the_rows_that_are_changed()
    {
        List<TestVector> rows =
        [
            .. Tables.Generate("sqrshl v0.4s, v1.4s, v2.4s"),
            .. Tables.Generate("uqshl z0.b, p0/m, z0.b, z1.b", lengths: [128, 2048]),
            .. Tables.Generate("whilelo p1.h, x0, x30; smov x1, v1.b[3]", lengths: [512]),
        ];
        rows[^1].Streaming = 1;
        Assert.Equal((0, $"{rows.Count} rows passed, 0 failed\n"), Execute(rows));

        Tables.FlipLastDigit(rows[4]);
        rows[8].QC = 1 - rows[8].QC;
        Tables.FlipLastDigit(rows[^1]);
        Assert.Equal(
            (
                1,
                $"FAIL row 5: wrong result\nFAIL row 9: wrong QC\nFAIL row {rows.Count}: wrong result\n"
                    + $"{rows.Count - 3} rows passed, 3 failed\n"
            ),
            Execute(rows)
        );
    }

    [Fact]
    public void The_program_reports_what_the_machine_lacks_and_goes_on()
    {
        TestVector[] rows =
        [
            Tables.Generate("sdot v0.4s, v1.16b, v2.16b")[0],
            Tables.Generate("ssra z0.b, z1.b, #1")[0],
            Tables.Generate("abs d0, d1")[0],
        ];
        Assert.Equal(
            (
                1,
                "FAIL row 1: illegal instruction on this machine\n"
                    + "FAIL row 2: this machine lacks the vector length\n1 rows passed, 2 failed\n"
            ),
            Execute(rows, cpu: "cortex-a53", withLibrary: true)
        );
    }

    [Fact]
    public void Random_sequences_give_the_same_registers()
    {
        // QEMU 7.2 leaves the Z register above bit 127 alone after most AdvSIMD widening, so longer vectors get SVE
        // only.
        var random = new SeededRandom(41);
        Form[] trusted = [.. Runnable.Where(form => !FindsConflicts(form) || form.LaneBytes == 1)];
        Form[] scalable = [.. trusted.Where(form => !form.IsAdvSimd)];
        Form[] shortest = [.. trusted.Where(form => form.SmallestVectorLength == 128)];
        var rows = new List<TestVector>();
        for (int i = 0; i < 6000; i++)
        {
            bool isShort = i % 2 == 0;
            int length = isShort ? 128 : 256 << random.Below(4);
            var sequence = RandomSequence(isShort ? shortest : scalable, 1 + random.Below(6), ref random);
            var generator = new TestVectorGenerator(
                new()
                {
                    Strategy = TestStrategy.Random,
                    Seed = i,
                    VectorLengths = [length],
                }
            );
            generator.Add(ArmProgram.Parse(sequence.Text));
            rows.AddRange(generator.Rows(count: 2));
        }

        // At 2048 bits it also takes doublewords of 2^63 and more for negative in UQXTNB and UQXTNT, where the
        // pseudocode has UInt.
        AssertNoDifference(
            rows.FindAll(row => row.VectorLength < 2048 || !WideUnsignedExtract().IsMatch(row.Instruction))
        );
    }

    [Fact(Explicit = true)]
    public void The_edge_table_of_every_form_gives_the_same_registers()
    {
        foreach (var forms in Catalogue.Forms.Where(entry => Runnable.Contains(entry.Form)).Chunk(400))
        {
            var generator = new TestVectorGenerator();
            Array.ForEach(forms, generator.Add);
            var rows = generator.Rows().Where(row => !HalfToFixedPoint().IsMatch(row.Instruction));
            foreach (var part in rows.Where(row => !HasAddressesWithinALane(row)).Chunk(RowsInAProgram))
            {
                AssertNoDifference([.. part]);
            }
        }
    }

    /// <summary>QEMU 7.2 has nothing from SME2 and SVE2.1 on.</summary>
    internal static bool Has(Form form) => (form.Row.Requirement.AnyOf & BeyondQemu) == 0;

    internal static bool FindsConflicts(Form form) => form.Row.Mnemonic is "whilerw" or "whilewr";

    /// <summary>QEMU then makes every lane false, where the pseudocode makes every lane true.</summary>
    private static bool HasAddressesWithinALane(TestVector row)
    {
        var form = Instruction.Decode(Reference.Word(row.Encoding.Split(' ')[0])).Form;
        if (!FindsConflicts(form))
        {
            return false;
        }

        var addresses = Reference.Registers(row.Before).Where(register => register.View.Kind == RegisterKind.X);
        BigInteger[] values = [.. addresses.Select(register => new BigInteger(register.Bits, isUnsigned: true))];
        var distance = BigInteger.Abs(values[0] - values[^1]);
        return distance > 0 && distance < form.LaneBytes;
    }

    [GeneratedRegex(@"FAIL row (\d+)")]
    private static partial Regex FailedRow();

    [GeneratedRegex(@"uqxtn[bt] z\d+\.s")]
    private static partial Regex WideUnsignedExtract();

    /// <summary>QEMU 7.2 gets its negative results wrong. QEMU 11 gives ours.</summary>
    [GeneratedRegex(@"^fcvtzs h\d+, h\d+, #")]
    private static partial Regex HalfToFixedPoint();

    private void AssertNoDifference(List<TestVector> rows)
    {
        string report = Execute(rows).Output;
        Assert.Matches($@"\d+ rows passed, \d+ failed\n$", report);
        var numbers = FailedRow().Matches(report).Select(match => Reference.Number(match.Groups[1].Value));
        var failed = numbers.Select(number => rows[number - 1]).ToList();
        output.WriteLine($"{rows.Count:N0} rows, {failed.Count} differ.");
        var shortestFirst = failed.OrderBy(row => row.Instruction.Length).DistinctBy(row => row.Instruction);
        foreach (var row in shortestFirst.Take(60))
        {
            output.WriteLine($"{row.VectorLength} {row} gives {row.After} QC {row.QC}");
        }

        Assert.Empty(failed);
    }

    private (int ExitCode, string Output) Execute(
        IEnumerable<TestVector> rows,
        string cpu = "max",
        bool withLibrary = false
    )
    {
        Tools.Require("aarch64-linux-gnu-gcc", "qemu-aarch64");
        string source = Tables.Write(scratch["vectors.S"], rows);
        string[] linking = withLibrary ? ["-static"] : ["-static", "-nostdlib"];
        Tools.Succeed("aarch64-linux-gnu-gcc", [.. linking, source, "-o", scratch["vectors"]]);
        var (exitCode, text, _) = Tools.Run("qemu-aarch64", "-cpu", cpu, scratch["vectors"]);
        return (exitCode, text);
    }
}
