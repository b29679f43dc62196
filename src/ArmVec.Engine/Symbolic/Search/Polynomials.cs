namespace ArmVec.Symbolic;

/// <summary>
/// Multiplies terms out, modulo a lane's size. That shows a signed product to have an unsigned one's low bits, and
/// a(b + c) to be ab + ac.
/// </summary>
internal sealed class Polynomials
{
    private const int MostMonomials = 1024;
    private const int HighestDegree = 8;
    private const int DeepestNesting = 32;

    private readonly int bits;
    private readonly BigInteger mask;
    private readonly Dictionary<Term, Dictionary<Monomial, BigInteger>> expanded = [];

    private Polynomials(int bits)
    {
        this.bits = bits;
        mask = (BigInteger.One << bits) - 1;
    }

    /// <summary>True proves that the terms always have the same low bits. False proves nothing.</summary>
    public static bool Agree(Term a, Term b, int bits) =>
        new Polynomials(bits).Expand(ArithmeticRules.Subtract(a, b), depth: 0).Count == 0;

    private static Dictionary<Monomial, BigInteger> Alone(Term term) => new() { [new([term.Id])] = 1 };

    private Dictionary<Monomial, BigInteger> Expand(Term term, int depth)
    {
        if (!expanded.TryGetValue(term, out var polynomial))
        {
            polynomial = depth < DeepestNesting || term.IsConstant ? ExpandOperands(term, depth + 1) : null;
            polynomial ??= Alone(term);
            expanded[term] = polynomial;
        }

        return polynomial;
    }

    private Dictionary<Monomial, BigInteger>? ExpandOperands(Term term, int depth)
    {
        if (term.IsWrap && term.Number >= bits)
        {
            return Expand(term.Operands[0], depth);
        }

        if (term.Kind == TermKind.Product)
        {
            return Multiply(Expand(term.Operands[0], depth), Expand(term.Operands[1], depth));
        }

        return term.Kind is TermKind.Sum or TermKind.Constant ? ExpandSum(term, depth) : null;
    }

    private Dictionary<Monomial, BigInteger>? ExpandSum(Term term, int depth)
    {
        var sum = new Dictionary<Monomial, BigInteger>();
        Add(sum, new([]), term.Number);
        for (int i = 0; i < term.Operands.Length; i++)
        {
            foreach (var (monomial, factor) in Expand(term.Operands[i], depth))
            {
                Add(sum, monomial, factor * term.Factors[i]);
            }
        }

        return sum.Count <= MostMonomials ? sum : null;
    }

    private Dictionary<Monomial, BigInteger>? Multiply(
        Dictionary<Monomial, BigInteger> a,
        Dictionary<Monomial, BigInteger> b
    )
    {
        if (a.Count * b.Count > MostMonomials)
        {
            return null;
        }

        var product = new Dictionary<Monomial, BigInteger>();
        foreach (var (first, firstFactor) in a)
        {
            foreach (var (second, secondFactor) in b)
            {
                Add(product, new([.. first.Ids.Concat(second.Ids).Order()]), firstFactor * secondFactor);
            }
        }

        return product.Keys.All(monomial => monomial.Ids.Length <= HighestDegree) ? product : null;
    }

    private void Add(Dictionary<Monomial, BigInteger> polynomial, Monomial monomial, BigInteger factor)
    {
        polynomial.Remove(monomial, out var earlier);
        var sum = (earlier + factor) & mask;
        if (!sum.IsZero)
        {
            polynomial[monomial] = sum;
        }
    }

    /// <summary>A product of terms, by their places in the graph and in that order.</summary>
    private sealed record Monomial(int[] Ids)
    {
        public bool Equals(Monomial? other) => Ids.AsSpan().SequenceEqual(other?.Ids);

        public override int GetHashCode() => Ids.Aggregate(0, HashCode.Combine);
    }
}
