namespace ArmVec.Symbolic;

/// <summary>A sum that is being put together. However it is, the same parts give the same term.</summary>
internal sealed class LinearForm
{
    // A longer sum stays one part of the next, so that a long chain of additions costs no more with each link.
    private const int MostPartsMerged = 256;

    private readonly List<(Term Term, BigInteger Factor)> parts = [];

    public BigInteger Number { get; private set; }

    /// <summary>In the graph's order, and none with a factor of 0.</summary>
    public IReadOnlyList<(Term Term, BigInteger Factor)> Parts => parts;

    public static LinearForm Of(Term term) => new LinearForm().Add(term, 1);

    public static LinearForm Difference(Term a, Term b) => Of(a).Add(b, -1);

    public static bool AreOpposite(Term a, Term b) => Of(a).Add(b, 1) is { Number.IsZero: true, Parts.Count: 0 };

    public LinearForm Add(BigInteger number)
    {
        Number += number;
        return this;
    }

    public LinearForm Add(Term term, BigInteger factor)
    {
        if (term.IsConstant)
        {
            return Add(term.Number * factor);
        }

        if (term.Kind != TermKind.Sum || term.Operands.Length > MostPartsMerged)
        {
            AddPart(term, factor);
            return this;
        }

        Merge(term, factor);

        return Add(term.Number * factor);
    }

    /// <summary>Drops the parts that another sum has too, with the same factors.</summary>
    public LinearForm Less(LinearForm shared)
    {
        var dropped = shared.parts.ToHashSet();
        parts.RemoveAll(dropped.Contains);
        return this;
    }

    /// <summary>The sum as a multiple of a term plus a number, if it is that and the multiple is not 0.</summary>
    public (BigInteger Slope, BigInteger Offset)? AsLineOf(Term term)
    {
        var other = Of(term);
        if (parts.Count == 0 || other.parts.Count != parts.Count)
        {
            return null;
        }

        var slope = parts[0].Factor / other.parts[0].Factor;
        bool isLine = parts.Zip(other.parts).All(pair => pair.First == (pair.Second.Term, pair.Second.Factor * slope));
        return isLine ? (slope, Number - (slope * other.Number)) : null;
    }

    /// <summary>
    /// Divided by what its factors have in common, and rounded down. That keeps it below 0 where it was.
    /// </summary>
    public LinearForm Reduced()
    {
        var divisor = parts.Aggregate(BigInteger.Zero, (common, part) =>
            BigInteger.GreatestCommonDivisor(common, part.Factor)
        );
        var remainder = new Interval(0, divisor - 1).Fold(Number);
        var reduced = new LinearForm().Add((Number - remainder) / divisor);
        parts.ForEach(part => reduced.parts.Add((part.Term, part.Factor / divisor)));
        return reduced;
    }

    public Term ToTerm()
    {
        if (parts.Count == 0)
        {
            return Term.Of(Number);
        }

        if (Number.IsZero && parts is [{ Factor.IsOne: true } only])
        {
            return only.Term;
        }

        Term[] operands = [.. parts.Select(part => part.Term)];
        return TermGraph.Make(TermKind.Sum, operands, Number, [.. parts.Select(part => part.Factor)]);
    }

    /// <summary>Both are in the graph's order, so one pass does.</summary>
    private void Merge(Term sum, BigInteger factor)
    {
        (Term Term, BigInteger Factor)[] own = [.. parts];
        parts.Clear();
        int next = 0;
        for (int i = 0; i < sum.Operands.Length; i++)
        {
            for (; next < own.Length && own[next].Term.Id <= sum.Operands[i].Id; next++)
            {
                parts.Add(own[next]);
            }

            AddPart(sum.Operands[i], sum.Factors[i] * factor);
        }

        parts.AddRange(own.AsSpan(next));
    }

    private void AddPart(Term term, BigInteger factor)
    {
        int at = parts.Count;
        while (at > 0 && parts[at - 1].Term.Id >= term.Id)
        {
            at--;
        }

        if (at < parts.Count && parts[at].Term == term)
        {
            factor += parts[at].Factor;
            parts.RemoveAt(at);
        }

        if (!factor.IsZero)
        {
            parts.Insert(at, (term, factor));
        }
    }
}
