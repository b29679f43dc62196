namespace ArmVec.Semantics;

/// <summary>
/// A known integer of up to 128 bits, which costs no allocation. It serves derivations, whose values stay within 65.
/// </summary>
internal readonly record struct ShortNumber(Int128 Value) : IInteger<ShortNumber>
{
    public BigInteger? Known => Value;

    public static implicit operator ShortNumber(int value) => new(value);

    public static ShortNumber operator +(ShortNumber a, ShortNumber b) => new(a.Value + b.Value);

    public static ShortNumber operator -(ShortNumber a, ShortNumber b) => new(a.Value - b.Value);

    public static ShortNumber operator *(ShortNumber a, ShortNumber b) => new(a.Value * b.Value);

    public static ShortNumber operator /(ShortNumber a, ShortNumber b) =>
        b.Value == 0 ? default : new(a.Value / b.Value);

    public static ShortNumber operator &(ShortNumber a, ShortNumber b) => new(a.Value & b.Value);

    public static ShortNumber operator |(ShortNumber a, ShortNumber b) => new(a.Value | b.Value);

    public static ShortNumber operator ^(ShortNumber a, ShortNumber b) => new(a.Value ^ b.Value);

    public static ShortNumber operator ~(ShortNumber a) => new(~a.Value);

    public static ShortNumber operator <<(ShortNumber a, ShortNumber count) => new(a.Value << (int)count.Value);

    public static ShortNumber operator >>(ShortNumber a, ShortNumber count) => new(a.Value >> (int)count.Value);

    public static ShortNumber Of(BigInteger value) => new((Int128)value);

    public static ShortNumber Less(ShortNumber a, ShortNumber b) => a.Value < b.Value ? 1 : 0;

    public static ShortNumber Equal(ShortNumber a, ShortNumber b) => a.Value == b.Value ? 1 : 0;

    public static ShortNumber Select(ShortNumber condition, ShortNumber ifTrue, ShortNumber ifFalse) =>
        condition.Value == 0 ? ifFalse : ifTrue;
}
