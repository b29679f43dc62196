using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

/// <summary>
/// A host vector of lanes of one size and sign. Kernels are written once against it. Comparisons, <c>&gt;&gt;</c>,
/// <see cref="Min"/> and <see cref="Max"/> follow the lanes' sign, and a comparison gives lanes of all ones or all
/// zeros.
/// </summary>
internal unsafe interface ILanes<TSelf>
    where TSelf : struct, ILanes<TSelf>
{
    /// <summary>Bytes per vector.</summary>
    static abstract int Size { get; }

    /// <summary>Bits per lane.</summary>
    static abstract int Bits { get; }

    static abstract bool Signed { get; }

    static abstract TSelf operator +(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a, TSelf b);

    static abstract TSelf operator *(TSelf a, TSelf b);

    static abstract TSelf operator &(TSelf a, TSelf b);

    static abstract TSelf operator |(TSelf a, TSelf b);

    static abstract TSelf operator ^(TSelf a, TSelf b);

    static abstract TSelf operator ~(TSelf a);

    static abstract TSelf operator <(TSelf a, TSelf b);

    static abstract TSelf operator >(TSelf a, TSelf b);

    /// <summary>The count must be less than the lane width, here and for the other two shift operators.</summary>
    static abstract TSelf operator <<(TSelf a, int count);

    static abstract TSelf operator >>(TSelf a, int count);

    static abstract TSelf operator >>>(TSelf a, int count);

    static abstract TSelf Create(long value);

    /// <summary>The value in every 16 bits, whatever the lanes are.</summary>
    static abstract TSelf CreateHalfwords(int value);

    static abstract TSelf Load(byte* source);

    static abstract void Store(TSelf a, byte* target);

    /// <summary>The low half of every lane of both vectors, end to end.</summary>
    static abstract TSelf Narrow(TSelf first, TSelf second);

    /// <summary>The same for signed lanes of 16 or 32 bits, clamped to the signed range of half their width.</summary>
    static abstract TSelf NarrowSaturating(TSelf first, TSelf second);

    /// <summary>Each byte of the indices picks one of the sixteen in the same 128 bits of the table.</summary>
    static abstract TSelf ShuffleSegments(TSelf table, TSelf indices);

    static abstract TSelf Equal(TSelf a, TSelf b);

    static abstract TSelf Select(TSelf mask, TSelf ifSet, TSelf ifClear);

    static abstract TSelf SelectGreater(TSelf a, TSelf b, TSelf ifGreater, TSelf otherwise);

    static abstract TSelf Min(TSelf a, TSelf b);

    static abstract TSelf Max(TSelf a, TSelf b);

    /// <summary>Counts are unsigned, and one of the lane width or more shifts every bit out.</summary>
    static abstract TSelf ShiftLeft(TSelf a, TSelf counts);

    /// <inheritdoc cref="ShiftLeft"/>
    static abstract TSelf ShiftRight(TSelf a, TSelf counts);

    /// <summary>Shifts copies of the top bit in, whatever the lanes' sign.</summary>
    static abstract TSelf ShiftRightSigned(TSelf a, int count);

    /// <summary>The whole product of the low halves of two lanes.</summary>
    static abstract TSelf MultiplyLowHalves(TSelf a, TSelf b, bool signed);

    /// <summary>The product of the low halves, plus that of the high halves.</summary>
    static abstract TSelf MultiplyAddHalves(TSelf a, TSelf b);

    /// <summary>
    /// For 32-bit lanes, the sum of the products of their four bytes. Those of a are from 0 to 128, and b's are signed.
    /// </summary>
    static abstract TSelf MultiplyAddBytes(TSelf a, TSelf b);

    /// <summary>The sum of each lane's two halves.</summary>
    static abstract TSelf AddHalves(TSelf a);

    /// <summary>The high half of the double-width product.</summary>
    static abstract TSelf MultiplyHigh(TSelf a, TSelf b);

    /// <summary>
    /// The high half of twice the product, rounded or not. Only the smallest lane times itself wraps.
    /// </summary>
    static abstract TSelf DoubledHigh(TSelf a, TSelf b, bool round);

    /// <summary>The same as <c>&gt;&gt;</c>, with all that the count needs worked out before the loop.</summary>
    static abstract TSelf ShiftRight(TSelf a, in UniformShift<TSelf> shift);

    /// <summary>Each lane's top bit.</summary>
    static abstract ulong MaskBits(TSelf mask);

    /// <summary>One bit per lane of a comparison. On AVX-512 this keeps it in a mask register.</summary>
    static abstract ulong GreaterBits(TSelf a, TSelf b);
}

/// <summary>A shift that is the same in all lanes, in each form that a host may want it in.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct UniformShift<TLanes>(int count)
    where TLanes : struct, ILanes<TLanes>
{
    public readonly int Count = count;
    public readonly TLanes Counts = TLanes.Create(count);

    // Made from the count, or the JIT would make it anew in every turn, with an instruction that waits for the turn
    // before.
    public readonly TLanes AllOnes = TLanes.Create(~(count >> 31));

    // For bytes: the count in every halfword, the bits of a byte that remain, and where its sign ends up.
    public readonly TLanes HalfwordCounts = TLanes.Bits == 8 ? TLanes.CreateHalfwords(count) : default;
    private readonly TLanes keptBits = TLanes.Create(0xff >> count);
    private readonly TLanes signBit = TLanes.Create(0x80 >> count);

    /// <summary>
    /// x86 has no shift of bytes, so they are shifted as halfwords, and then masked and given their sign back.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public TLanes MendBytes(TLanes halfwords) =>
        TLanes.Signed ? ((halfwords & keptBits) ^ signBit) - signBit : halfwords & keptBits;
}
