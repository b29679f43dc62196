using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

/// <summary>The product without carries: its low half, or the high half for unsigned lanes.</summary>
internal readonly struct PolynomialMultiply<TLanes, THigh> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where THigh : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var factor = x.B;
        TLanes product = default;
        for (int bit = TLanes.Bits - 1; bit >= 0; bit--)
        {
            var term = THigh.IsOn ? (x.A >>> 1) >>> (TLanes.Bits - 1 - bit) : x.A << bit;
            product ^= term & PortableLanes<TLanes>.TopBitSet(factor);
            factor += factor;
        }

        return product;
    }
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

/// <summary>a / b toward zero, and 0 where b is.</summary>
internal readonly struct Divide<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var aIsNegative = TLanes.Signed ? PortableLanes<TLanes>.TopBitSet(x.A) : default;
        var bIsNegative = TLanes.Signed ? PortableLanes<TLanes>.TopBitSet(x.B) : default;
        var size = Unsigned((x.A ^ aIsNegative) - aIsNegative, (x.B ^ bIsNegative) - bIsNegative);
        var isNegative = aIsNegative ^ bIsNegative;
        return ((size ^ isNegative) - isNegative) & ~TLanes.Equal(x.B, default);
    }

    /// <summary>Long division. The quotient's bits come in as the dividend's go out.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Unsigned(TLanes dividend, TLanes divisor)
    {
        var order = PortableLanes<TLanes>.Smallest;
        TLanes remainder = default;
        for (int bit = 0; bit < TLanes.Bits; bit++)
        {
            remainder = remainder + remainder - PortableLanes<TLanes>.TopBitSet(dividend);
            var fits = ~((remainder ^ order) < (divisor ^ order));
            remainder -= divisor & fits;
            dividend = dividend + dividend - fits;
        }

        return dividend;
    }
}

/// <summary>URECPE, on unsigned words.</summary>
internal readonly struct ReciprocalEstimate<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var one = TLanes.Create(1);
        var quotient = Divide<TLanes>.Unsigned(TLanes.Create(1 << 19), (x.A >>> 22) | one);
        return (((quotient + one) >>> 1) << 23) | ~PortableLanes<TLanes>.TopBitSet(x.A);
    }
}

/// <summary>URSQRTE, on unsigned words.</summary>
internal readonly struct ReciprocalRootEstimate<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var one = TLanes.Create(1);
        var coarse = ((x.A >>> 23) | one) << 1;
        var midpoint = TLanes.Select(PortableLanes<TLanes>.TopBitSet(x.A), coarse, (x.A >>> 22) | one);
        var root = TLanes.Create(512);
        for (int step = 256; step > 0; step /= 2)
        {
            var larger = root + TLanes.Create(step);
            root = TLanes.SelectGreater(TLanes.Create(1 << 28), midpoint * larger * larger, larger, root);
        }

        return (((root + one) >>> 1) << 23) | TLanes.Equal(x.A >>> 30, default);
    }
}
