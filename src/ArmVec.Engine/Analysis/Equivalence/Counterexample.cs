using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>A case on which two sequences differ, made in place as small as simple steps can make it.</summary>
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

        // The last lanes are cleared first, so that the difference ends up in a low one.
        var lanes = pair.Space.Free.SelectMany(AllLanes).OrderByDescending(lane => lane.Offset);
        var needed = lanes.Where(lane => !TrySet(lane.View, lane.Lane, Allowed(lane.View, 0))).ToList();
        for (int round = 0; round < MostRounds; round++)
        {
            int shrunk = needed.Count(lane => TryShrink(lane.View, lane.Lane));
            progress?.Invoke(1);
            if (shrunk == 0)
            {
                break;
            }
        }
    }

    /// <summary>The first destination register of one side that differs from the other side's.</summary>
    public Register Result(int side)
    {
        var view = FirstDifferingRegisters()![side];
        var results = runners[side].Results([view], pair.Inputs.ToFile(side, values));
        bool signed = pair.Both[side].DeclaredSign(view) ?? results[0].IsSigned;
        var content = new RegisterContent(view, results[0].Bits, signed) { SaturatedLanes = results[0].SaturatedLanes };
        string? variable = pair.Both[side].VariableLeftIn(view)?.Name;
        return new(content)
        {
            QC = runners[side].SetsQC,
            Origin = new Recording(pair.Both[side], pair.Inputs.ToFile(side, values)),
            Variable = variable,
            IsVariable = variable is not null,
        };
    }

    private static RegisterName Whole(RegisterName view)
    {
        if (view.Kind == RegisterKind.X)
        {
            return view with { Lanes = 8 / view.LaneBytes };
        }

        return Slot.Name(view.Slot) with
        {
            LaneBytes = view.Kind == RegisterKind.P ? 1 : view.LaneBytes,
        };
    }

    /// <summary>Small numbers, then powers of two, then the value with one bit cleared.</summary>
    private static IEnumerable<Int128> Candidates(Int128 value, int bits, bool signed)
    {
        yield return 0;
        for (int size = 1; size <= SmallValues; size++)
        {
            yield return size;
            if (signed && size < SmallValues)
            {
                yield return -size;
            }
        }

        for (int bit = 0; bit < bits; bit++)
        {
            yield return Int128.One << bit;
        }

        for (int bit = bits - 1; bit >= 0; bit--)
        {
            yield return Int128.Sign(value) * (Int128.Abs(value) & ~(Int128.One << bit));
        }
    }

    private IEnumerable<LaneAddress> AllLanes(RegisterName free)
    {
        var view = Whole(free);
        return Enumerable.Range(0, view.LaneCount(pair.Space.VectorLength)).Select(lane => new LaneAddress(view, lane));
    }

    private bool TryShrink(RegisterName view, int lane)
    {
        bool signed = pair.Inputs.IsSigned(view);
        ulong bits = LaneBits.Read(values[view.Slot], view, lane);
        var value = LaneBits.Number(bits, view.LaneBits, signed && view.LaneBits > 1);
        var smaller = Candidates(value, view.LaneBits, signed)
            .Select(candidate => Allowed(view, candidate))
            .Where(candidate => Int128.Abs(candidate) < Int128.Abs(value));
        return smaller.Any(candidate => TrySet(view, lane, candidate));
    }

    private bool TrySet(RegisterName view, int lane, Int128 value)
    {
        ulong before = LaneBits.Read(values[view.Slot], view, lane);
        LaneBits.Write(values[view.Slot], view, lane, (ulong)value);
        bool differs = FirstDifferingRegisters() is not null;
        LaneBits.Write(values[view.Slot], view, lane, differs ? (ulong)value : before);
        return differs;
    }

    private Int128 Allowed(RegisterName view, Int128 value) =>
        pair.Inputs.RangeOf(view) is { } range ? (Int128)range.Values.Nearest(value) : value;

    /// <summary>One register of each side, or null if all are the same.</summary>
    private RegisterName[]? FirstDifferingRegisters()
    {
        foreach (var (side, runner) in runners.Index())
        {
            runner.Execute(pair.Inputs.ToFile(side, values));
        }

        return pair.Results.Select(FirstDifferingRegisters).FirstOrDefault(registers => registers is not null);
    }

    private RegisterName[]? FirstDifferingRegisters(PairResults results)
    {
        int length = results.IsPredicate ? results.BytesEach / 8 : results.BytesEach;
        Span<byte> first = stackalloc byte[length];
        Span<byte> second = stackalloc byte[length];
        foreach (var (reference, difference) in results.RegistersOf(0).Zip(results.RegistersOf(1)))
        {
            runners[0].Read(reference.Slot, first);
            runners[1].Read(difference.Slot, second);
            if (!first.SequenceEqual(second))
            {
                return [reference, difference];
            }
        }

        return null;
    }
}
