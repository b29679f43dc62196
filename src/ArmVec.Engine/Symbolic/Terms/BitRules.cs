namespace ArmVec.Symbolic;

/// <summary>
/// Makes bitwise terms. Masks become choices and fields become sums, since that is how other code says the same.
/// </summary>
internal static class BitRules
{
    private const int MostFields = 4;

    public static Term Complement(Term a) => ArithmeticRules.Subtract(-1, a);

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

        if (a.IsTruth && b.IsTruth)
        {
            return LogicRules.Both(a, b);
        }

        return ByChoice(a, b, And) ?? Masked(other, mask) ?? TermGraph.Commuting(TermKind.And, a, b);
    }

    public static Term Or(Term a, Term b)
    {
        var (other, mask) = a.IsConstant ? (b, a) : (a, b);
        if (mask == -1)
        {
            return mask;
        }

        if (a == b || mask == 0)
        {
            return other;
        }

        if (a.IsTruth && b.IsTruth)
        {
            return LogicRules.Either(a, b);
        }

        if ((ByChoice(a, b, Or) ?? SideBySide(a, b)) is { } simpler)
        {
            return simpler;
        }

        var rest = mask.IsConstant ? Masked(other, Complement(mask)) : null;
        return rest is null ? TermGraph.Commuting(TermKind.Or, a, b) : ArithmeticRules.Add(rest, mask);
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

        if (mask == -1 || (mask == 1 && other.IsTruth))
        {
            return ArithmeticRules.Subtract(mask, other);
        }

        if ((Cancelled(a, b) ?? Cancelled(b, a)) is { } rest)
        {
            return rest;
        }

        if (a.IsTruth && b.IsTruth)
        {
            return XorOfTruths(a, b);
        }

        return ByChoice(a, b, Xor)
            ?? SideBySide(a, b)
            ?? Flipped(other, mask)
            ?? TermGraph.Commuting(TermKind.Xor, a, b);
    }

    private static Term XorOfTruths(Term a, Term b)
    {
        if (LogicRules.Denied(a) is { } first)
        {
            return LogicRules.Not(Xor(first, b));
        }

        return LogicRules.Denied(b) is { } second
            ? LogicRules.Not(Xor(a, second))
            : TermGraph.Commuting(TermKind.Xor, a, b);
    }

    /// <summary>What is left of the first where it has the second in it already, perhaps under a mask.</summary>
    private static Term? Cancelled(Term outer, Term inner)
    {
        static Term? Without(Term whole, Term part) =>
            whole.Kind == TermKind.Xor && whole.Operands.Contains(part)
                ? Array.Find(whole.Operands, operand => operand != part)
                : null;
        if (outer.Kind != TermKind.Select)
        {
            return Without(outer, inner);
        }

        var branches = Array.ConvertAll(outer.Operands[1..], branch => branch == 0 ? inner : Without(branch, inner));
        return branches is [{ } ifTrue, { } ifFalse] ? ChoiceRules.Select(outer.Operands[0], ifTrue, ifFalse) : null;
    }

    private static Term? ByChoice(Term a, Term b, Func<Term, Term, Term> combine)
    {
        if (TwoValues.Of(a) is { } first && IsMask(first, b))
        {
            return first.Map(value => combine(value, b));
        }

        if (TwoValues.Of(b) is { } second && IsMask(second, a))
        {
            return second.Map(value => combine(a, value));
        }

        bool areHalves =
            a.Kind == TermKind.Select
            && b.Kind == TermKind.Select
            && a.Operands[0] == b.Operands[0]
            && (a.Operands[1].IsConstant || b.Operands[1].IsConstant)
            && (a.Operands[2].IsConstant || b.Operands[2].IsConstant);
        return areHalves
            ? ChoiceRules.Select(
                a.Operands[0],
                combine(a.Operands[1], b.Operands[1]),
                combine(a.Operands[2], b.Operands[2])
            )
            : null;
    }

    /// <summary>One bit that is put beside others is a field, not a mask.</summary>
    private static bool IsMask(TwoValues values, Term other) =>
        other.IsConstant || !(values.IfTrue ^ values.IfFalse).IsPowerOfTwo;

    private static Term? SideBySide(Term a, Term b) =>
        (PossibleBits(a) & PossibleBits(b)).IsZero ? ArithmeticRules.Add(a, b) : null;

    /// <summary>Any bit that is clear here is clear in every value of the term.</summary>
    private static BigInteger PossibleBits(Term term)
    {
        var form = LinearForm.Of(term);
        var separate = form.Number;
        bool overlap = false;
        foreach (var (part, factor) in form.Parts)
        {
            var bits = BitsUpTo(part.Bounds * factor) & (BigInteger.MinusOne << ArithmeticRules.TrailingZeros(factor));
            overlap |= !(separate & bits).IsZero;
            separate |= bits;
        }

        return overlap
            ? BitsUpTo(term.Bounds) & (BigInteger.MinusOne << ArithmeticRules.TrailingZeros(separate))
            : separate;
    }

    private static BigInteger BitsUpTo(Interval bounds) =>
        bounds.IsNatural ? (BigInteger.One << (bounds.Width - 1)) - 1 : -1;

    private static Term? Masked(Term term, Term mask)
    {
        if (!mask.IsConstant || term.IsConstant || Runs(mask.Number) is not { } runs)
        {
            return null;
        }

        var sum = new LinearForm();
        runs.ForEach(run => sum.Add(Field(term, run), BigInteger.One << run.Start));
        return sum.ToTerm();
    }

    /// <summary>Flipping a field takes it from its largest value.</summary>
    private static Term? Flipped(Term term, Term mask)
    {
        bool isOneField = mask.IsConstant && !term.IsConstant && Runs(mask.Number) is [_];
        return isOneField ? LinearForm.Of(term).Add(mask.Number).Add(Masked(term, mask)!, -2).ToTerm() : null;
    }

    private static Term Field(Term term, (int Start, int? Length) run)
    {
        var shifted = ShiftRules.Right(term, run.Start);
        return run.Length is { } bits ? WrapRules.Wrap(shifted, bits, signed: false) : shifted;
    }

    /// <summary>The runs of ones, or null if they are many. The last of a negative number has no length.</summary>
    private static List<(int Start, int? Length)>? Runs(BigInteger mask)
    {
        var runs = new List<(int, int?)>();
        while (!mask.IsZero && runs.Count < MostFields)
        {
            int start = ArithmeticRules.TrailingZeros(mask);
            var carried = mask + (BigInteger.One << start);
            runs.Add((start, carried.IsZero ? null : ArithmeticRules.TrailingZeros(carried) - start));
            mask &= carried;
        }

        return mask.IsZero ? runs : null;
    }
}
