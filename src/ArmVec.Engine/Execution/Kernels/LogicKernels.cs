using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

internal readonly struct XorThree<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => x.A ^ x.B ^ x.C;
}

internal readonly struct XorAndNot<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => x.A ^ (x.B & ~x.C);
}

/// <summary>The complement of b where a is set, else c.</summary>
internal readonly struct BitSelectInvertingFirst<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => (x.A & ~x.B) | (~x.A & x.C);
}

/// <summary>b in the lanes where a is not zero, else c.</summary>
internal readonly struct Choose<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => TLanes.Select(TLanes.Equal(x.A, default), x.C, x.B);
}

/// <summary>1 where a is zero.</summary>
internal readonly struct IsZero<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => TLanes.Equal(x.A, default) & TLanes.Create(1);
}

/// <summary>a XOR b, rotated right by less than a lane.</summary>
internal readonly struct XorThenRotate<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var value = x.A ^ x.B;
        return (value >>> x.Shift) | ((value + value) << (TLanes.Bits - 1 - x.Shift));
    }
}

/// <summary>a XOR b rotated left by one.</summary>
internal readonly struct RotateThenXor<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => x.A ^ ((x.B + x.B) | (x.B >>> (TLanes.Bits - 1)));
}

/// <summary>Reverses the bits of each byte.</summary>
internal readonly struct ReverseByteBits<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var pairs = Swap(x.A, 1, TLanes.Create(0x5555555555555555));
        var nibbles = Swap(pairs, 2, TLanes.Create(0x3333333333333333));
        return Swap(nibbles, 4, TLanes.Create(0x0f0f0f0f0f0f0f0f));
    }

    [MethodImpl(AggressiveInlining)]
    private static TLanes Swap(TLanes value, int bits, TLanes low) =>
        ((value >>> bits) & low) | ((value & low) << bits);
}

/// <summary>a + b, or a + NOT b, plus the low bit of c; or else the carry out of that sum.</summary>
internal readonly struct AddWithCarry<TLanes, TSubtracting, TCarryOut> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
    where TSubtracting : struct, IOption
    where TCarryOut : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var b = TSubtracting.IsOn ? ~x.B : x.B;
        var sum = x.A + b + (x.C & TLanes.Create(1));
        var carries = (x.A & b) | ((x.A | b) & ~sum);
        return TCarryOut.IsOn ? carries >>> (TLanes.Bits - 1) : sum;
    }
}
