namespace ArmVec.Semantics;

/// <summary>What a scalar instruction computes, before that is fitted to its register.</summary>
/// <param name="Numerator">The exact value, times 2 to the scale.</param>
/// <param name="Scale">The bits of fraction, which are dropped.</param>
/// <param name="Bits">The width of the result.</param>
/// <param name="IsSigned">How the result is read.</param>
/// <param name="Operands">The numbers that it is computed from, in the order of the text.</param>
internal sealed record ScalarValue<T>(T Numerator, T Scale, int Bits, bool IsSigned, T[] Operands)
    where T : struct, IInteger<T>
{
    public T Whole => Numerator >> Scale;

    public T Result => T.Wrap(Whole, Bits, IsSigned);

    /// <summary>How far the value lies outside the register's range. Where that is above 0, it wraps.</summary>
    public T Excess
    {
        get
        {
            var limits = LaneLimits.Of(Bits, IsSigned);
            return T.Maximum(Whole - T.Of(limits.Maximum), T.Of(limits.Minimum) - Whole);
        }
    }
}
