using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

public class RangeTests
{
    private const string Barrett = "sqdmulh v2.8h, v0.8h, v3.8h; srshr v2.8h, v2.8h, #11; mls v0.8h, v2.8h, v4.8h";

    [Fact]
    public void A_Barrett_reduction_is_centred_and_later_steps_know_it()
    {
        var rows = Find(
            Barrett + "; uaddlv s5, v6.8h; saddlv s5, v0.8h; shl v0.8h, v0.8h, #4; shl v0.8h, v0.8h, #1",
            [],
            ("v3", [20159]),
            ("v4", [3329])
        );
        Assert.Equal((-1664L, 1664L, true, false), Summary(rows[2]));
        Assert.Equal((-8 * 1664L, 8 * 1664L, true, false), Summary(rows[4]));
        Assert.Equal((-16 * 1664L, 16 * 1664L, true, false), Summary(rows[5]));
        Assert.True(rows[6].CanWrap);
    }

    [Fact]
    public void A_Barrett_reduction_of_32_bit_lanes_is_proved_not_to_wrap()
    {
        // 2^31 * 256 / 2^31 / 8380417 is off by less than 1/1000 of a quotient's 256 values, so under q remains.
        const string Reduce = "sqrdmulh v2.4s, v0.4s, v3.4s; mls v0.4s, v2.4s, v4.4s";
        var row = Find(Reduce, [], ("v3", [256]), ("v4", [8380417]))[1];
        Assert.False(row.CanWrap);
        Assert.InRange((long)row.Maximum!, 8380417 / 2, 8380417);
    }

    [Fact]
    public void Bounds_last_through_wrapping_products_and_permutes_of_wider_lanes()
    {
        // A butterfly of an NTT modulo 3329. Each product is reduced to less than the modulus in size.
        const string Layer = """
            sqrdmulh v4.8h, v1.8h, v6.8h; mul v3.8h, v1.8h, v5.8h; mls v3.8h, v4.8h, v7.8h
            sub v1.8h, v0.8h, v3.8h; add v0.8h, v0.8h, v3.8h
            trn1 v8.4s, v0.4s, v1.4s; trn2 v1.4s, v0.4s, v1.4s; mov v0.16b, v8.16b

            """;
        InputRange[] ranges = [new(RegisterName.Parse("v0"), -3328, 3328), new(RegisterName.Parse("v1"), -3328, 3328)];
        var constants = Values(("v5", [-1600]), ("v6", [-15749]), ("v7", [3329]));
        var options = new RangeOptions { Timeout = TimeSpan.FromSeconds(0.5) };
        var lastSum = ArmProgram
            .Parse(Layer + Layer + Layer)
            .FindRanges(ranges, constants, options, null, TestContext.Current.CancellationToken)[^4];
        Assert.True(lastSum is { CanWrap: false, Maximum: < 4 * 3329L }, lastSum.ToString());
    }

    [Fact]
    public void The_safe_range_is_that_of_the_whole_sequence_s_input()
    {
        var rows = Find(
            "sqrdmulh v0.4s, v1.4s, v2.4s; srshr v0.4s, v0.4s, #7; sqxtn v0.4h, v0.4s",
            [],
            ("v2", [1518500250])
        );
        Assert.Equal([false, false, true], rows.Select(row => row.CanSaturate));
        Assert.Equal(((long)int.MinValue, (long)int.MaxValue), Safe(rows[1]));
        Assert.Equal((-5931732L, 5931550L), Safe(rows[2]));
    }

    [Theory]
    [InlineData("sqadd z0.h, p0/m, z0.h, z2.h", 1000, -32768, 31767)]
    [InlineData("uqsub v0.8h, v0.8h, v2.8h; uqxtn v0.8b, v0.8h", 1000, 1000, 1255)]
    [InlineData("add v0.8h, v0.8h, v2.8h; sqxtn v0.8b, v0.8h", 1000, -1128, -873)]
    [InlineData("sqadd v0.2d, v0.2d, v2.2d; sqrshrun v0.2s, v0.2d, #4", 5, -13, (1L << 36) - 14)]
    public void Safe_inputs_are_those_nearest_zero(string code, long constant, long lowest, long highest) =>
        Assert.Equal((lowest, highest), Safe(Find(code, [], ("v2", [constant]))[^1]));

