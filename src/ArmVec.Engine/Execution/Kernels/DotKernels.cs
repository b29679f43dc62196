using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

/// <summary>The sum of the two halves of a.</summary>
internal readonly struct SumOfHalves<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => TLanes.AddHalves(x.A);
}

/// <summary>The dot product of the two halves of a and of b.</summary>
internal readonly struct DotOfHalves<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => TLanes.MultiplyAddHalves(x.A, x.B);
}

/// <summary>The dot product of the four bytes of a and of b, in signed 32-bit lanes.</summary>
internal readonly struct DotOfBytes<TLanes, TFirstSigned, TSecondSigned> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TFirstSigned : struct, IOption
    where TSecondSigned : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        if (TSecondSigned.IsOn)
        {
            return WithSigned(x.A, x.B, TFirstSigned.IsOn);
        }

        if (TFirstSigned.IsOn)
        {
            return WithSigned(x.B, x.A, isOtherSigned: false);
        }

        var evenBytes = TLanes.CreateHalfwords(0xff);
        var even = TLanes.MultiplyAddHalves(x.A & evenBytes, x.B & evenBytes);
        return even + TLanes.MultiplyAddHalves((x.A >>> 8) & evenBytes, (x.B >>> 8) & evenBytes);
    }

    /// <summary>
    /// The host's sum of two products saturates at 16 bits, so each byte's top bit is multiplied apart.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static TLanes WithSigned(TLanes other, TLanes signed, bool isOtherSigned)
    {
        var low = TLanes.MultiplyAddBytes(other & TLanes.CreateHalfwords(0x7f7f), signed);
        var top = TLanes.MultiplyAddBytes(other & TLanes.CreateHalfwords(0x8080), signed);
        return isOtherSigned ? low - top : low + top;
    }
}
