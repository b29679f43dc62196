using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>What is known of a term's highest value.</summary>
/// <param name="Bound">No value is higher.</param>
/// <param name="Reached">The highest that has been reached; null if there was no time to try.</param>
/// <param name="Inputs">The inputs that reach it.</param>
internal sealed record Highest(BigInteger Bound, BigInteger? Reached, Dictionary<Term, BigInteger> Inputs)
{
    /// <summary>Over several lanes.</summary>
    public static Highest Of(IEnumerable<Highest> lanes) =>
        lanes.Aggregate(
            (a, b) =>
                (b.Reached > a.Reached || a.Reached is null ? b : a) with
                {
                    Bound = BigInteger.Max(a.Bound, b.Bound),
                }
        );
}

/// <summary>Finds terms' highest values, once for each shape.</summary>
internal sealed class Extremes(Deadline whole)
{
    private readonly Dictionary<(string Shape, Interval Matters), Extreme> found = [];

    /// <summary>Once the whole time has passed, a term's own bounds must do.</summary>
    public Highest Of(Term term, Deadline share, Interval? matters = null)
    {
        if (term.IsConstant)
        {
            return new(term.Number, term.Number, []);
        }

        if (term.Bounds.Maximum <= matters?.Minimum || whole.HasPassed())
        {
            return new(term.Bounds.Maximum, null, []);
        }

        var cone = new Cone([term]);
        var key = (cone.Shape, Matters: matters ?? term.Bounds);
        if (!found.TryGetValue(key, out var extreme))
        {
            extreme = Maximiser.Of(cone, key.Matters, share);
            found[key] = extreme;
        }

        return new(extreme.Bound, extreme.Best.Value, cone.Leaves.Zip(extreme.Best.At).ToDictionary());
    }
}
