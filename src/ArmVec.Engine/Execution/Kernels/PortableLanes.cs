using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

/// <summary>Operations built from the basic ones, for any lane size and host.</summary>
internal static class PortableLanes<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    public static TLanes Smallest
    {
        [MethodImpl(AggressiveInlining)]
        get => TLanes.Create(TLanes.Signed ? 1L << (TLanes.Bits - 1) : 0);
    }

    public static TLanes Largest
    {
        [MethodImpl(AggressiveInlining)]
        get => TLanes.Create(TLanes.Signed ? (1L << (TLanes.Bits - 1)) - 1 : -1);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes TopBitSet(TLanes a) => TLanes.ShiftRightSigned(a, TLanes.Bits - 1);

    /// <summary>
    /// A barrel shifter: one shift for each bit of the count. Those of bytes are cheap only if they are constant.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes ShiftLeft(TLanes a, TLanes counts)
    {
        var shifted = LeftIf(LeftIf(LeftIf(a, counts, 1), counts, 2), counts, 4);
        for (int step = 8; step < TLanes.Bits; step *= 2)
        {
            shifted = LeftIf(shifted, counts, step);
        }

        return shifted & IsClear(counts, -TLanes.Bits);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes ShiftRight(TLanes a, TLanes counts)
    {
        var sign = TLanes.Signed ? a < default(TLanes) : default;
        var shifted = RightIf(RightIf(RightIf(a ^ sign, counts, 1), counts, 2), counts, 4);
        for (int step = 8; step < TLanes.Bits; step *= 2)
        {
            shifted = RightIf(shifted, counts, step);
        }

        return (shifted & IsClear(counts, -TLanes.Bits)) ^ sign;
    }

    /// <summary>Long multiplication in half lanes, then the correction from unsigned to signed.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes MultiplyHigh(TLanes a, TLanes b)
    {
        int half = TLanes.Bits / 2;
        var lowHalf = TLanes.Create((1L << half) - 1);
        var aHigh = a >>> half;
        var bHigh = b >>> half;
        var middle = Product(aHigh, b) + (Product(a, b) >>> half);
        var otherMiddle = Product(a, bHigh) + (middle & lowHalf);
        var high = Product(aHigh, bHigh) + (middle >>> half) + (otherMiddle >>> half);
        return TLanes.Signed ? high - ((a < default(TLanes)) & b) - ((b < default(TLanes)) & a) : high;
    }

    /// <summary>The high half of twice the product whose halves are given.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes DoubledHigh(TLanes top, TLanes bottom, bool round)
    {
        var carry = round ? ((bottom >>> (TLanes.Bits - 2)) + TLanes.Create(1)) >>> 1 : bottom >>> (TLanes.Bits - 1);
        return top + top + carry;
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes CountOnes(TLanes a)
    {
        a -= (a >>> 1) & TLanes.Create(0x5555555555555555);
        a = (a & TLanes.Create(0x3333333333333333)) + ((a >>> 2) & TLanes.Create(0x3333333333333333));
        a = (a + (a >>> 4)) & TLanes.Create(0x0f0f0f0f0f0f0f0f);
        return (a * TLanes.Create(0x0101010101010101)) >>> (TLanes.Bits - 8);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes CountLeadingZeros(TLanes a)
    {
        for (int step = 1; step < TLanes.Bits; step *= 2)
        {
            a |= a >>> step;
        }

        return CountOnes(~a);
    }

    [MethodImpl(AggressiveInlining)]
    private static TLanes LeftIf(TLanes a, TLanes counts, int step) =>
        TLanes.Select(IsClear(counts, step), a, a << step);

    [MethodImpl(AggressiveInlining)]
    private static TLanes RightIf(TLanes a, TLanes counts, int step) =>
        TLanes.Select(IsClear(counts, step), a, a >>> step);

    [MethodImpl(AggressiveInlining)]
    private static TLanes Product(TLanes a, TLanes b) => TLanes.MultiplyLowHalves(a, b, signed: false);

    [MethodImpl(AggressiveInlining)]
    private static TLanes IsClear(TLanes counts, int bits) => TLanes.Equal(counts & TLanes.Create(bits), default);
}
