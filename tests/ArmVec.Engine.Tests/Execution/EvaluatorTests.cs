using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Semantics;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

/// <summary>The Portability task runs tests of this trait again without AVX-512, and without intrinsics.</summary>
[Trait("Depends", "HostVectors")]
public class EvaluatorTests
{
    [Theory]
    [MemberData(nameof(Reference.ResultTables), MemberType = typeof(Reference))]
    public void Both_evaluators_give_the_recorded_results(string table) => Assert.All(Reference.Rows(table), row =>
        {
            var (sequence, before) = Reference.Start(row);
            var results = Run.Execute(sequence, before).Results;
            var (exact, steps) = Exactly(sequence, before);
            var vector = before.Clone();
            Array.ForEach(results, result => vector.Write(result.Content));
            foreach (var expected in Reference.Registers(row["After"]))
            {
                Assert.Equal(expected.Hex, exact.Read(expected.View).Hex);
                Assert.Equal(expected.Hex, vector.Read(expected.View).Hex);
            }

            Assert.Equal(Reference.Exceptions(row["After"]) ?? exact.Exceptions, exact.Exceptions);
            Assert.All(results, result => Assert.Equal(exact.Exceptions, result.Exceptions));
            Assert.Equal(row["QC"] == "1", exact.QC);
            Assert.All(results, result => Assert.Equal(row["QC"] == "1", result.QC));
            if (row.GetValueOrDefault("SaturatedLanes") is { Length: > 0 } count)
            {
                Assert.Equal(count, $"{results.Sum(result => result.SaturatedLanes.Count)}");
                Assert.Equal(count, $"{steps.Sum(lanes => lanes.Count(lane => lane.Output.IsSaturated))}");
            }
        });

    [Theory]
    [InlineData(128)]
    [InlineData(512)]
    [InlineData(2048)]
    public void The_evaluators_agree_on_edge_weighted_samples_of_every_form(int vectorLength)
    {
        var random = new SeededRandom((ulong)vectorLength);
        foreach (var form in Forms.Where(form => !form.IsPrefix && (vectorLength < 2048 || !form.IsAdvSimd)))
        {
            for (int word = 0; word < (vectorLength == 128 ? 4 : 1); word++)
            {
                var sequence = Sequence.Of([RandomInstruction(form, ref random, word == 1 ? 2 : 32)]);
                for (int sample = 0; sample < (vectorLength == 2048 ? 4 : 16); sample++)
                {
                    var (results, steps) = AssertAgreement(sequence, RandomFile(sequence, vectorLength, ref random));
                    var exact = steps[0]
                        .Where(lane => lane.Output.IsSaturated)
                        .Select(lane => lane.Lane.Lane * lane.Wiring.LanesFilled);
                    var marked = results.SelectMany(result => result.SaturatedLanes);
                    bool isDiscarded = results.Length == 0;
                    Assert.True(
                        isDiscarded || exact.SequenceEqual(marked),
                        $"{sequence.Text} marks other lanes as saturated."
                    );
                }
            }
        }
    }

    [Fact]
    public void The_evaluators_agree_on_random_sequences()
    {
        var random = new SeededRandom(7);
        for (int i = 0; i < 1500; i++)
        {
            var sequence = RandomSequence(Forms, 2 + random.Below(7), ref random);
            AssertAgreement(sequence, RandomFile(sequence, 128 << random.Below(3), ref random));
        }
    }

    // QEMU 7.2 gives 0 here. The pseudocode is UnsignedSat(UInt(element), 32).
    [Fact]
    public void An_unsigned_extract_takes_the_top_bit_of_a_doubleword_as_a_value() =>
        Assert.Equal(
            Enumerable.Range(0, 64).Select(lane => lane % 2 == 0 ? 0UL : uint.MaxValue),
            Execute("uqxtnt z0.s, z1.d", ("z1", [.. Enumerable.Repeat(long.MinValue, 32)])).Results[0].Unsigned
        );

    // QEMU makes no lane true here. In the pseudocode the distance is divided by the lane size first, which gives 0.
    [Theory]
    [InlineData("whilerw p0.s, x0, x1")]
    [InlineData("whilewr p0.s, x0, x1")]
    public void Addresses_less_than_a_lane_apart_do_not_conflict(string source) =>
        Assert.Equal("1 1 1 1", Execute(source, ("x0", [100]), ("x1", [103])).Results[0].Unsigned.ToString());

    private static (Register[] Results, List<LaneResult[]> Steps) AssertAgreement(
        Sequence sequence,
        RegisterFile before
    )
    {
        var results = Run.Execute(sequence, before).Results;
        var (exact, steps) = Exactly(sequence, before);
        foreach (var result in results)
        {
            var expected = new Register(exact[result.View.Slot]!);
            if (!expected.Equals(result) || expected.ElementType != result.ElementType || exact.QC != result.QC)
            {
                string inputs = string.Join("; ", sequence.Usage.Inputs.Select(input => before[input.Slot]));
                Assert.Fail(
                    $"{sequence.Text} on {inputs}: exact {expected} QC {exact.QC}, vector {result} QC {result.QC}"
                );
            }
        }

        return (results, steps);
    }
}
