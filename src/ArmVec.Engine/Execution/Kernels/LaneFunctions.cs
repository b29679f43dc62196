using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using ArmVec.Semantics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

/// <summary>What a host does far better to one number than vectors can to many.</summary>
internal interface ILaneFunction
{
    static abstract ulong Of(ulong a, ulong b, ulong c, int bits);
}

/// <summary>a / b toward zero, and 0 where b is.</summary>
internal readonly struct Quotient<TSigned> : ILaneFunction
    where TSigned : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static ulong Of(ulong a, ulong b, ulong c, int bits)
    {
        // The host's division traps on a divisor of 0, and on the smallest number over -1.
        if (b == 0 || (TSigned.IsOn && b == ulong.MaxValue >> (64 - bits)))
        {
            return a * b;
        }

        if (bits == 32)
        {
            return TSigned.IsOn ? (ulong)((int)a / (int)b) : (uint)a / (uint)b;
        }

        return TSigned.IsOn ? (ulong)((long)a / (long)b) : a / b;
    }
}

/// <summary>URECPE or URSQRTE, which depend on a word's top nine bits.</summary>
internal readonly struct Estimate<TRoot> : ILaneFunction
    where TRoot : struct, IOption
{
    private const int BitsBelow = 23;

    private static readonly uint[] Table = [.. Enumerable.Range(0, 1 << (32 - BitsBelow)).Select(FromMeaning)];

    [MethodImpl(AggressiveInlining)]
    public static ulong Of(ulong a, ulong b, ulong c, int bits) => Table[a >> BitsBelow];

    private static uint FromMeaning(int top)
    {
        var value = new ShortNumber((long)top << BitsBelow);
        var estimate = TRoot.IsOn
            ? BitFunctions<ShortNumber>.ReciprocalRootEstimate(value)
            : BitFunctions<ShortNumber>.ReciprocalEstimate(value);
        return (uint)estimate.Value;
    }
}

/// <summary>
/// <see cref="DepositBits{TLanes}"/> on 64 bits of lanes at once. c is the <see cref="LowOnes{TLanes}"/> of b.
/// </summary>
internal readonly struct HostDeposit : ILaneFunction
{
    [MethodImpl(AggressiveInlining)]
    public static ulong Of(ulong a, ulong b, ulong c, int bits) => Move(a, from: c, to: b);

    [MethodImpl(AggressiveInlining)]
    public static ulong Move(ulong value, ulong from, ulong to) =>
        Bmi2.X64.ParallelBitDeposit(Bmi2.X64.ParallelBitExtract(value, from), to);
}

/// <summary><see cref="ExtractBits{TLanes, TGrouping}"/> in the same way.</summary>
internal readonly struct HostExtract<TGrouping> : ILaneFunction
    where TGrouping : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static ulong Of(ulong a, ulong b, ulong c, int bits) =>
        HostDeposit.Move(a, from: b, to: c) | (TGrouping.IsOn ? HostDeposit.Move(a, from: ~b, to: ~c) : 0);
}

/// <summary>One half of the product of 64-bit lanes without carries.</summary>
internal readonly struct HostPolynomial<THigh> : ILaneFunction
    where THigh : struct, IOption
{
    [MethodImpl(AggressiveInlining)]
    public static ulong Of(ulong a, ulong b, ulong c, int bits)
    {
        var product = Pclmulqdq.CarrylessMultiply(Vector128.CreateScalarUnsafe(a), Vector128.CreateScalarUnsafe(b), 0);
        return THigh.IsOn ? product.GetElement(1) : product.ToScalar();
    }
}
