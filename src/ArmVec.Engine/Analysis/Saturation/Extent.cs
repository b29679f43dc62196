namespace ArmVec.Analysis;

/// <summary>The smallest and largest of some numbers; the default has none.</summary>
internal readonly record struct Extent(BigInteger Minimum, BigInteger Maximum, bool HasValues)
{
    public bool IsEmpty => !HasValues;

    public bool Varies => Minimum != Maximum;

    public Extent With(BigInteger value) =>
        HasValues ? new(BigInteger.Min(Minimum, value), BigInteger.Max(Maximum, value), true) : new(value, value, true);
}
