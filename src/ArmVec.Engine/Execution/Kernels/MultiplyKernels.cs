using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

internal readonly struct Multiply<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => x.A * x.B;
}

/// <summary>The product of the low halves of a and b.</summary>
internal readonly struct MultiplyLong<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => TLanes.MultiplyLowHalves(x.A, x.B, TLanes.Signed);
}

internal readonly struct MultiplyHigh<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => TLanes.MultiplyHigh(x.A, x.B);
}

/// <summary>sat(2ab), for the low halves of a and b.</summary>
internal readonly struct DoublingMultiply<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var doubled = TLanes.MultiplyLowHalves(x.A, x.B, signed: true) << 1;
        return x.Saturate(doubled, TLanes.Equal(doubled, PortableLanes<TLanes>.Smallest), default);
    }
}

/// <summary>
/// sat(c + sat(2ab)) or sat(c - sat(2ab)). A clamped product counts as high, unless the sum is clamped low.
/// </summary>
internal readonly struct DoublingMultiplyAccumulate<TLanes, TSubtract> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TSubtract : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var doubled = TLanes.MultiplyLowHalves(x.A, x.B, signed: true) << 1;
        var clamped = TLanes.Equal(doubled, PortableLanes<TLanes>.Smallest);
        var term = TSubtract.IsOn ? default(TLanes) - (doubled ^ clamped) : doubled ^ clamped;
        var c = x.C;
        var negative = term < default(TLanes);
        var sum = c + term;
        var high = (sum < c) & ~negative;
        var low = (sum > c) & negative;
        x.Report(high | (clamped & ~low), low);
        return TLanes.Select(
            high,
            PortableLanes<TLanes>.Largest,
            TLanes.Select(low, PortableLanes<TLanes>.Smallest, sum)
        );
    }
}

/// <summary>sat(2ab / 2^N), which overflows only for the smallest lane times itself.</summary>
internal readonly struct DoublingMultiplyHigh<TLanes, TRounding, TChecked> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TRounding : struct, IOption
    where TChecked : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var result = TLanes.DoubledHigh(x.A, x.B, TRounding.IsOn);
        if (!TChecked.IsOn)
        {
            return result;
        }

        var high = TLanes.Equal(result, PortableLanes<TLanes>.Smallest);
        x.ReportHigh(TLanes.MaskBits(high));
        return result ^ high;
    }
}

/// <summary>sat(c + round(2ab / 2^N)) or sat(c + round(-2ab / 2^N)), with one rounding and one saturation.</summary>
internal readonly struct DoublingMultiplyHighAccumulate<TLanes, TSubtract> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TSubtract : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var top = TLanes.MultiplyHigh(x.A, x.B);
        var bottom = x.A * x.B;
        if (TSubtract.IsOn)
        {
            top = ~top - TLanes.Equal(bottom, default);
            bottom = default(TLanes) - bottom;
        }

        // An added term can be 2^(N-1), which reads as the smallest lane but is positive.
        var term = PortableLanes<TLanes>.DoubledHigh(top, bottom, round: true);
        var negative = TSubtract.IsOn
            ? term < default(TLanes)
            : (term < default(TLanes)) & ~TLanes.Equal(term, PortableLanes<TLanes>.Smallest);
        var c = x.C;
        var sum = c + term;
        return x.Saturate(sum, (sum < c) & ~negative, (sum > c) & negative);
    }
}
