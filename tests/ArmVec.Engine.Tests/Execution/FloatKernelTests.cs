using ArmVec.Analysis;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

/// <summary>Long runs of ordinary numbers, which take the quickest loops, against the exact core.</summary>
[Trait("Depends", "HostVectors")]
public class FloatKernelTests
{
    private const int Passes = 96;

    [Fact]
    public void Ordinary_numbers_and_a_rare_edge_give_the_cores_lanes_and_exceptions()
    {
        var random = new SeededRandom(31);
        var forms = Catalogue.Forms.Where(entry =>
            entry.Form is { Arithmetic.Float: not null, Destination.Kind: OperandKind.Vector, IsAdvSimd: true }
        );
        foreach (var entry in forms)
        {
            Check(Sequence.Of([entry.Sample]), edgeEvery: int.MaxValue, ref random);
            Check(Sequence.Of([entry.Sample]), edgeEvery: 200, ref random);
        }
    }

    private static ulong Next(FloatFormat? format, int edgeEvery, ref SeededRandom random)
    {
        if (format is null)
        {
            return random.Next();
        }

        var edges = FloatEdges.All(format);
        return random.Below(edgeEvery) == 0
            ? edges[random.Below(edges.Length)]
            : FloatEdges.Moderate(format, ref random);
    }

    private static void Check(Sequence sequence, int edgeEvery, ref SeededRandom random)
    {
        var streams = new List<(RegisterName View, byte[] Bytes)>();
        foreach (var view in sequence.Usage.Inputs.Select(input => input.View))
        {
            byte[] bytes = new byte[Passes * view.LaneCount(128) * view.LaneBytes];
            for (int lane = 0; lane < bytes.Length / view.LaneBytes; lane++)
            {
                LaneBits.Write(bytes, view.LaneBytes, lane, Next(sequence.FormatOf(view), edgeEvery, ref random));
            }

            streams.Add((view, bytes));
        }

        var plan = BatchJob.Compile(
            sequence,
            [.. streams.Select(stream => (stream.View, sequence.FormatOf(stream.View)?.Type ?? ElementType.Int8))],
            new(128),
            null
        );
        var (actual, exceptions) = InBulk(plan, [.. streams.Select(stream => stream.Bytes)]);
        var raised = FloatExceptions.None;
        foreach (var (pass, lanes) in actual.Chunk(actual.Length / Passes).Index())
        {
            var before = new RegisterFile(128);
            foreach (var (view, bytes) in streams)
            {
                byte[] register = new byte[16];
                bytes.AsSpan(pass * bytes.Length / Passes, bytes.Length / Passes).CopyTo(register);
                before.Write(new(view, register, signed: true));
            }

            var after = Exactly(sequence, before).After;
            raised |= after.Exceptions;
            Assert.True(
                after.Read(plan.Output.Registers[0].Slot)[..lanes.Length].SequenceEqual(lanes),
                $"{sequence.Text}, pass {pass}"
            );
        }

        Assert.Equal((sequence.Text, raised), (sequence.Text, exceptions));
    }

    private static unsafe (byte[] Lanes, FloatExceptions Raised) InBulk(BatchPlan plan, byte[][] data)
    {
        using var open = new OpenStreams();
        LaneStream[] inputs =
        [
            .. data.Select((bytes, i) => new LaneStream(open.Pin(bytes).Memory, Passes * plan.LanesPerPass(i))),
        ];
        long length = plan.OutputLength(inputs[0].Length);
        byte[] output = new byte[length * plan.OutputType.Bytes()];
        var totals = new BatchRunner(plan).Run(inputs, new(open.Pin(output).Memory, length), threads: 1);
        return (output, totals.Exceptions);
    }
}
