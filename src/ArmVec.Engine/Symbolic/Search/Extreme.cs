namespace ArmVec.Symbolic;

/// <summary>What is known of a term's highest value.</summary>
/// <param name="Bound">No value is higher.</param>
/// <param name="Best">The highest that has been reached.</param>
/// <param name="Matters">Nobody asks how far below this the highest value is, or how far above.</param>
internal sealed record Extreme(BigInteger Bound, Peak Best, Interval Matters)
{
    public BigInteger Enough => BigInteger.Min(Bound, Matters.Maximum);

    public bool IsSettled => Best.Value >= Enough || Bound <= Matters.Minimum;

    public Extreme BoundedBy(BigInteger bound) => this with { Bound = BigInteger.Min(Bound, bound) };

    public Extreme Reaching(Peak? peak) => this with { Best = Peak.Higher(Best, peak) };

    /// <summary>After a search of all cases, which stops early only at a value that is enough.</summary>
    public Extreme Ending(Peak highest) =>
        highest.Value >= Enough ? Reaching(highest) : Reaching(highest).BoundedBy(highest.Value);
}
