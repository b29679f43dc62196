using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Emulation;

/// <summary>A register, extended and shifted left, with some bits flipped. A constant flips those of zero.</summary>
internal readonly struct SecondOperand(Extension extension, int leftShift, ulong flipped)
{
    /// <summary>Its bits above the instruction's width mean nothing.</summary>
    [MethodImpl(AggressiveInlining)]
    public ulong Of(ulong register) => (extension.Of(register) << leftShift) ^ flipped;
}

internal readonly struct SumStage(SecondOperand second, ulong carry, ulong mask) : IScalarStage
{
    [MethodImpl(AggressiveInlining)]
    public void Run(ref ulong result, ref ulong n, ref ulong m, ref ulong unused) =>
        result = (n + second.Of(m) + carry) & mask;
}

/// <summary>AND, OR and exclusive OR, each as the bits that are set on both sides and those set on one.</summary>
internal readonly struct LogicStage(SecondOperand second, ulong ofBoth, ulong ofOne) : IScalarStage
{
    [MethodImpl(AggressiveInlining)]
    public void Run(ref ulong result, ref ulong n, ref ulong m, ref ulong unused)
    {
        ulong other = second.Of(m);
        result = (n & other & ofBoth) | ((n ^ other) & ofOne);
    }
}

/// <summary>
/// Nearly every loop ends in this. With both values at the top of 64 bits, the flags are plain comparisons.
/// </summary>
internal readonly struct CompareStage(SecondOperand complement, int unusedBits) : IScalarStage
{
    [MethodImpl(AggressiveInlining)]
    public void Run(ref ulong result, ref ulong n, ref ulong m, ref ulong flags)
    {
        ulong left = n << unusedBits;
        ulong right = ~complement.Of(m) << unusedBits;
        result = (left - right) >> unusedBits;
        flags = Conditions.OfDifference(left, right);
    }
}

/// <summary>Shifts by a constant and extensions are these too.</summary>
internal readonly struct BitFieldStage(int from, Extension field, int to, ulong kept, ulong mask) : IScalarStage
{
    [MethodImpl(AggressiveInlining)]
    public void Run(ref ulong result, ref ulong n, ref ulong unused, ref ulong alsoUnused) =>
        result = (result & kept) | ((field.Of(n >> from) << to) & mask);
}

internal readonly struct ConditionBranchStage(ulong condition, ulong target) : IScalarStage
{
    [MethodImpl(AggressiveInlining)]
    public void Run(ref ulong next, ref ulong flags, ref ulong unused, ref ulong alsoUnused)
    {
        if (Conditions.Holds(condition, flags))
        {
            next = target;
        }
    }
}

internal readonly struct BitsBranchStage(ulong tested, bool ifZero, ulong target) : IScalarStage
{
    [MethodImpl(AggressiveInlining)]
    public void Run(ref ulong next, ref ulong n, ref ulong unused, ref ulong alsoUnused)
    {
        bool isZero = (n & tested) == 0;
        if (isZero == ifZero)
        {
            next = target;
        }
    }
}
