using ArmVec.Analysis;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Source;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

public class EquivalenceTests
{
    [Fact]
    public void A_rounding_shift_and_a_narrow_equal_the_fused_instruction_on_all_inputs()
    {
        var result = Compare("srshr v0.4s, v1.4s, #8; sqxtn v0.4h, v0.4s", "sqrshrn v0.4h, v1.4s, #8");
        Assert.Equal(
            (true, true, 1L << 32, false),
            (result.Equivalent, result.Exhaustive, result.Cases, result.QCDiffers)
        );
    }

    // The counts follow from the arithmetic: SRSHR differs from SSHR wherever the last bit shifted out is set, and so
    // on.
    [Theory]
    [InlineData("srshr v0.8h, v1.8h, #3", "sshr v0.8h, v1.8h, #3", 1 << 16, 1 << 15, 1)]
    [InlineData("ssra v0.8b, v1.8b, #3", "sshr v0.8b, v1.8b, #3", 1 << 16, 255 * 256, 127 + 16)]
    [InlineData(
        "urhadd v0.16b, v1.16b, v2.16b",
        "uaddl v0.8h, v1.8b, v2.8b; uaddl2 v3.8h, v1.16b, v2.16b; rshrn v0.8b, v0.8h, #1; rshrn2 v0.16b, v3.8h, #1",
        1 << 16,
        0,
        0
    )]
    [InlineData("sqxtnt z0.b, z1.h", "mov z0.b, #0; sqxtnt z0.b, z1.h", 1 << 16, 255 * 256, 128)]
    [InlineData("neg z0.b, p0/m, z1.b", "mov z0.b, #0; sub z0.b, z0.b, z1.b", 1 << 17, 255 * 256, 255)]
    [InlineData("mov z0.d, z1.d", "lsl z0.b, z1.b, #0", 1 << 8, 0, 0)]
    [InlineData("cmpgt p0.b, p1/z, z1.b, #3", "cmpge p0.b, p1/z, z1.b, #3", 1 << 9, 1, 1)]
    [InlineData("smax {z0.b-z3.b}, {z0.b-z3.b}, z4.b", "smax {z0.b-z3.b}, {z0.b-z3.b}, z4.b", 1 << 16, 0, 0)]
    [InlineData("index z2.h, #0, #1; umax z1.h, p0/m, z1.h, z2.h", "mov z1.d, z1.d", 1 << 17, 7, 7)]
    public void Lane_wise_sequences_are_tried_on_every_input(
        string reference,
        string difference,
        long cases,
        long differences,
        ulong largest
    )
    {
        var result = Compare(reference, difference);
        Assert.Equal((true, cases, differences), (result.Exhaustive, result.Cases, result.Differences));
        Assert.Equal(largest, result.MaxDifference);
    }

    [Theory]
    [InlineData("addp v0.8b, v1.8b, v1.8b")]
    [InlineData("uaddlp v0.8h, v1.16b")]
    [InlineData("addv b0, v1.8b")]
    [InlineData("rev16 v0.8b, v1.8b")]
    [InlineData("zip1 v0.8b, v1.8b, v2.8b")]
    [InlineData("uzp2 v0.8b, v1.8b, v2.8b")]
    [InlineData("ext v0.8b, v1.8b, v1.8b, #1; add v0.8b, v0.8b, v1.8b")]
    [InlineData("mul v0.4h, v1.4h, v2.h[0]")]
    [InlineData("tbl v0.8b, {v1.16b}, v2.8b")]
    [InlineData("add v0.4s, v1.4s, v2.4s")]
    public void Nothing_else_is_called_exhaustive(string source)
    {
        var result = Compare(source, source);
        Assert.Equal((true, false, 5000), (result.Equivalent, result.Exhaustive, result.Cases));
        Assert.Equal((true, "simplification"), (result.Proved, result.Method));
    }

