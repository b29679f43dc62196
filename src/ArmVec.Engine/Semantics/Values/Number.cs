using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ArmVec.Semantics;

/// <summary>An integer whose value is known.</summary>
internal readonly record struct Number(BigInteger Value) : IInteger<Number>
{
    public BigInteger? Known => Value;

    public static implicit operator Number(int value) => new(value);

    public static Number operator +(Number a, Number b) => new(a.Value + b.Value);

    public static Number operator -(Number a, Number b) => new(a.Value - b.Value);

    public static Number operator *(Number a, Number b) => new(a.Value * b.Value);

    public static Number operator /(Number a, Number b) => b.Value.IsZero ? default : new(a.Value / b.Value);

    public static Number operator &(Number a, Number b) => new(a.Value & b.Value);

    public static Number operator |(Number a, Number b) => new(a.Value | b.Value);

    public static Number operator ^(Number a, Number b) => new(a.Value ^ b.Value);

    public static Number operator ~(Number a) => new(~a.Value);

    public static Number operator <<(Number a, Number count) => new(a.Value << (int)count.Value);

    public static Number operator >>(Number a, Number count) => new(a.Value >> (int)count.Value);

    public static Number Of(BigInteger value) => new(value);

    public static Number Less(Number a, Number b) => a.Value < b.Value ? 1 : 0;

    public static Number Equal(Number a, Number b) => a.Value == b.Value ? 1 : 0;

    public static Number Select(Number condition, Number ifTrue, Number ifFalse) =>
        condition.Value.IsZero ? ifFalse : ifTrue;

    /// <summary>The same memory, since a number is nothing but its value.</summary>
    public static ReadOnlySpan<Number> Over(ReadOnlySpan<BigInteger> values)
    {
        ref var first = ref Unsafe.As<BigInteger, Number>(ref MemoryMarshal.GetReference(values));
        return MemoryMarshal.CreateReadOnlySpan(ref first, values.Length);
    }
}
