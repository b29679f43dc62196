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

        for (int i = 0; i < term.Operands.Length; i++)
        {
            AddPart(term.Operands[i], term.Factors[i] * factor);
        }

        return Add(term.Number * factor);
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