    [Fact]
    public void Rounding_twice_gets_a_small_counterexample()
    {
        const string Tail = " v0.4s, v1.4s, v2.4s; srshl v0.4s, v0.4s, v3.4s";
        var result = Compare("sqrdmulh" + Tail, "sqdmulh" + Tail, ("v2", [1518500250]), ("v3", [-7]));

        // 90 * 0.70711 is 63.64, which rounds to 64 and then to 1; truncated, it is 63 and then 0.
        Assert.Equal((true, 1UL), (result.Exhaustive, result.MaxDifference));
        Assert.Equal([90L, 0L, 0L, 0L], (object[])result.Counterexample!["v1.4s"]!);
    }

    [Fact]
    public void Constants_that_differ_between_lanes_are_each_tried_in_full() =>
        Assert.Equal(
            2,
            Compare(
                "umin v0.8h, v1.8h, v2.8h",
                "mov v0.16b, v1.16b",
                ("v2", [-1, -1, -1, -1, -1, 65533, -1, -1])
            ).Differences
        );

    [Fact]
    [Trait("Depends", "HostVectors")]
    public void QC_is_compared_apart_from_the_lanes()
    {
        var result = Compare("sqadd v0.16b, v1.16b, v2.16b", "sqadd z0.b, z1.b, z2.b");
        Assert.True(result.Equivalent && result.QCDiffers);
    }

    [Fact]
    [Trait("Depends", "HostVectors")]
    public void Random_pairs_get_a_counterexample_that_holds_or_a_verdict_that_samples_confirm()
    {
        var random = new SeededRandom(31);
        Form[] small =
        [
            .. Forms.Where(form =>
                form is { LaneBytes: 1, Destination: { Count: 1, Kind: OperandKind.Vector or OperandKind.Scalable } }
            ),
        ];
        for (int i = 0; i < 150; i++)
        {
            var reference = RandomSequence(small, 1 + random.Below(2), ref random);
            var difference = i % 3 == 0 ? reference : WithOtherLastOperands(reference, ref random);
            var pair = PairOf(reference, difference);
            if (PairColumns.Of(pair)?.Bits is > 24 and <= 32)
            {
                continue;
            }

            var result = new SequenceComparer(
                pair,
                new(500, Solver: "None"),
                new(1, null, new(TimeSpan.FromSeconds(1), null))
            ).Compare();
            bool SamplesAgree() =>
                new SampledSearch(pair).Run(SampledCases.For(pair, 1), 2000, new(1, null)).Differences == 0;
            Assert.True(
                result.Exhaustive
                    ? result.Equivalent == SamplesAgree()
                    : result is not { Proved: true, Equivalent: true } || SamplesAgree(),
                $"{reference.Text} / {difference.Text}"
            );
            if (result.Counterexample is { } example)
            {
                Assert.NotEqual(LastResult(reference, example), LastResult(difference, example));
            }
        }
    }

    private static Sequence WithOtherLastOperands(Sequence sequence, ref SeededRandom random)
    {
        var earlier = sequence.Steps.SkipLast(1).Select(step => step.Instruction);
        return Sequence.Of([.. earlier, RandomInstruction(sequence.Steps[^1].Form, ref random, 4)]);
    }

    private static byte[] LastResult(Sequence sequence, System.Collections.Hashtable example)
    {
        RegisterValue ValueOf(string key) => new(RegisterName.Parse(key), example[key] as object?[] ?? [example[key]]);

        var before = InputBinder.Bind(sequence, [.. example.Keys.Cast<string>().Select(ValueOf)], 128, null);
        var destination = Dataflow.Writes(sequence.LastWriter.Instruction)[0];
        return Exactly(sequence, before).After.Read(destination.Slot).ToArray();
    }

    private static ComparisonResult Compare(string reference, string difference, params (string, long[])[] constants) =>
        new SequenceComparer(
            PairOf(SequenceText.Parse(reference), SequenceText.Parse(difference), constants),
            new(5000),
            new(Environment.ProcessorCount, null)
        ).Compare();

    private static SequencePair PairOf(Sequence reference, Sequence difference, params (string, long[])[] constants) =>
        SequencePair.Of([reference, difference], new([reference, difference], Values(constants), [], null, null));
}
