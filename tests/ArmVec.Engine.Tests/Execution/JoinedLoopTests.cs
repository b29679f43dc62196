using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

/// <summary>Joined loops against the separate ones, which the batch tests hold to the exact evaluator.</summary>
[Trait("Depends", "HostVectors")]
public unsafe class JoinedLoopTests
{
    private const int Passes = 300;

    [Fact]
    public void A_form_of_each_shape_and_of_each_operation_gives_the_same_when_its_loops_are_joined()
    {
        var random = new SeededRandom(91);
        Form[] shuffled = [.. Forms.OrderBy(_ => random.Next())];
        var forms = shuffled
            .DistinctBy(form => form.Shape)
            .Union(shuffled.DistinctBy(form => form.Arithmetic.Operation));
        Check(forms, random);
    }

    [Fact(Explicit = true)]
    public void Every_form_does() => Check([.. Forms, .. Forms], new(92));

    [Fact]
    public void Random_sequences_do_too() => CheckSequences(40, new(93));

    [Fact(Explicit = true)]
    public void Many_more_sequences_do() => CheckSequences(1500, new(94));

    [Fact]
    public void A_kernel_that_is_run_again_and_again_keeps_its_results()
    {
        const string Blend = "umull v0.8h, v1.8b, v2.8b; umlal v0.8h, v4.8b, v3.8b; uqrshrn v0.8b, v0.8h, #5";
        var kernel = new BatchKernel(Blend, ["v1", "v4"], new Dictionary<string, long> { ["v2"] = 41, ["v3"] = 23 });
        var random = new SeededRandom(95);
        var first = new byte[500_003];
        var second = new byte[first.Length];
        var output = new byte[first.Length];
        for (int run = 0; run < 5; run++)
        {
            random.Fill(first);
            random.Fill(second);
            int[] exact = [.. first.Zip(second, (a, b) => ((41 * a) + (23 * b) + 16) >> 5)];
            Assert.Equal(
                exact.Count(value => value > 255),
                kernel.Run<byte, byte, byte>(first, second, output).Saturated
            );
            Assert.True(output.SequenceEqual(exact.Select(value => (byte)Math.Min(value, 255))));
        }
    }

    private static void Check(IEnumerable<Form> forms, SeededRandom random)
    {
        var joined = new List<bool?>();
        foreach (var form in forms.Where(form => !form.IsPrefix))
        {
            joined.Add(AssertSame(Sequence.Of([RandomInstruction(form, ref random, registers: 31)]), ref random));
        }

        AssertMostWereJoined(joined);
    }

    private static void CheckSequences(int count, SeededRandom random)
    {
        var joined = new List<bool?>();
        for (int i = 0; i < count; i++)
        {
            joined.Add(AssertSame(RandomSequence(Forms, 2 + random.Below(8), ref random), ref random));
        }

        AssertMostWereJoined(joined);
    }

    /// <summary>Otherwise the separate loops would have been held against themselves.</summary>
    private static void AssertMostWereJoined(List<bool?> outcomes)
    {
        int joined = outcomes.Count(outcome => outcome == true);
        bool canJoin = System.Runtime.Intrinsics.Vector128.IsHardwareAccelerated;
        Assert.InRange(joined, canJoin ? outcomes.Count / 2 : 0, canJoin ? outcomes.Count : 0);
    }

    /// <summary>Returns whether any loop was joined, or null for a sequence that makes no batch.</summary>
    private static bool? AssertSame(Sequence sequence, ref SeededRandom random)
    {
        var constants = RandomFile(sequence, 128 << random.Below(5), ref random);
        var streams = new List<(RegisterName View, bool Signed)>();
        foreach (var view in sequence.Usage.Inputs.Select(input => input.View))
        {
            if (streams.Count == 0 || random.Below(4) > 0)
            {
                streams.Add((view, true));
            }
            else if (random.Below(2) == 0)
            {
                constants[view.Slot]!
                    .Bits.AsSpan()
                    .Fill(view.Kind == RegisterKind.P ? (byte)0xff : (byte)random.Below(5));
            }
        }

        if (streams.Count == 0 || sequence.Usage.Outputs.Count == 0)
        {
            return null;
        }

        var plan = BatchJob.Compile(
            sequence,
            [.. streams.Select(stream => (stream.View, ElementTypes.Of(1, stream.Signed)))],
            constants,
            null
        );
        var memory = new Arena(chunkBytes: 0);
        var inputs = new LaneStream[streams.Count];
        foreach (var (i, view) in plan.Streams.Index())
        {
            var bytes = new Span<byte>(memory.Allocate(Passes * plan.Inputs[i].Stride), Passes * plan.Inputs[i].Stride);
            for (int lane = 0; lane < Passes * plan.LanesPerPass(i); lane++)
            {
                LaneBits.Write(bytes, BatchPlan.StoredBytes(view), lane, random.NextEdge(view.LaneBits));
            }

            inputs[i] = new(
                System.Runtime.CompilerServices.Unsafe.AsPointer(ref bytes[0]),
                Passes * plan.LanesPerPass(i)
            );
        }

        (string Lanes, string Counts) Run(BatchRunner runner)
        {
            int length = Passes * plan.OutputBuffer.Stride;
            byte* output = memory.Allocate(length);
            var counts = runner.Run(inputs, new(output, plan.OutputLength(inputs[0].Length)), threads: 1);
            return (Convert.ToHexString(new ReadOnlySpan<byte>(output, length)), string.Join(' ', counts));
        }

        var joined = new BatchRunner(plan);
        joined.JoinLoops(always: true);
        Assert.True(Run(new(plan)) == Run(joined), $"{sequence.Text} at {constants.VectorLength} bits");
        GC.KeepAlive(memory);
        return joined.JoinedLoops > 0;
    }
}
