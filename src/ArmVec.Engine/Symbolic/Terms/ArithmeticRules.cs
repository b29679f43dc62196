namespace ArmVec.Symbolic;

/// <summary>Makes sums and products, each in the one form that its rules lead to.</summary>
internal static class ArithmeticRules
{
    public static Term Add(Term a, Term b) => AddTimes(a, b, 1);

    public static Term Subtract(Term a, Term b) => AddTimes(a, b, -1);

    public static Term Scale(Term a, BigInteger factor) => AddTimes(0, a, factor);

    /// <summary>Constant factors come out in front, so that a doubled product and a plain one share a term.</summary>
    public static Term Multiply(Term a, Term b)
    {
        if (a.IsConstant || b.IsConstant)
        {
            return a.IsConstant ? Scale(b, a.Number) : Scale(a, b.Number);
        }

        var (first, firstFactor) = WithoutFactor(a);
        var (second, secondFactor) = WithoutFactor(b);
        if (first.IsConstant || second.IsConstant)
        {
            return Scale(Multiply(first, second), firstFactor * secondFactor);
        }

        if (first == second && first.IsMagnitude)
        {
            return Scale(Multiply(first.Operands[0], first.Operands[0]), firstFactor * secondFactor);
        }

        return Scale(TermGraph.Commuting(TermKind.Product, first, second), firstFactor * secondFactor);
    }

    public static Term Divide(Term a, Term b)
    {
        if (a.IsConstant && b.IsConstant)
        {
            return Term.Of(TermValue<BigInteger>.Of(TermKind.Quotient, a.Number, b.Number, 0));
        }

        return TermGraph.Make(TermKind.Quotient, [a, b]);
    }

    public static int TrailingZeros(BigInteger factor) => (int)BigInteger.TrailingZeroCount(factor);

    private static Term AddTimes(Term a, Term b, BigInteger factor) =>
        a.IsConstant && b.IsConstant
            ? Term.Of(a.Number + (b.Number * factor))
            : WrapRules.Rejoined(LinearForm.Of(a).Add(b, factor));

    private static (Term Term, BigInteger Factor) WithoutFactor(Term term)
    {
        if (term.Kind != TermKind.Sum)
        {
            return (term, 1);
        }

        var divisor = term.Factors.Aggregate(term.Number, BigInteger.GreatestCommonDivisor) * term.Factors[0].Sign;
        var rest = new LinearForm().Add(term.Number / divisor);
        for (int i = 0; i < term.Operands.Length; i++)
        {
            rest.Add(term.Operands[i], term.Factors[i] / divisor);
        }

        return (rest.ToTerm(), divisor);
    }
}
