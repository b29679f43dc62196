using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

/// <summary>The low half of the product without carries, of whole lanes or of their low halves.</summary>
internal readonly struct PolynomialMultiply<TLanes, TLowHalves> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TLowHalves : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        int bits = TLowHalves.IsOn ? TLanes.Bits / 2 : TLanes.Bits;
        var value = TLowHalves.IsOn ? HalfLanes<TLanes>.Low(x.A, signed: false) : x.A;
        var factor = x.B << (TLanes.Bits - bits);
        TLanes product = default;
        for (int bit = 0; bit < bits; bit++)
        {
            product = (product + product) ^ (value & PortableLanes<TLanes>.TopBitSet(factor));
            factor += factor;
        }

        return product;
    }
}

/// <summary>The high half of the product without carries.</summary>
internal readonly struct PolynomialMultiplyHigh<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var value = x.A;
        var factor = x.B;
        TLanes product = default;
        for (int bit = 1; bit < TLanes.Bits; bit++)
        {
            value >>>= 1;
            product ^= value & PortableLanes<TLanes>.TopBitSet(factor);
            factor += factor;
        }

        return product;
    }
}

/// <summary>As many ones as a has, at the bottom of the lane.</summary>
internal readonly struct LowOnes<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) =>
        ~TLanes.ShiftLeft(x.AllOnes, PortableLanes<TLanes>.CountOnes(x.A));
}

/// <summary>The low bits of a, spread to where b is set.</summary>
internal readonly struct DepositBits<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var one = TLanes.Create(1);
        var value = x.A;
        var mask = x.B;
        TLanes spread = default;
        for (int bit = 0; bit < TLanes.Bits; bit++)
        {
            var rest = mask & (mask - one);
            spread |= (mask ^ rest) & TLanes.Equal(value & one, one);
            mask = rest;
            value >>>= 1;
        }

        return spread;
    }
}

/// <summary>The bits of a where b is set, gathered at the bottom, and perhaps the others above them.</summary>
internal readonly struct ExtractBits<TLanes, TGrouping> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TGrouping : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) =>
        Gather(x.A, x.B, above: TGrouping.IsOn ? Gather(x.A, ~x.B, default) : default);

    [MethodImpl(AggressiveInlining)]
    private static TLanes Gather(TLanes value, TLanes mask, TLanes above)
    {
        for (int bit = 0; bit < TLanes.Bits; bit++)
        {
            var longer = above + above - PortableLanes<TLanes>.TopBitSet(value);
            above = TLanes.Select(PortableLanes<TLanes>.TopBitSet(mask), longer, above);
            value += value;
            mask += mask;
        }

        return above;
    }
}
