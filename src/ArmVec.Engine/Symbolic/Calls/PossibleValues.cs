namespace ArmVec.Symbolic;

/// <summary>Lists the addresses that a term may stand for.</summary>
internal static class PossibleValues
{
    private const int DeepestChoice = 16;

    /// <summary>In order. Some of them may never be reached.</summary>
    /// <exception cref="ArmVecException">They are too many.</exception>
    public static long[] Of(Term term, CallPath path)
    {
        var values = new SortedSet<BigInteger>();
        if (!TryAdd(term, path, values, depth: 0))
        {
            throw Limits.Exceeded(
                "uses an address that depends on an input, "
                    + Invariant($"with more than {Limits.TableEntries:N0} possible values.")
            );
        }

        return [.. values.Select(value => (long)value)];
    }

    private static bool TryAdd(Term term, CallPath path, SortedSet<BigInteger> values, int depth)
    {
        var form = LinearForm.Of(term);
        if (depth < DeepestChoice && Branches(form) is { } branches)
        {
            return Array.TrueForAll(branches, branch => TryAdd(branch, path, values, depth + 1));
        }

        var stride = form.Parts.Aggregate(BigInteger.Zero, (common, part) =>
            BigInteger.GreatestCommonDivisor(common, part.Factor)
        );
        stride = BigInteger.Max(stride, 1);
        var bounds = form
            .Parts.Aggregate(Interval.Of(form.Number), (sum, part) => sum + (path.BoundsOf(part.Term) * part.Factor))
            .Intersect(term.Bounds);
        var first = new Interval(bounds.Minimum, bounds.Minimum + stride - 1).Fold(form.Number);
        for (var value = first; value <= bounds.Maximum && values.Count <= Limits.TableEntries; value += stride)
        {
            values.Add(Interval.OfBits(64, signed: true).Fold(value));
        }

        return values.Count <= Limits.TableEntries;
    }

    /// <summary>The sum with each branch in place of its widest part, if that part is a choice.</summary>
    private static Term[]? Branches(LinearForm form)
    {
        if (form.Parts.Count == 0)
        {
            return null;
        }

        var (widest, factor) = form.Parts.MaxBy(part => (part.Term.Bounds * part.Factor).Count);
        Term[]? branches = widest switch
        {
            { Kind: TermKind.Select } => widest.Operands[1..],
            { IsTruth: true } when BigInteger.Abs(factor) > Limits.TableEntries => [0, 1],
            _ => null,
        };
        var whole = form.ToTerm();
        return branches is null
            ? null
            : Array.ConvertAll(branches, branch =>
                LinearForm.Of(whole).Add(widest, -factor).Add(branch, factor).ToTerm()
            );
    }
}
