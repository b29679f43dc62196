using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

internal readonly struct Copy<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => x.A;
}

internal readonly struct And<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => x.A & x.B;
}

internal readonly struct Or<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => x.A | x.B;
}

internal readonly struct Xor<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => x.A ^ x.B;
}

internal readonly struct AndNot<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => x.A & ~x.B;
}

internal readonly struct OrNot<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => x.A | ~x.B;
}

/// <summary>The inner result with every bit flipped.</summary>
internal readonly struct Complement<TLanes, TInner> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TInner : struct, IKernel<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => ~TInner.Apply(x);
}

/// <summary>b where a is set, else c.</summary>
internal readonly struct BitSelect<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => (x.A & x.B) | (~x.A & x.C);
}

/// <summary>b in the active lanes a, else c. It reports the active lanes in place of the high ones.</summary>
internal readonly struct Merge<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        x.ReportHigh(TLanes.MaskBits(x.A));
        return TLanes.Select(x.A, x.B, x.C);
    }
}

internal readonly struct CountOnes<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => PortableLanes<TLanes>.CountOnes(x.A);
}

internal readonly struct CountLeadingZeros<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => PortableLanes<TLanes>.CountLeadingZeros(x.A);
}

internal readonly struct CountLeadingSigns<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) =>
        PortableLanes<TLanes>.CountLeadingZeros(x.A ^ (x.A >> (TLanes.Bits - 1))) - TLanes.Create(1);
}

internal readonly struct Equal<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => TLanes.Equal(x.A, x.B);
}

internal readonly struct Greater<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => x.A > x.B;
}

internal readonly struct Less<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => x.A < x.B;
}

internal readonly struct TestBits<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => ~TLanes.Equal(x.A & x.B, default);
}

/// <summary>
/// a + c &lt; b, or a + c &lt;= b, where c is the lane number. The distance from a to b is unsigned. Counting down is
/// the same on the complements.
/// </summary>
internal readonly struct While<TLanes, TOrEqual, TDown> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TOrEqual : struct, IOption
    where TDown : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var a = TDown.IsOn ? ~x.A : x.A;
        var b = TDown.IsOn ? ~x.B : x.B;
        var distance = (b - a) ^ PortableLanes<TLanes>.Smallest;
        var lane = x.C ^ PortableLanes<TLanes>.Smallest;
        return TOrEqual.IsOn
            ? ~((a > b) | (lane > distance)) | TLanes.Equal(b, PortableLanes<TLanes>.Largest)
            : (a < b) & (lane < distance);
    }
}

/// <summary>One kernel applied to another's result, which then never goes through memory.</summary>
internal readonly struct Chain<TLanes, TFirst, TSecond> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TFirst : struct, IKernel<TLanes>
    where TSecond : struct, IKernel<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => TSecond.Apply(x.WithA(TFirst.Apply(x)));
}
