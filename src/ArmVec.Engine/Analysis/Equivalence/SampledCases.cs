using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Numbered sets of registers to try: directed ones first, then seeded random ones of several kinds.</summary>
internal sealed class SampledCases(InputSet inputs, List<byte[]?[]> directed, long seed)
{
    private const int Kinds = 8;
    private const int LongestIndex = 128;

    private readonly RegisterName[] numbers = Array.FindAll(inputs.Space.Free, view => view.Kind != RegisterKind.P);

    public int Directed => directed.Count;

    /// <summary>With the edge cases of each side that is straight vector code.</summary>
    public static SampledCases For(SequencePair pair, long seed)
    {
        var inputs = pair.Inputs;
        IEnumerable<byte[]?[]> Edges(Sequence sequence, int side) =>
            sequence.IsVector
                ? EdgeCases.For(sequence, inputs.SpaceOf(side), seed).Select(own => inputs.FromSide(side, own))
                : [];
        var edges = pair.Both.SelectMany(Edges);
        return new(inputs, [.. edges.Select(values => inputs.Confine(values))], seed);
    }

    /// <summary>A case by its number. The result may be <paramref name="scratch"/>.</summary>
    public byte[]?[] Case(long number, byte[]?[] scratch)
    {
        if (number < directed.Count)
        {
            return directed[(int)number];
        }

        var random = SeededRandom.For(seed, number);
        inputs.Space.FillUniformly(scratch, ref random);
        inputs.Confine(scratch, toEnds: false);
        switch (number % Kinds)
        {
            case 1:
                // With one value in all lanes, QC says something about that value.
                Broadcast(scratch, ref random);
                break;
            case 2 or 3 or 6:
                inputs.Space.FillWithEdges(scratch, ref random);
                break;
            case 5:
                Broadcast(scratch, ref random);
                ChangeOneLane(scratch, ref random);
                break;
            case 7:
                MakeEqual(scratch, ref random);
                ChangeOneLane(scratch, ref random);
                break;
        }

        ShortenIndexes(scratch, ref random);
        return inputs.Confine(scratch);
    }

    /// <summary>Rows of memory then lie near each other, or overlap, and an example needs only a short array.</summary>
    private void ShortenIndexes(byte[]?[] values, ref SeededRandom random)
    {
        foreach (int slot in inputs.Space.Memory.Indexes.Where(slot => inputs.RangeOf(Slot.Name(slot)) is null))
        {
            int index = random.Below(LongestIndex);
            LaneBits.Write(values[slot], 8, 0, (ulong)(random.Below(Kinds) == 0 ? -index : index));
        }
    }

    private void Broadcast(byte[]?[] values, ref SeededRandom random)
    {
        foreach (var view in numbers)
        {
            ulong value = inputs.Space.FormatOf(view) is { } format
                ? FloatEdges.Next(format, ref random)
                : random.NextEdge(view.LaneBits);
            CaseSpace.Broadcast(values[view.Slot]!, view, value);
        }
    }

    /// <summary>Comparisons and differences go wrong where two inputs are all but the same.</summary>
    private void MakeEqual(byte[]?[] values, ref SeededRandom random)
    {
        if (numbers.Length == 0)
        {
            return;
        }

        byte[] model = values[numbers[random.Below(numbers.Length)].Slot]!;
        foreach (var view in numbers)
        {
            byte[] copy = values[view.Slot]!;
            int length = random.Below(Kinds) == 0 ? 0 : Math.Min(model.Length, copy.Length);
            model.AsSpan(0, length).CopyTo(copy);
        }
    }

    private void ChangeOneLane(byte[]?[] values, ref SeededRandom random)
    {
        if (numbers.Length == 0)
        {
            return;
        }

        var view = numbers[random.Below(numbers.Length)];
        int lane = random.Below(view.LaneCount(inputs.Space.VectorLength));
        ulong value = LaneBits.Read(values[view.Slot], view, lane);
        ulong changed = random.Below(4) switch
        {
            0 => value + 1,
            1 => value - 1,
            2 => value ^ (1UL << random.Below(view.LaneBits)),
            _ => random.NextEdge(view.LaneBits),
        };
        LaneBits.Write(values[view.Slot], view, lane, changed);
    }
}
