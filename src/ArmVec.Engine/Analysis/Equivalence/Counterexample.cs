using System.Collections;

namespace ArmVec.Analysis;

/// <summary>A case on which two sequences differ, made as small as simple steps can make it.</summary>
internal sealed class Counterexample
{
    private const int MostRounds = 64;
    private const int SmallValues = 16;

    private readonly SequencePair pair;
    private readonly byte[]?[] values;
    private readonly VectorRunner[] runners;

    public Counterexample(SequencePair pair, byte[]?[] differing, Progress? progress)
    {
        this.pair = pair;
        values = differing;
        runners = Array.ConvertAll(pair.Both, sequence => new VectorRunner(sequence.Steps, pair.Space.VectorLength));
        var lanes = pair
            .Space.Free.Select(Whole)
            .SelectMany(view =>
                Enumerable.Range(0, view.LaneCount(pair.Space.VectorLength)).Select(lane => new LaneAddress(view, lane))
            );

        // The last lanes are cleared first, so that the difference ends up in a low one.
        var needed = lanes
            .OrderByDescending(lane => lane.Offset)
            .Where(lane => !TrySet(lane.View, lane.Lane, 0))
            .ToList();
        for (int round = 0, shrunk = 1; round < MostRounds && shrunk > 0; round++)
        {
            shrunk = needed.Count(lane => TryShrink(lane.View, lane.Lane));
            progress?.Invoke(1);
        }
    }

    /// <summary>The case as -Register takes it.</summary>
    public Hashtable ToHashtable()
    {
        var file = pair.Space.ToFile(values);
        var table = new Hashtable(StringComparer.OrdinalIgnoreCase);
        foreach (var read in pair.Reads)
        {
            // A predicate is given bit by bit if bits that its lane size ignores turn out to matter.
            var bits = file.Read(read.Slot).ToArray();
            bool ignoredBitsSet =
                read.Kind == RegisterKind.P
                && Enumerable
                    .Range(0, bits.Length * 8)
                    .Any(bit => bit % read.LaneBytes != 0 && LaneBits.Bit(bits, bit));
            var view =
                ignoredBitsSet ? read with { LaneBytes = 1 }
                : read.Lanes > 1 && read.Lanes * read.LaneBytes < 8 ? read with { Lanes = 0 }
                : read;
            object[] lanes = [.. new Register(new(view, file.Read(view).Bits, IsSigned(view))).Lanes.Cast<object>()];
            table[view.ToString()] =
                pair.Space.IsFree(view.Slot) || view.IsScalable || lanes.Distinct().Count() > 1 ? lanes : lanes[0];
        }

        return table;
    }

    /// <summary>The first destination register of one side that differs from the other side's.</summary>
    public Register Result(int side)
    {
        int index = FirstDifferingRegister();
        var results = runners[side].Results([pair.Results[side].Registers[index]], pair.Space.ToFile(values));
        return new(results[0]) { QC = runners[side].SetsQC };
    }

    private static RegisterName Whole(RegisterName view) =>
        view.Kind == RegisterKind.X
            ? view with
            {
                Lanes = 8 / view.LaneBytes,
            }
            : Slot.Name(view.Slot) with
            {
                LaneBytes = view.Kind == RegisterKind.P ? 1 : view.LaneBytes,
            };

    private bool IsSigned(RegisterName view) =>
        pair.Space.Constants[view.Slot]?.IsSigned
        ?? pair
            .Both.Select(sequence => sequence.Usage.InputOf(view.Slot))
            .First(input => input is not null)!
            .Reader.Form.Arithmetic
            is var arithmetic
            && (arithmetic.Sign != Sign.Unsigned || arithmetic.Operation.HasSignedCount());

    private bool TryShrink(RegisterName view, int lane)
    {
        var value = LaneBits.Number(
            LaneBits.Read(values[view.Slot], view, lane),
            view.LaneBits,
            view.LaneBits > 1 && IsSigned(view)
        );
        var size = Int128.Abs(value);
        var small = Enumerable
            .Range(0, 2 * SmallValues)
            .Select(i =>
                (Int128)(
                    i % 2 == 1 ? (i + 1) / 2
                    : IsSigned(view) ? -i / 2
                    : 0
                )
            );
        var bits = Enumerable.Range(0, view.LaneBits).Select(bit => Int128.One << bit);
        var candidates = small.Concat(bits).Concat(bits.Reverse().Select(bit => Int128.Sign(value) * (size & ~bit)));
        return candidates.Any(candidate => Int128.Abs(candidate) < size && TrySet(view, lane, candidate));
    }

    private bool TrySet(RegisterName view, int lane, Int128 value)
    {
        ulong before = LaneBits.Read(values[view.Slot], view, lane);
        LaneBits.Write(values[view.Slot], view, lane, (ulong)value);
        bool differs = FirstDifferingRegister() >= 0;
        LaneBits.Write(values[view.Slot], view, lane, differs ? (ulong)value : before);
        return differs;
    }

    private int FirstDifferingRegister()
    {
        Array.ForEach(runners, runner => pair.Space.Run(runner, values));
        int length = pair.IsPredicate ? pair.BytesEach / 8 : pair.BytesEach;
        Span<byte> first = stackalloc byte[length];
        Span<byte> second = stackalloc byte[length];
        for (int i = 0; i < pair.Results[0].Registers.Length; i++)
        {
            runners[0].Read(pair.Results[0].Registers[i].Slot, first);
            runners[1].Read(pair.Results[1].Registers[i].Slot, second);
            if (!first.SequenceEqual(second))
            {
                return i;
            }
        }

        return -1;
    }
}
