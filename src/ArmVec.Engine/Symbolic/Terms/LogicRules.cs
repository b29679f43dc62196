namespace ArmVec.Symbolic;

/// <summary>Makes comparisons and joins their truths, each in the one form that its rules lead to.</summary>
internal static class LogicRules
{
    public static Term Not(Term truth) => ArithmeticRules.Subtract(1, truth);

    /// <summary>The truth that this one is the opposite of, if it is written so.</summary>
    public static Term? Denied(Term truth) =>
        TwoValues.Of(truth) is { IfFalse.IsOne: true, IfTrue.IsZero: true } values ? values.Condition : null;

    public static Term Both(Term a, Term b)
    {
        if (a == b || a == 0 || b == 1)
        {
            return a;
        }

        if (b == 0 || a == 1)
        {
            return b;
        }

        if (Denied(a) == b || Denied(b) == a)
        {
            return 0;
        }

        return Strict(a, b) ?? Strict(b, a) ?? TermGraph.Commuting(TermKind.And, a, b);
    }

    public static Term Either(Term a, Term b) => Not(Both(Not(a), Not(b)));

    /// <summary>A comparison and its opposite share a term.</summary>
    public static Term Less(Term a, Term b)
    {
        var difference = ArithmeticRules.Subtract(a, b);
        if (difference.Bounds.Maximum.Sign < 0 || difference.Bounds.IsNatural)
        {
            return difference.Bounds.IsNatural ? 0 : 1;
        }

        if (TwoValues.Of(difference) is { } values)
        {
            return values.Map(value => Less(value, 0));
        }

        var reduced = LinearForm.Of(difference).Reduced().ToTerm();
        return LeadsWithMinus(reduced)
            ? Not(TermGraph.Make(TermKind.IsNegative, [ArithmeticRules.Subtract(-1, reduced)]))
            : TermGraph.Make(TermKind.IsNegative, [reduced]);
    }

    public static Term Equal(Term a, Term b)
    {
        var difference = ArithmeticRules.Subtract(a, b);
        if (difference.IsConstant)
        {
            return difference.Number.IsZero ? 1 : 0;
        }

        if (TwoValues.Of(difference) is { } values)
        {
            return values.Map(value => Equal(value, 0));
        }

        if (difference.IsWrap && difference.Operands[0].Bounds.Magnitude < BigInteger.One << (int)difference.Number)
        {
            return Equal(difference.Operands[0], 0);
        }

        return TermGraph.Make(
            TermKind.IsZero,
            [LeadsWithMinus(difference) ? ArithmeticRules.Scale(difference, -1) : difference]
        );
    }

    /// <summary>A term that is negative exactly where a comparison holds; null for any other truth.</summary>
    public static Term? NegativeWhere(Term truth) =>
        (truth, Denied(truth)) switch
        {
            ({ Kind: TermKind.IsNegative }, _) => truth.Operands[0],
            (_, { Kind: TermKind.IsNegative } opposite) => ArithmeticRules.Subtract(-1, opposite.Operands[0]),
            _ => null,
        };

    private static bool LeadsWithMinus(Term term) => term.Kind == TermKind.Sum && term.Factors[0].Sign < 0;

    /// <summary>Flags say "greater" as "not less, and not equal".</summary>
    private static Term? Strict(Term order, Term unequal)
    {
        if (Denied(unequal) is not { Kind: TermKind.IsZero } equal || NegativeWhere(order) is not { } negative)
        {
            return null;
        }

        var line = LinearForm.Of(equal.Operands[0]).AsLineOf(negative);
        return line is { } known && known.Offset == known.Slope ? Less(negative, -1) : null;
    }
}
