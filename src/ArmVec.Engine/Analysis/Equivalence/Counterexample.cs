using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>A case on which two sequences differ, made in place as small as simple steps can make it.</summary>
internal sealed class Counterexample
{
    private const int MostRounds = 64;
    private const int SmallValues = 16;

    private static readonly double[] PlainNumbers =
    [
        0,
        1,
        2,
        3,
        -1,
        0.5,
        1.5,
        2.5,
        -0.5,
        -1.5,
        10,
        0.1,
        0.2,
        0.3,
        1000,
        1e10,
        -1e10,
    ];

    private readonly SequencePair pair;
    private readonly byte[]?[] values;
    private readonly SearchEffort effort;
    private readonly PairRunner runner;

    public Counterexample(SequencePair pair, byte[]?[] differing, SearchEffort effort)
    {
        this.pair = pair;
        this.effort = effort;
        values = differing;
        runner = new(pair);

        // The last lanes are cleared first, so that the difference ends up in a low one.
        var numbers = pair.Space.Free.Where(view => pair.Space.Memory.Behind(view.Slot) is null);
        var inRegisters = numbers.SelectMany(AllLanes).OrderByDescending(lane => lane.Lane * lane.View.LaneBytes);
        var lanes = inRegisters.Concat(Enumerable.Reverse(pair.Space.Memory.Cells));
        var needed = lanes.Where(lane => !TrySet(lane, Allowed(lane, 0))).ToList();
        for (int round = 0; round < MostRounds; round++)
        {
            int shrunk = needed.Count(TryShrink);
            if (shrunk == 0)
            {
                break;
            }
        }
    }

    public RegisterTable Table() => ExampleTable.Of(pair.Inputs, values, runner.Run(values).Memory);

    /// <summary>The first result of one side that differs from the other side's.</summary>
    public Register Result(int side)
    {
        var outcome = runner.Run(values);
        var sequence = pair.Both[side];
        var after = outcome.After[side];
        if (outcome.DifferingRegisters is not { } registers)
        {
            var (place, stored) = outcome.DifferingMemory(side);
            return new(stored)
            {
                QC = after.QC,
                Variable = place,
                IsVariable = true,
            };
        }

        var view = registers[side];
        var marks =
            after[view.Slot] is { } last && last.View.LaneBytes == view.LaneBytes
                ? last.SaturatedLanes
                : ValueList<int>.None;
        var type = sequence.DeclaredType(view) ?? after.TypeOf(view.Slot);
        string? variable = sequence.VariableLeftIn(view)?.Name;
        return new(new(view, after.Read(view).Bits, type) { SaturatedLanes = marks })
        {
            QC = after.QC,
            Exceptions = after.Exceptions,
            Origin = sequence.IsVector ? new Recording(sequence, pair.Inputs.ToFile(side, values)) : null,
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

    private IEnumerable<InputLane> AllLanes(RegisterName free)
    {
        var view = Whole(free);
        return Enumerable.Range(0, view.LaneCount(pair.Space.VectorLength)).Select(lane => new InputLane(view, lane));
    }

    /// <summary>A plainer number, or else the same one with a bit less of fraction.</summary>
    private bool TryShrinkFloat(InputLane lane, FloatFormat format)
    {
        ulong bits = LaneBits.Read(BytesOf(lane), lane.View, lane.Lane);
        ulong[] plain = Array.ConvertAll(PlainNumbers, number => FloatValue.TryRead(number, format)!.Value);
        var shorter = Enumerable
            .Range(0, format.FractionBits)
            .Select(bit => bits & ~(1UL << bit))
            .Where(other => other != bits);
        var candidates = plain.Contains(bits) ? plain.TakeWhile(other => other != bits) : plain.Concat(shorter);
        return candidates.Any(candidate => TrySet(lane, candidate));
    }

    private bool TryShrink(InputLane lane)
    {
        if (lane.Holder is null && pair.Space.FormatOf(lane.View) is { } format)
        {
            return TryShrinkFloat(lane, format);
        }

        int bits = lane.View.LaneBits;
        bool signed = lane.Holder is null ? pair.Inputs.IsSigned(lane.View) : bits > 8;
        var value = LaneBits.Number(LaneBits.Read(BytesOf(lane), lane.View, lane.Lane), bits, signed && bits >= 8);
        var smaller = Candidates(value, bits, signed && bits >= 8)
            .Select(candidate => Allowed(lane, candidate))
            .Where(candidate => Int128.Abs(candidate) < Int128.Abs(value));
        return smaller.Any(candidate => TrySet(lane, candidate));
    }

    private bool TrySet(InputLane lane, Int128 value)
    {
        if (effort.Deadline?.Remaining <= TimeSpan.Zero)
        {
            return false;
        }

        byte[] bytes = BytesOf(lane);
        ulong before = LaneBits.Read(bytes, lane.View, lane.Lane);
        LaneBits.Write(bytes, lane.View, lane.Lane, (ulong)value);
        bool differs = LaneBits.Read(bytes, lane.View, lane.Lane) == before || runner.Run(values).Distance > 0;
        LaneBits.Write(bytes, lane.View, lane.Lane, differs ? (ulong)value : before);
        effort.Progress?.Invoke(1);
        return differs;
    }

    private byte[] BytesOf(InputLane lane) => values[lane.Holder is null ? lane.View.Slot : CaseSpace.MemoryPlace]!;

    private Int128 Allowed(InputLane lane, Int128 value) =>
        lane.Holder is null && pair.Inputs.RangeOf(lane.View) is { } range
            ? (Int128)range.Values.Nearest(value)
            : value;
}
