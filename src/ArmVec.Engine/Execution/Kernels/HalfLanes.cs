using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

/// <summary>Arithmetic on the parts of each lane, for hosts and lane sizes that have no instruction for it.</summary>
internal static class HalfLanes<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private static int Half => TLanes.Bits / 2;

    [MethodImpl(AggressiveInlining)]
    public static TLanes Low(TLanes a, bool signed) =>
        signed ? TLanes.ShiftRightSigned(a << Half, Half) : a & TLanes.Create((1L << Half) - 1);

    [MethodImpl(AggressiveInlining)]
    public static TLanes Add(TLanes a) => Low(a, TLanes.Signed) + (a >> Half);

    [MethodImpl(AggressiveInlining)]
    public static TLanes MultiplyLow(TLanes a, TLanes b, bool signed) => Low(a, signed) * Low(b, signed);

    [MethodImpl(AggressiveInlining)]
    public static TLanes MultiplyAdd(TLanes a, TLanes b) =>
        TLanes.MultiplyLowHalves(a, b, TLanes.Signed) + ((a >> Half) * (b >> Half));

    /// <inheritdoc cref="ILanes{TSelf}.MultiplyAddBytes"/>
    [MethodImpl(AggressiveInlining)]
    public static TLanes MultiplyAddBytes(TLanes a, TLanes b) =>
        MultiplyTopBytes(a, b)
        + MultiplyTopBytes(a << 8, b << 8)
        + MultiplyTopBytes(a << 16, b << 16)
        + MultiplyTopBytes(a << 24, b << 24);

    [MethodImpl(AggressiveInlining)]
    private static TLanes MultiplyTopBytes(TLanes a, TLanes b) => (a >>> 24) * TLanes.ShiftRightSigned(b, 24);
}

/// <summary>x86 neither shifts nor multiplies bytes, so the even and the odd ones are each done as halfwords.</summary>
internal static class BytePairs<THalfwords>
    where THalfwords : struct, ILanes<THalfwords>
{
    private static THalfwords Even
    {
        [MethodImpl(AggressiveInlining)]
        get => THalfwords.Create(0xff);
    }

    [MethodImpl(AggressiveInlining)]
    public static THalfwords ShiftLeft(THalfwords a, THalfwords counts)
    {
        var even = THalfwords.ShiftLeft(a, counts & Even);
        var odd = THalfwords.ShiftLeft(a & THalfwords.Create(0xff00), counts >>> 8);
        return THalfwords.Select(Even, even, odd);
    }

    /// <summary>The bytes have the halfwords' sign.</summary>
    [MethodImpl(AggressiveInlining)]
    public static THalfwords ShiftRight(THalfwords a, THalfwords counts)
    {
        var even = THalfwords.ShiftRight(HalfLanes<THalfwords>.Low(a, THalfwords.Signed), counts & Even);
        var odd = THalfwords.ShiftRight(a, counts >>> 8);
        return THalfwords.Select(Even, even, odd);
    }

    [MethodImpl(AggressiveInlining)]
    public static THalfwords MultiplyHigh(THalfwords a, THalfwords b, bool signed)
    {
        var even = HalfLanes<THalfwords>.MultiplyLow(a, b, signed);
        var odd = signed
            ? THalfwords.ShiftRightSigned(a, 8) * THalfwords.ShiftRightSigned(b, 8)
            : (a >>> 8) * (b >>> 8);
        return THalfwords.Select(Even, even >>> 8, odd);
    }
}
