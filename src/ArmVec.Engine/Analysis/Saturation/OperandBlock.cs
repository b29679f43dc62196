using System.Runtime.CompilerServices;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>One step's operands in a block of a batch's passes.</summary>
internal sealed unsafe class OperandBlock(
    Workspace workspace,
    Tally tally,
    int passes,
    TailMask? tail,
    bool neutralSign,
    FloatControl control
)
{
    public int Lanes { get; } = passes * tally.Elements.Length;

    public LaneFunction Function { get; } = tally.Wiring.Function(tally.Elements[0], neutralSign, control);

    /// <summary>The lane is active, and no padding.</summary>
    public bool Counts(int lane) => tally.IsActive(workspace, lane) && tail?.Counts(tally, lane) != false;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Extent ExtentOf(int input, bool lowByteOnly)
    {
        var bytes = BytesOf(input);
        var (laneBits, signed) = Reading(input);
        int bits = lowByteOnly ? 8 : laneBits;

        // A constant is stored for one pass only.
        int stored = bytes.Length / tally.LaneBytes;
        bool allCount = tally.CountsAll && tail is null;
        int end = allCount ? Math.Min(stored, Lanes) : Lanes;

        // Flipping the top bit of a signed lane lets unsigned comparisons order it.
        ulong flip = signed ? 1UL << (bits - 1) : 0;
        ulong mask = LaneBits.Mask(bits);
        ulong least = ulong.MaxValue;
        ulong most = 0;
        for (int lane = 0; lane < end; lane++)
        {
            if (allCount || Counts(lane))
            {
                int position = lane < stored ? lane : lane % stored;
                ulong value = (LaneBits.Read(bytes, tally.LaneBytes, position) & mask) ^ flip;
                least = Math.Min(least, value);
                most = Math.Max(most, value);
            }
        }

        BigInteger Number(ulong value) => LaneBits.Number(value ^ flip, bits, signed);
        return least > most ? default : new(Number(least), Number(most), HasValues: true);
    }

    public void Read(int lane, BigInteger[] values)
    {
        for (int input = 0; input < values.Length; input++)
        {
            var bytes = BytesOf(input);
            var (bits, signed) = Reading(input);
            int stored = bytes.Length / tally.LaneBytes;
            values[input] = LaneBits.Number(LaneBits.Read(bytes, tally.LaneBytes, lane % stored), bits, signed);
        }
    }

    public LaneResult Result(int lane)
    {
        var wiring = tally.Wiring;
        int element = tally.Elements[lane % tally.Elements.Length];
        LaneAddress? Source(int input) => wiring.Inputs[input].Lanes is null ? null : wiring.Source(input, element);

        var values = new BigInteger[wiring.Inputs.Length];
        LaneInput[] inputs;
        if (tally.Kernel is FloatNode node && !wiring.IsLaneByLane)
        {
            ulong[] terms = new ulong[wiring.TermCount];
            int count = node.Gather(workspace.Buffers, lane, terms);
            values = Array.ConvertAll(terms[..count], bits => (BigInteger)bits);
            inputs = Array.ConvertAll(values, value => new LaneInput(0, null, value));
        }
        else
        {
            Read(lane, values);
            inputs = [.. values.Select((value, input) => new LaneInput(input, Source(input), value))];
        }

        var destination = wiring.Destination[wiring.DestinationLane(element)];
        return new(wiring, destination, element, Function, inputs, Function.Evaluate(values));
    }

    private Span<byte> BytesOf(int input)
    {
        var buffer = tally.Kernel!.Inputs[input];
        return workspace.Passes(buffer, buffer.Constant is null ? passes : 1);
    }

    private (int Bits, bool Signed) Reading(int input)
    {
        var wired = tally.Wiring.Inputs[input];
        if (wired.Derived is not null)
        {
            return (wired.Derived.Kind.Facts().IsTruth ? 1 : tally.LaneBytes * 8, false);
        }

        return wired.Lanes is null
            ? (tally.LaneBytes * 8, wired.ConstantAt(0) < 0)
            : (wired.Lanes.LaneBits, wired.Signed ?? neutralSign);
    }
}
