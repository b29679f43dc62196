using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

/// <summary>a * 2^n, for n below the lane width.</summary>
internal readonly struct ShiftLeftImmediate<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => x.A << x.Shift;
}

/// <summary>floor(a / 2^n), for n below the lane width.</summary>
internal readonly struct ShiftRightImmediate<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => x.ShiftedRight(x.A);
}

/// <summary>round(a / 2^(n + 1)). Adding the half first could overflow; this cannot.</summary>
internal readonly struct RoundingShiftRight<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var twice = x.ShiftedRight(x.A);
        return twice - (twice >> 1);
    }
}

/// <summary>The same for signed halfwords and n below 15, which x86 has a multiply for.</summary>
internal readonly struct RoundingShiftByProduct<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) =>
        TLanes.DoubledHigh(x.A, TLanes.Create(0x4000 >> x.Shift), round: true);
}

/// <summary>trunc(a / 2^n), for n from 1 to the lane width.</summary>
internal readonly struct DivideTowardZero<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var a = x.A;
        var dropped = a & ~(TLanes.Create(-2) << (x.Shift - 1));
        return (a >> (x.Shift - 1) >> 1) - ((a < default(TLanes)) & ~TLanes.Equal(dropped, default));
    }
}

/// <summary>sat(a * 2^n), to the lanes' own range or, for signed lanes, to the unsigned one.</summary>
internal readonly struct SaturatingShiftLeft<TLanes, TUnsigned> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TUnsigned : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var a = x.A;
        var largest = TUnsigned.IsOn ? TLanes.Create(-1) : PortableLanes<TLanes>.Largest;
        var smallest = TUnsigned.IsOn ? default : PortableLanes<TLanes>.Smallest;
        var high = a > ((largest >>> x.Shift) & PortableLanes<TLanes>.Largest);
        var low = a < (smallest >> x.Shift);
        x.Report(high, low);
        return TLanes.Select(high, largest, TLanes.Select(low, smallest, a << x.Shift));
    }
}

/// <summary>a * 2^b, for unsigned b.</summary>
internal readonly struct ShiftLeftVariable<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => TLanes.ShiftLeft(x.A, x.B);
}

/// <summary>floor(a / 2^b), for unsigned b.</summary>
internal readonly struct ShiftRightVariable<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => TLanes.ShiftRight(x.A, x.B);
}

/// <summary>a * 2^b, where b is a signed lane or its low byte.</summary>
internal readonly struct ShiftBySignedCount<TLanes, TLowByte, TRounding, TSaturating> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TLowByte : struct, IOption
    where TRounding : struct, IOption
    where TSaturating : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        // Read as unsigned, a negative count shifts everything out to the left, and its complement is one short of the
        // right shift.
        var a = x.A;
        var countBits = TLowByte.IsOn ? TLanes.Create(0xff) : x.AllOnes;
        var count = x.B & countBits;
        var signAtTop = TLowByte.IsOn && TLanes.Bits > 8 ? count << (TLanes.Bits - 8) : count;
        var isRight = PortableLanes<TLanes>.TopBitSet(signAtTop);
        var twice = TLanes.ShiftRight(a, count ^ countBits);
        var right = TRounding.IsOn ? twice - (twice >> 1) : twice >> 1;
        var rightOrZero = TLanes.Signed && !TRounding.IsOn ? right & isRight : right;
        var result = TLanes.ShiftLeft(a, count) | rightOrZero;
        if (!TSaturating.IsOn)
        {
            return result;
        }

        var largest = x.Highest;
        if (!TLanes.Signed)
        {
            var limit = TLanes.ShiftRight(largest, count) | isRight;
            x.ReportHigh(TLanes.GreaterBits(a, limit));
            return TLanes.SelectGreater(a, limit, largest, result);
        }

        var fits = TLanes.Equal((TLanes.ShiftRight(result, count) ^ a) & ~isRight, default);
        ulong lost = TLanes.MaskBits(~fits);
        ulong negative = TLanes.MaskBits(a);
        x.ReportHigh(lost & ~negative);
        x.ReportLow(lost & negative);
        return TLanes.Select(fits, result, PortableLanes<TLanes>.TopBitSet(a) ^ largest);
    }
}

/// <summary>a shifted left over the low n bits of c.</summary>
internal readonly struct InsertLeft<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) =>
        TLanes.Select(TLanes.Create(-1) << x.Shift, x.A << x.Shift, x.C);
}

/// <summary>a shifted right under the high n bits of c, for n from 1 to the lane width.</summary>
internal readonly struct InsertRight<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var inserted = TLanes.Create(-1) >>> (x.Shift - 1) >>> 1;
        var shifted = x.A >>> (x.Shift - 1) >>> 1;
        return TLanes.Select(inserted, shifted, x.C);
    }
}
