namespace ArmVec.Symbolic;

/// <summary>
/// Narrows the bounds of a sum whose operands have a source in common. A shift to the right is a division with a small
/// error, so in a Barrett reduction the input nearly cancels against its own quotient.
/// </summary>
internal sealed class LinearBounds
{
    private const int MostExpansions = 24;
    private const int MostParts = 32;

    // The sum times 2 to the scale is the rest, plus each part times its factor.
    private readonly Dictionary<Term, BigInteger> parts = [];
    private Interval rest;
    private int scale;
    private bool hasCancelled;

    public static Interval Narrow(Term sum, Interval bounds)
    {
        if (sum.Operands.Length is < 2 or > MostParts || !Array.Exists(sum.Operands, IsLinear))
        {
            return bounds;
        }

        var linear = new LinearBounds();
        linear.Expand(sum, factor: 1);
        for (int i = 0; i < MostExpansions && linear.parts.Count <= MostParts && linear.ExpandNewest(); i++)
        {
            if (linear.hasCancelled)
            {
                bounds = bounds.Intersect(linear.Bounds());
            }
        }

        return bounds;
    }

    private static bool IsLinear(Term term) => term.Kind is TermKind.Sum or TermKind.Bounded || term.FixedShift > 0;

    /// <summary>The newest part goes first, since it alone can be made of the others.</summary>
    private bool ExpandNewest()
    {
        if (parts.Keys.Where(IsLinear).MaxBy(part => part.Id) is not { } newest)
        {
            return false;
        }

        parts.Remove(newest, out var factor);
        Expand(newest, factor);
        return true;
    }

    private void Expand(Term term, BigInteger factor)
    {
        if (term.FixedShift is { } count)
        {
            Rescale(count);
            rest += Interval.OfBits(count, signed: false) * -factor;
            Add(term.Operands[0], factor);
        }
        else if (term.Kind == TermKind.Bounded)
        {
            Add(term.Operands[0], factor);
        }
        else
        {
            rest += Interval.Of(term.Number * factor);
            for (int i = 0; i < term.Operands.Length; i++)
            {
                Add(term.Operands[i], term.Factors[i] * factor);
            }
        }
    }

    private void Add(Term part, BigInteger factor)
    {
        hasCancelled |= parts.TryGetValue(part, out var earlier);
        parts[part] = earlier + factor;
    }

    private void Rescale(int bits)
    {
        scale += bits;
        rest *= BigInteger.One << bits;
        foreach (var part in parts.Keys)
        {
            parts[part] <<= bits;
        }
    }

    private Interval Bounds()
    {
        var scaled = rest;
        foreach (var (part, factor) in parts)
        {
            scaled += part.Bounds * factor;
        }

        var roundedUp = -(-scaled.Minimum >> scale);
        return new(roundedUp, scaled.Maximum >> scale);
    }
}
