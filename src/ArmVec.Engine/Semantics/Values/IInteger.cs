namespace ArmVec.Semantics;

/// <summary>
/// An unbounded integer in two's complement, as Arm's pseudocode has it. Meanings are written against this, so that
/// numbers and symbolic terms can both read them. A truth value is 0 or 1.
/// </summary>
internal interface IInteger<TSelf>
    where TSelf : struct, IInteger<TSelf>
{
    /// <summary>The value, where it does not depend on an unknown.</summary>
    BigInteger? Known { get; }

    static abstract implicit operator TSelf(int value);

    static abstract TSelf operator +(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a, TSelf b);

    static abstract TSelf operator *(TSelf a, TSelf b);

    /// <summary>Rounds toward zero, and gives 0 for a divisor of 0.</summary>
    static abstract TSelf operator /(TSelf a, TSelf b);

    static abstract TSelf operator &(TSelf a, TSelf b);

    static abstract TSelf operator |(TSelf a, TSelf b);

    static abstract TSelf operator ^(TSelf a, TSelf b);

    static abstract TSelf operator ~(TSelf a);

    /// <summary>The count is never negative, and at most one more than a lane's width.</summary>
    static abstract TSelf operator <<(TSelf a, TSelf count);

    /// <summary>Rounds down. The count is as for a left shift.</summary>
    static abstract TSelf operator >>(TSelf a, TSelf count);

    static abstract TSelf Of(BigInteger value);

    static abstract TSelf Less(TSelf a, TSelf b);

    static abstract TSelf Equal(TSelf a, TSelf b);

    static abstract TSelf Select(TSelf condition, TSelf ifTrue, TSelf ifFalse);

    // The rest follow from those above. Terms have their own, which keep what is known of a value's range.
    static virtual TSelf Minimum(TSelf a, TSelf b) => TSelf.Select(TSelf.Less(b, a), b, a);

    static virtual TSelf Maximum(TSelf a, TSelf b) => TSelf.Select(TSelf.Less(a, b), b, a);

    /// <summary>
    /// The same value, kept apart from others that it is added to, so that it can be taken out again.
    /// </summary>
    static virtual TSelf Sealed(TSelf a) => a;

    /// <summary>The same value, as it was before it was sealed.</summary>
    static virtual TSelf Opened(TSelf a) => a;

    /// <summary>Floating-point arithmetic on bits.</summary>
    static virtual TSelf Float(IFloatFunction function, ReadOnlySpan<TSelf> inputs)
    {
        var numbers = Array.ConvertAll(inputs.ToArray(), input => new Number(input.Known!.Value));
        return TSelf.Of(function.Evaluate(numbers));
    }

    /// <summary>The low bits, read as a number. Their count is always known.</summary>
    static virtual TSelf Wrap(TSelf a, TSelf bits, bool signed)
    {
        TSelf half = signed ? (TSelf)1 << (bits - 1) : 0;
        TSelf mask = ((TSelf)1 << bits) - 1;
        return ((a + half) & mask) - half;
    }
}