    [Theory]
    [InlineData("sqadd v0.8h, v1.8h, v2.8h")]
    [InlineData("saddlp v0.4s, v1.8h; sqxtn v0.4h, v0.4s")]
    public void Two_free_lanes_have_no_safe_range(string code) => Assert.Null(Find(code, [])[^1].SafeMinimum);

    [Theory]
    [InlineData(4095, false)]
    [InlineData(4096, true)]
    public void A_sum_of_eight_wraps_from_one_value_on(int highest, bool wraps) =>
        Assert.Equal(wraps, Find("addv h0, v1.8h", [new(RegisterName.Parse("v1"), -4096, highest)])[0].CanWrap);

    [Theory]
    [InlineData("v1", 5, 4, "the lowest value must come first")]
    [InlineData("v1", -1, 200, "a lane of 8 bits holds -128..127 or 0..255")]
    [InlineData("v2", 0, 1, "it has a value too")]
    [InlineData("p0", 0, 1, "it holds no numbers")]
    public void A_range_that_cannot_be_is_refused(string name, int lowest, int highest, string cause)
    {
        var error = Refused(ErrorId.InvalidValue, () =>
            Find("add z1.b, p0/m, z1.b, z2.b", [new(RegisterName.Parse(name), lowest, highest)], ("z2", [1]))
        );
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void With_no_time_the_bounds_still_hold()
    {
        var options = new RangeOptions { Timeout = TimeSpan.FromTicks(1) };
        var row = ArmProgram
            .Parse(Barrett)
            .FindRanges(
                [],
                Values(("v3", [20159]), ("v4", [3329])),
                options,
                null,
                TestContext.Current.CancellationToken
            )[2];
        Assert.True(row is { Tight: false, Minimum: <= -1664L, Maximum: >= 1664L }, row.ToString());
    }

    [Fact]
    public void Ranges_of_lane_wise_code_are_those_of_brute_force()
    {
        var random = new SeededRandom(81);
        Form[] laneWise = [.. ProofTests.NarrowForms.Where(IsLaneWise)];
        for (int tried = 0; tried < 120; )
        {
            var sequence = RandomSequence(laneWise, 1 + random.Below(4), ref random);
            if (sequence.Usage.Inputs.Count is 1 or 2)
            {
                AssertMatchesBruteForce(sequence, ref random);
                tried++;
            }
        }
    }

    [Fact]
    public void Ranges_of_any_code_hold_every_value_that_is_run_and_their_examples_hold()
    {
        var random = new SeededRandom(82);
        var options = new RangeOptions { Timeout = TimeSpan.FromSeconds(0.05) };
        for (int i = 0; i < 150; i++)
        {
            var sequence = RandomSequence(Forms, 1 + random.Below(3), ref random);
            var program = new ArmProgram(sequence);
            var rows = program.FindRanges([], [], options, null, TestContext.Current.CancellationToken);
            bool hasFloats = sequence.ComputesFloats || sequence.Steps.Any(step => step.Form.Shape.ShowsFloats);
            var inputs = new Analysis.InputSet([sequence], [], [], null, null);
            for (int run = 0; run < 20; run++)
            {
                var values = inputs.Space.NewCase();
                inputs.Space.FillWithEdges(values, ref random);
                foreach (var (row, lanes) in rows.Zip(Exactly(sequence, inputs.ToFile(0, values)).Steps))
                {
                    var computed = lanes
                        .Where(lane => lane.Element >= 0 && !Dataflow.IsSizeless(lane.Wiring.Form))
                        .ToList();
                    Assert.All(computed, lane =>
                        Assert.True(row.Values?.Contains(lane.Output.Result) ?? hasFloats, $"{sequence.Text}: {row}")
                    );
                    Assert.False(
                        row.CanSaturate == false && computed.Exists(lane => lane.Output.IsSaturated),
                        sequence.Text
                    );
                    Assert.False(
                        row.CanWrap == false && computed.Exists(lane => lane.Output.Outcome == Outcome.Wrapped),
                        sequence.Text
                    );
                }
            }

            foreach (var row in rows.Where(row => row.CanSaturate == true))
            {
                Assert.Contains(RunOn(program, row.Example!).Trace(), lane =>
                    lane.Step == row.Step
                    && lane.Outcome is Outcome.SaturatedHigh or Outcome.SaturatedLow or Outcome.Overflowed
                );
            }
        }
    }

    private static bool IsLaneWise(Form form) =>
        form is { Governing: null, Shape.Terms: Terms.One, Picks: false, Destination.LaneBytes: 1, IsAdvSimd: false }
        && form.Shape.Placement == Placement.All
        && Array.TrueForAll(form.Shape.Inputs, input =>
            input.Route == Route.Same && input.Derivation == Derivation.None
        )
        && form.Operands.OfType<RegisterOperand>()
            .All(operand => operand is { Kind: OperandKind.Scalable, LaneBytes: 1 });

    private static void AssertMatchesBruteForce(Sequence sequence, ref SeededRandom random)
    {
        var ranges = new List<InputRange>();
        foreach (var input in sequence.Usage.Inputs)
        {
            int lowest = -1 - random.Below(128);
            ranges.Add(new(input.View, lowest, lowest + random.Below(sequence.Usage.Inputs.Count == 1 ? 128 : 24)));
        }

        var rows = Find(sequence.Text, [.. ranges]);
        var points = ranges.Aggregate(
            (IEnumerable<long[]>)
                [
                    [],
                ],
            (known, range) =>
                known.SelectMany(
                    _ => Enumerable.Range((int)range.Minimum, (int)(range.Maximum - range.Minimum + 1)),
                    (point, value) => (long[])[.. point, value]
                )
        );
        var runs = points
            .Chunk(16)
            .Select(chunk =>
            {
                // A short list would be padded with zeros, which may be outside the range.
                long[] Lanes(int input) =>
                    [.. Enumerable.Range(0, 16).Select(lane => chunk[lane % chunk.Length][input])];
                var values = Values([.. ranges.Select((range, input) => (range.Name.ToString(), Lanes(input)))]);
                return Exactly(sequence, InputBinder.Bind(sequence, values, 128, null)).Steps;
            })
            .ToList();
        foreach (var (step, row) in rows.Index())
        {
            LaneOutput[] lanes = [.. runs.SelectMany(run => run[step]).Select(lane => lane.Output)];
            var expected = (
                lanes.Min(lane => (long)lane.Result),
                lanes.Max(lane => (long)lane.Result),
                true,
                lanes.Any(lane => lane.Outcome == Outcome.Wrapped)
            );
            Assert.True(
                expected == Summary(row) && row.CanSaturate == lanes.Any(lane => lane.IsSaturated),
                $"{sequence.Text}: {row}"
            );
        }
    }

    private static (long, long, bool, bool?) Summary(RangeRow row) =>
        ((long)row.Minimum!, (long)row.Maximum!, row.Tight, row.CanWrap);

    private static (long, long) Safe(RangeRow row) => ((long)row.SafeMinimum!, (long)row.SafeMaximum!);

    private static ValueList<RangeRow> Find(string code, InputRange[] ranges, params (string, long[])[] constants) =>
        ArmProgram
            .Parse(code)
            .FindRanges(
                ranges,
                Values(constants),
                new() { Timeout = TimeSpan.FromMinutes(1) },
                null,
                TestContext.Current.CancellationToken
            );
}
