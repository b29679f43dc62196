using ArmVec.Assembly;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Symbolic;

/// <summary>
/// One byte of a term, counted from its lowest. In a predicate it is one bit, and the term is 0 or 1.
/// </summary>
internal readonly record struct TermByte(Term Term, int Index)
{
    public static readonly TermByte Zero = new(0, 0);

    public static TermByte[] Of(Term term, int count) =>
        [.. Enumerable.Range(0, count).Select(index => new TermByte(term, index))];
}

/// <summary>
/// Registers that hold terms. Lanes that are moved in pieces and read whole are the terms that they were.
/// </summary>
/// <param name="vectorLength">In bits.</param>
/// <param name="given">The bytes that a slot starts with. Those that are left out are zero.</param>
internal sealed class TermRegisters(int vectorLength, Func<int, TermByte[]> given)
{
    private readonly TermByte[]?[] written = new TermByte[]?[Slot.Count];

    public int VectorLength => vectorLength;

    /// <summary>The number that some bytes make, lowest first.</summary>
    public static Term Join(ReadOnlySpan<TermByte> bytes, bool signed)
    {
        var sum = new LinearForm();
        for (int start = 0; start < bytes.Length; )
        {
            var first = bytes[start];
            int end = start + 1;
            while (end < bytes.Length && bytes[end] == first with { Index = first.Index + end - start })
            {
                end++;
            }

            var shifted = first.Index == 0 ? first.Term : ShiftRules.Right(first.Term, 8 * first.Index);
            var part = WrapRules.Wrap(shifted, 8 * (end - start), signed && end == bytes.Length);
            if (end - start == bytes.Length)
            {
                return part;
            }

            if (start == 0 && SignExtended(shifted, end, bytes[end..]) is { } extended)
            {
                return WrapRules.Wrap(extended, 8 * bytes.Length, signed);
            }

            sum.Add(part, BigInteger.One << (8 * start));
            start = end;
        }

        return WrapRules.Rejoined(sum);
    }

    public TermByte[] Stored(int slot) => written[slot] ?? given(slot);

    /// <summary>The same registers, to be changed separately.</summary>
    public TermRegisters Copy(int length)
    {
        var copy = new TermRegisters(length, given);
        written.CopyTo(copy.written, 0);
        return copy;
    }

    public bool IsWritten(int slot) => written[slot] is not null;

    public TermByte[] BytesOf(LaneAddress lane)
    {
        int count = lane.View.Kind == RegisterKind.P ? 1 : lane.View.LaneBytes;
        return Slice(Stored(lane.View.Slot), lane.Offset, count);
    }

    public Term Read(LaneAddress lane, bool signed)
    {
        var bytes = BytesOf(lane);
        return lane.View.Kind == RegisterKind.P ? bytes[0].Term : Join(bytes, signed);
    }

    /// <summary>Replaces a whole register. What lies above the bytes becomes zero.</summary>
    public void Write(int slot, TermByte[] bytes) => written[slot] = slot == Slot.Zero ? [] : bytes;

    /// <summary>Gives a lane that has been written other bytes with the same bits.</summary>
    public void Replace(LaneAddress lane, TermByte[] bytes)
    {
        if (lane.View.Slot != Slot.Zero)
        {
            bytes.CopyTo(written[lane.View.Slot]!, lane.Offset);
        }
    }

    /// <summary>Gives a lane that has been written another term with the same value.</summary>
    public void Replace(LaneAddress lane, Term term) => Replace(lane, TermByte.Of(term, BytesOf(lane).Length));

    /// <summary>Lets the given value stand in for a skipped load.</summary>
    public void Reload(LoadedRegister load)
    {
        int length = load.SizeAt(vectorLength);
        var loaded = Slice(given(load.Slot), 0, length);
        var earlier = Slice(load.KeepsOthers ? Stored(load.Slot) : [], 0, length);
        var bytes = load.Bytes(length, offset => loaded[offset], offset => earlier[offset], TermByte.Zero);
        if (load.Predicate is { } predicate)
        {
            var active = Slice(Stored(predicate), 0, length);
            for (int offset = 0; offset < length; offset++)
            {
                var term = ChoiceRules.Select(active[load.GoverningBit(offset)].Term, bytes[offset].Term, 0);
                bytes[offset] = bytes[offset] with { Term = term };
            }
        }

        Write(load.Slot, bytes);
    }

    /// <summary>A number with its sign, if the bytes above it only repeat that sign.</summary>
    private static Term? SignExtended(Term number, int size, ReadOnlySpan<TermByte> above)
    {
        if (number.IsConstant || TwoValues.Of(above[0].Term) is null)
        {
            return null;
        }

        var extended = WrapRules.Wrap(number, 8 * size, signed: true);
        var sign = ArithmeticRules.Scale(LogicRules.Less(extended, 0), -1);
        return Join(above, signed: true) == sign ? extended : null;
    }

    /// <summary>A copy of some bytes. Those past the end are zero.</summary>
    public static TermByte[] Slice(TermByte[] bytes, int offset, int count)
    {
        var slice = new TermByte[count];
        for (int i = 0; i < count; i++)
        {
            slice[i] = offset + i < bytes.Length ? bytes[offset + i] : TermByte.Zero;
        }

        return slice;
    }
}
