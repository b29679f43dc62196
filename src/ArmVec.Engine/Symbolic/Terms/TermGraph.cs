namespace ArmVec.Symbolic;

/// <summary>Keeps each term once, and gives it its bounds. It is for one thread.</summary>
internal sealed class TermGraph
{
    private readonly Dictionary<Term, Term> known = new(new SameParts());
    private readonly List<Term> terms = [];

    /// <summary>Every term, after its operands.</summary>
    public IReadOnlyList<Term> Terms => terms;

    /// <summary>The operands of all terms. Long sums take more memory than their number shows.</summary>
    public long Parts { get; private set; }

    /// <summary>The term with these parts, as it is. At least one operand must not be a constant.</summary>
    public static Term Make(TermKind kind, Term[] operands, BigInteger number = default, BigInteger[]? factors = null)
    {
        var graph = Array.Find(operands, operand => !operand.IsConstant)!.Graph!;
        var draft = Term.Draft(kind, operands, number, factors ?? []);
        if (!graph.known.TryGetValue(draft, out var term))
        {
            term = graph.Add(draft, TermBounds.OfNew(draft));
            graph.known[draft] = term;
        }

        return term;
    }

    /// <summary>For an operation whose two operands may change places. The newer goes first.</summary>
    public static Term Commuting(TermKind kind, Term a, Term b)
    {
        if (a.IsConstant && b.IsConstant)
        {
            return Term.Of(TermValue<BigInteger>.Of(kind, a.Number, b.Number, 0));
        }

        return Make(kind, a.Id >= b.Id ? [a, b] : [b, a]);
    }

    /// <summary>The same value as one opaque term, which keeps bounds that have been proved for it.</summary>
    public static Term Bounded(Term term, Interval bounds) =>
        term.Graph?.Add(Term.Draft(TermKind.Bounded, [term], 0, []), bounds) ?? term;

    public Term Input(InputLane lane, Interval bounds) => Add(Term.DraftInput(lane), bounds);

    private Term Add(Term draft, Interval bounds)
    {
        if (bounds.IsSingle)
        {
            return Term.Of(bounds.Minimum);
        }

        draft.Join(this, terms.Count, bounds);
        terms.Add(draft);
        Parts += draft.Operands.Length;
        return draft;
    }

    private sealed class SameParts : IEqualityComparer<Term>
    {
        public bool Equals(Term? x, Term? y) =>
            x!.Kind == y!.Kind
            && x.Number == y.Number
            && x.Operands.AsSpan().SequenceEqual(y.Operands)
            && x.Factors.AsSpan().SequenceEqual(y.Factors);

        public int GetHashCode(Term term)
        {
            var hash = default(HashCode);
            hash.Add((int)term.Kind);
            hash.Add(term.Number.GetHashCode());
            foreach (var operand in term.Operands)
            {
                hash.Add(operand.GetHashCode());
            }

            foreach (var factor in term.Factors)
            {
                hash.Add(factor.GetHashCode());
            }

            return hash.ToHashCode();
        }
    }
}
