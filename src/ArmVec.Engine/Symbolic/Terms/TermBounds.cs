namespace ArmVec.Symbolic;

/// <summary>Bounds on a term from bounds on its operands. They always hold, and need not be reached.</summary>
internal static class TermBounds
{
    /// <summary>For a term that is joining a graph, where more effort pays.</summary>
    public static Interval OfNew(Term term)
    {
        var bounds = Of(term, Array.ConvertAll(term.Operands, operand => operand.Bounds));
        if (term.Kind == TermKind.Sum)
        {
            return LinearBounds.Narrow(term, bounds);
        }

        return term.IsMagnitude ? bounds with { Minimum = BigInteger.Max(bounds.Minimum, 0) } : bounds;
    }

    public static Interval Of(Term term, ReadOnlySpan<Interval> operands)
    {
        var a = operands.Length > 0 ? operands[0] : default;
        var b = operands.Length > 1 ? operands[1] : default;
        return term.Kind switch
        {
            TermKind.Constant or TermKind.Input => term.Bounds,
            TermKind.Sum => Sum(term, operands),
            TermKind.Product when term.Operands[0] == term.Operands[1] => Square(a),
            TermKind.Product => Corners(a, b, (x, y) => x * y),
            TermKind.Quotient => Quotient(a, b),
            TermKind.And or TermKind.Or or TermKind.Xor when a.IsSingle && b.IsSingle => Interval.Of(
                TermValue<BigInteger>.Of(term.Kind, a.Minimum, b.Minimum, 0)
            ),
            TermKind.And => And(a, b),
            TermKind.Or => Either(a, b, lowest: BigInteger.Max(a.Minimum, b.Minimum)),
            TermKind.Xor => Either(a, b, lowest: 0),
            TermKind.ShiftLeft => Corners(a, b, (x, count) => x << (int)count),
            TermKind.ShiftRight => Corners(a, b, (x, count) => x >> (int)count),
            TermKind.Unsigned => Wrap(a, Interval.OfBits((int)term.Number, signed: false)),
            TermKind.Signed => Wrap(a, Interval.OfBits((int)term.Number, signed: true)),
            TermKind.Minimum => new(BigInteger.Min(a.Minimum, b.Minimum), BigInteger.Min(a.Maximum, b.Maximum)),
            TermKind.Maximum => new(BigInteger.Max(a.Minimum, b.Minimum), BigInteger.Max(a.Maximum, b.Maximum)),
            TermKind.IsNegative => Truth(always: a.Maximum.Sign < 0, sometimes: a.Minimum.Sign < 0),
            TermKind.IsZero => Truth(always: a == default, sometimes: a.Contains(0)),
            TermKind.Select when a.IsSingle => a.Minimum.IsZero ? operands[2] : b,
            TermKind.Select => b.Union(operands[2]),
            TermKind.Bounded => a,
            TermKind.Float => FloatBounds.Of(FloatRules.FunctionOf(term), operands),
        };
    }

    private static Interval Truth(bool always, bool sometimes) => new(always ? 1 : 0, sometimes ? 1 : 0);

    private static Interval Sum(Term sum, ReadOnlySpan<Interval> operands)
    {
        var bounds = Interval.Of(sum.Number);
        for (int i = 0; i < operands.Length; i++)
        {
            bounds += operands[i] * sum.Factors[i];
        }

        return bounds;
    }

    /// <summary>For a function that moves one way in each operand while the other stays.</summary>
    private static Interval Corners(Interval a, Interval b, Func<BigInteger, BigInteger, BigInteger> function) =>
        Interval.Around(
            function(a.Minimum, b.Minimum),
            function(a.Minimum, b.Maximum),
            function(a.Maximum, b.Minimum),
            function(a.Maximum, b.Maximum)
        );

    private static Interval Square(Interval a)
    {
        var smallest = a.Nearest(0);
        return Interval.Around(smallest * smallest, a.Minimum * a.Minimum, a.Maximum * a.Maximum);
    }

    private static Interval Quotient(Interval a, Interval b)
    {
        if (!b.Contains(0))
        {
            return Corners(a, b, (x, y) => x / y);
        }

        // The divisors 1 and -1 go furthest.
        var divisors = b.Intersect(new(-1, 1));
        return Corners(a, divisors, (x, y) => x * y);
    }

    private static Interval And(Interval a, Interval b)
    {
        if (a.IsNatural && b.IsNatural)
        {
            return new(0, BigInteger.Min(a.Maximum, b.Maximum));
        }

        if (a.IsNatural || b.IsNatural)
        {
            return new(0, a.IsNatural ? a.Maximum : b.Maximum);
        }

        return Interval.OfBits(a.Union(b).Width, signed: true);
    }

    private static Interval Either(Interval a, Interval b, BigInteger lowest)
    {
        var allBits = Interval.OfBits(a.Union(b).Width, signed: true);
        if (!a.IsNatural || !b.IsNatural)
        {
            return allBits;
        }

        return new(lowest, BigInteger.Min(allBits.Maximum, a.Maximum + b.Maximum));
    }

    private static Interval Wrap(Interval a, Interval lane)
    {
        var lowest = lane.Fold(a.Minimum);
        var moved = new Interval(lowest, lowest + a.Count - 1);
        return lane.Contains(moved) ? moved : lane;
    }
}
