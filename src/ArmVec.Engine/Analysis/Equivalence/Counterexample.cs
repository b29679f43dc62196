using System.Collections;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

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

        // The last lanes are cleared first, so that the difference ends up in a low one.
        var lanes = pair.Space.Free.SelectMany(AllLanes).OrderByDescending(lane => lane.Offset);
        var needed = lanes.Where(lane => !TrySet(lane.View, lane.Lane, 0)).ToList();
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

    /// <summary>The lanes of each register by its name, ready to be run again.</summary>
    public Hashtable ToHashtable()
    {
        var file = pair.Space.ToFile(values);
        var table = new Hashtable(StringComparer.OrdinalIgnoreCase);
        foreach (var read in pair.Reads)
        {
            var view = ViewToShow(read, file.Read(read.Slot));
            var register = new Register(new(view, file.Read(view).Bits, IsSigned(view)));
            object[] lanes = [.. register.Lanes.Cast<object>()];
            bool isOneConstant = !pair.Space.IsFree(view.Slot) && !view.IsScalable && lanes.Distinct().Count() == 1;
            table[KeyOf(view, read)] = isOneConstant ? lanes[0] : lanes;
        }

        return table;
    }

    /// <summary>The first destination register of one side that differs from the other side's.</summary>
    public Register Result(int side)
    {
        var view = pair.Results.RegistersOf(side)[FirstDifferingRegister()];
        var results = runners[side].Results([view], pair.Space.ToFile(values));
        bool signed = pair.Both[side].DeclaredSign(view) ?? results[0].IsSigned;
        var content = new RegisterContent(view, results[0].Bits, signed) { SaturatedLanes = results[0].SaturatedLanes };
        string? variable = pair.Both[side].VariableLeftIn(view)?.Name;
        return new(content)
        {
            QC = runners[side].SetsQC,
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

    private static RegisterName ViewToShow(RegisterName read, ReadOnlySpan<byte> bits)
    {
        // A predicate is given bit by bit if bits that its lane size ignores turn out to matter.
        for (int bit = 0; read.Kind == RegisterKind.P && bit < bits.Length * 8; bit++)
        {
            if (bit % read.LaneBytes != 0 && LaneBits.Bit(bits, bit))
            {
                return read with { LaneBytes = 1 };
            }
        }

        bool hasNoArrangement = read.Lanes > 1 && read.Lanes * read.LaneBytes < 8;
        return hasNoArrangement ? read with { Lanes = 0 } : read;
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

    private string KeyOf(RegisterName shown, RegisterName read)
    {
        if (pair.VariableIn(read) is not { } variable)
        {
            return shown.ToString();
        }

        return shown.LaneBytes == read.LaneBytes ? variable : $"{variable}.{LaneSize.Letter(shown.LaneBytes)}";
    }

    private IEnumerable<LaneAddress> AllLanes(RegisterName free)
    {
        var view = Whole(free);
        return Enumerable.Range(0, view.LaneCount(pair.Space.VectorLength)).Select(lane => new LaneAddress(view, lane));
    }

    private bool IsSigned(RegisterName view)
    {
        if (pair.Space.Constants[view.Slot] is { } constant)
        {
            return constant.IsSigned;
        }

        var variables = pair.Both.SelectMany(sequence => sequence.Block?.Inputs ?? []);
        if (variables.FirstOrDefault(variable => variable.View.Slot == view.Slot) is { } declared)
        {
            return declared.Type.IsSigned;
        }

        var input = pair.Both[0].Usage.InputOf(view.Slot) ?? pair.Both[1].Usage.InputOf(view.Slot)!;
        var arithmetic = input.Reader.Form.Arithmetic;
        return arithmetic.Sign != Sign.Unsigned || arithmetic.Operation.HasSignedCount();
    }

    private bool TryShrink(RegisterName view, int lane)
    {
        bool signed = IsSigned(view);
        ulong bits = LaneBits.Read(values[view.Slot], view, lane);
        var value = LaneBits.Number(bits, view.LaneBits, signed && view.LaneBits > 1);
        var smaller = Candidates(value, view.LaneBits, signed)
            .Where(candidate => Int128.Abs(candidate) < Int128.Abs(value));
        return smaller.Any(candidate => TrySet(view, lane, candidate));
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
        var results = pair.Results;
        int length = results.IsPredicate ? results.BytesEach / 8 : results.BytesEach;
        Span<byte> first = stackalloc byte[length];
        Span<byte> second = stackalloc byte[length];
        for (int i = 0; i < results.RegisterCount; i++)
        {
            runners[0].Read(results.RegistersOf(0)[i].Slot, first);
            runners[1].Read(results.RegistersOf(1)[i].Slot, second);
            if (!first.SequenceEqual(second))
            {
                return i;
            }
        }

        return -1;
    }
}
