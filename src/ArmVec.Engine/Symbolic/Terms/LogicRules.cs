namespace ArmVec.Symbolic;

/// <summary>Makes bitwise terms, comparisons and choices, each in the one form that its rules lead to.</summary>
internal static class LogicRules
{
    /// <summary>For an operation whose two operands may change places. The newer goes first.</summary>
    public static Term Commuting(TermKind kind, Term a, Term b)
    {
        if (a.IsConstant && b.IsConstant)
        {
            return Term.Of(TermValue<BigInteger>.Of(kind, a.Number, b.Number, 0));
        }

        return TermGraph.Make(kind, a.Id >= b.Id ? [a, b] : [b, a]);
    }

    public static Term Complement(Term a) => ArithmeticRules.Subtract(-1, a);

    public static Term Not(Term truth) => ArithmeticRules.Subtract(1, truth);

    public static Term And(Term a, Term b)
    {
        var (other, mask) = a.IsConstant ? (b, a) : (a, b);
        if (a == b || mask == -1)
        {
            return other;
        }

        if (mask == 0)
        {
            return 0;
        }

        bool isLowBits = mask.IsConstant && (mask.Number + 1).IsPowerOfTwo;
        return isLowBits
            ? ArithmeticRules.Wrap(other, (int)mask.Number.GetBitLength(), signed: false)
            : Commuting(TermKind.And, a, b);
    }

    public static Term Or(Term a, Term b)
    {
        var (other, mask) = a.IsConstant ? (b, a) : (a, b);
        if (mask == -1)
        {
            return mask;
        }

        return a == b || mask == 0 ? other : Commuting(TermKind.Or, a, b);
    }

    public static Term Xor(Term a, Term b)
    {
        var (other, mask) = a.IsConstant ? (b, a) : (a, b);
        if (a == b)
        {
            return 0;
        }

        if (mask == 0)
        {
            return other;
        }

        bool flipsAll = mask == -1 || (mask == 1 && other.IsTruth);
        return flipsAll ? ArithmeticRules.Subtract(mask, other) : Commuting(TermKind.Xor, a, b);
    }

    public static Term Minimum(Term a, Term b)
    {
        if (a == b || a.Bounds.Maximum <= b.Bounds.Minimum)
        {
            return a;
        }

        return b.Bounds.Maximum <= a.Bounds.Minimum ? b : Commuting(TermKind.Minimum, a, b);
    }

    public static Term Maximum(Term a, Term b)
    {
        if (a == b || a.Bounds.Minimum >= b.Bounds.Maximum)
        {
            return a;
        }

        return b.Bounds.Minimum >= a.Bounds.Maximum ? b : Commuting(TermKind.Maximum, a, b);
    }

    /// <summary>A comparison and its opposite share a term.</summary>
    public static Term Less(Term a, Term b)
    {
        var difference = ArithmeticRules.Subtract(a, b);
        if (difference.IsConstant)
        {
            return difference.Number.Sign < 0 ? 1 : 0;
        }

        return LeadsWithMinus(difference)
            ? Not(TermGraph.Make(TermKind.IsNegative, [Complement(difference)]))
            : TermGraph.Make(TermKind.IsNegative, [difference]);
    }

    public static Term Equal(Term a, Term b)
    {
        var difference = ArithmeticRules.Subtract(a, b);
        if (LeadsWithMinus(difference))
        {
            difference = ArithmeticRules.Subtract(b, a);
        }

        if (difference.IsConstant)
        {
            return difference.Number.IsZero ? 1 : 0;
        }

        return difference.IsTruth ? Not(difference) : TermGraph.Make(TermKind.IsZero, [difference]);
    }

    public static Term Select(Term condition, Term ifTrue, Term ifFalse)
    {
        if (!condition.IsTruth)
        {
            return Select(Equal(condition, 0), ifFalse, ifTrue);
        }

        if (condition.IsConstant)
        {
            return condition.Number.IsZero ? ifFalse : ifTrue;
        }

        if (condition is { Kind: TermKind.Sum, Number.IsOne: true, Operands: [{ IsTruth: true } opposite] })
        {
            return Select(opposite, ifFalse, ifTrue);
        }

        ifTrue = Given(condition, ifTrue, branch: 1);
        ifFalse = Given(condition, ifFalse, branch: 2);
        if (ifTrue.IsConstant && ifFalse.IsConstant)
        {
            return LinearForm.Of(ifFalse).Add(condition, ifTrue.Number - ifFalse.Number).ToTerm();
        }

        return ifTrue == ifFalse ? ifTrue : TermGraph.Make(TermKind.Select, [condition, ifTrue, ifFalse]);
    }

    private static bool LeadsWithMinus(Term term) => term.Kind == TermKind.Sum && term.Factors[0].Sign < 0;

    /// <summary>A second choice on the same condition has already been made.</summary>
    private static Term Given(Term condition, Term term, int branch) =>
        term.Kind == TermKind.Select && term.Operands[0] == condition ? term.Operands[branch] : term;
}
