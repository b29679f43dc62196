using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

internal readonly struct Add<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => x.A + x.B;
}

internal readonly struct Subtract<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => x.A - x.B;
}

/// <summary>sat(a + b). The sum has overflowed if it moved against the sign of b.</summary>
internal readonly struct SaturatingAdd<TLanes, TSecondSigned> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TSecondSigned : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var a = x.A;
        var b = x.B;
        var negative = TSecondSigned.IsOn ? PortableLanes<TLanes>.TopBitSet(b) : default;
        var sum = a + b;
        return x.Saturate(sum, (sum < a) & ~negative, (sum > a) & negative);
    }
}

/// <summary>sat(a - b).</summary>
internal readonly struct SaturatingSubtract<TLanes, TSecondSigned> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TSecondSigned : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var a = x.A;
        var b = x.B;
        var negative = TSecondSigned.IsOn ? PortableLanes<TLanes>.TopBitSet(b) : default;
        var difference = a - b;
        return x.Saturate(difference, (difference < a) & negative, (difference > a) & ~negative);
    }
}

/// <summary>(a + b) / 2, without the carry that the sum would need.</summary>
internal readonly struct HalvingAdd<TLanes, TRounding> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TRounding : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) =>
        TRounding.IsOn ? (x.A | x.B) - ((x.A ^ x.B) >> 1) : (x.A & x.B) + ((x.A ^ x.B) >> 1);
}

/// <summary>floor((a - b) / 2).</summary>
internal readonly struct HalvingSubtract<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => ((x.A ^ x.B) >> 1) - (~x.A & x.B);
}

/// <summary>The high half of each lane of the inner result.</summary>
internal readonly struct HighHalf<TLanes, TInner, TRounding> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TInner : struct, IKernel<TLanes>
    where TRounding : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var rounding = TLanes.Create(TRounding.IsOn ? 1L << ((TLanes.Bits / 2) - 1) : 0);
        return (TInner.Apply(x) + rounding) >>> (TLanes.Bits / 2);
    }
}

internal readonly struct AbsoluteDifference<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => TLanes.Max(x.A, x.B) - TLanes.Min(x.A, x.B);
}

internal readonly struct Absolute<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => TLanes.Max(x.A, default(TLanes) - x.A);
}

internal readonly struct Negate<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => default(TLanes) - x.A;
}

/// <summary>The inner negation or absolute value, which overflows only for the smallest lane.</summary>
internal readonly struct SaturatingNegation<TLanes, TInner> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TInner : struct, IKernel<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) =>
        x.Saturate(TInner.Apply(x), TLanes.Equal(x.A, PortableLanes<TLanes>.Smallest), default);
}

internal readonly struct Minimum<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => TLanes.Min(x.A, x.B);
}

internal readonly struct Maximum<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => TLanes.Max(x.A, x.B);
}

/// <summary>min(max(a, b), c).</summary>
internal readonly struct Clamp<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => TLanes.Min(TLanes.Max(x.A, x.B), x.C);
}

/// <summary>c plus or minus the inner result.</summary>
internal readonly struct Accumulating<TLanes, TInner, TSubtract> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TInner : struct, IKernel<TLanes>
    where TSubtract : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => TSubtract.IsOn ? x.C - TInner.Apply(x) : x.C + TInner.Apply(x);
}

/// <summary>
/// The inner result, clamped to the range of a narrower lane, unless the driver's store will do that.
/// </summary>
internal readonly struct Narrowing<TLanes, TInner, TStoreClamps> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TInner : struct, IKernel<TLanes>
    where TStoreClamps : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var value = TInner.Apply(x);
        x.ReportHigh(TLanes.GreaterBits(value, x.Highest));
        x.ReportLow(TLanes.GreaterBits(x.Lowest, value));
        return TStoreClamps.IsOn ? value : TLanes.Max(TLanes.Min(value, x.Highest), x.Lowest);
    }
}
