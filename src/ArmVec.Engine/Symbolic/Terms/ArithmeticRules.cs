namespace ArmVec.Symbolic;

/// <summary>Makes sums, products, shifts and wraps, each in the one form that its rules lead to.</summary>
internal static class ArithmeticRules
{
    // One more than the widest lane, which is as far as a meaning shifts by a count that it does not know.
    private const int LongestShift = 65;

    public static Term Add(Term a, Term b) => LinearForm.Of(a).Add(b, 1).ToTerm();

    public static Term Subtract(Term a, Term b) => LinearForm.Difference(a, b).ToTerm();

    public static Term Scale(Term a, BigInteger factor) => new LinearForm().Add(a, factor).ToTerm();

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

        return Scale(LogicRules.Commuting(TermKind.Product, first, second), firstFactor * secondFactor);
    }

    public static Term Divide(Term a, Term b)
    {
        if (a.IsConstant && b.IsConstant)
        {
            return Term.Of(TermValue<BigInteger>.Of(TermKind.Quotient, a.Number, b.Number, 0));
        }

        return TermGraph.Make(TermKind.Quotient, [a, b]);
    }

    public static Term ShiftLeft(Term a, Term count)
    {
        count = Limited(count);
        return count.IsConstant
            ? Scale(a, BigInteger.One << (int)count.Number)
            : TermGraph.Make(TermKind.ShiftLeft, [a, count]);
    }

    public static Term ShiftRight(Term a, Term count)
    {
        count = Limited(count);
        return count.IsConstant ? ShiftRight(a, (int)count.Number) : TermGraph.Make(TermKind.ShiftRight, [a, count]);
    }

    /// <summary>What is a multiple of the divisor is divided exactly, and only the rest is shifted.</summary>
    public static Term ShiftRight(Term a, int count)
    {
        var form = LinearForm.Of(a);
        var exact = new LinearForm().Add(form.Number >> count);
        var inexact = new List<(Term Term, BigInteger Factor)>();
        foreach (var (term, factor) in form.Parts)
        {
            if (TrailingZeros(factor) >= count)
            {
                exact.Add(term, factor >> count);
            }
            else
            {
                inexact.Add((term, factor));
            }
        }

        if (inexact.Count == 0)
        {
            return exact.ToTerm();
        }

        int shared = inexact.Min(part => TrailingZeros(part.Factor));
        var remainder = Interval.OfBits(count, signed: false).Fold(form.Number);
        var rest = new LinearForm().Add(remainder >> shared);
        inexact.ForEach(part => rest.Add(part.Term, part.Factor >> shared));
        return exact.Add(ShiftRest(rest, count - shared), 1).ToTerm();
    }

    public static Term Wrap(Term a, int bits, bool signed)
    {
        var lane = Interval.OfBits(bits, signed);
        if (Moved(a, lane) is { } moved)
        {
            return moved;
        }

        var residue = Residue(a, bits);
        if (residue.Parts is [{ Term.IsTruth: true } only])
        {
            var ifTrue = Term.Of(lane.Fold(residue.Number + only.Factor));
            return LogicRules.Select(only.Term, ifTrue, Term.Of(lane.Fold(residue.Number)));
        }

        var reduced = residue.ToTerm();
        return Moved(reduced, lane) ?? TermGraph.Make(signed ? TermKind.Signed : TermKind.Unsigned, [reduced], bits);
    }

    public static int TrailingZeros(BigInteger factor) => (int)BigInteger.TrailingZeroCount(factor);

    /// <summary>A count that the graph cannot tell is in range is put there, so that every term has a value.</summary>
    private static Term Limited(Term count) =>
        count.IsConstant ? count : LogicRules.Minimum(LogicRules.Maximum(count, 0), LongestShift);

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

    /// <summary>Two shifts with only a constant added between them are one.</summary>
    private static Term ShiftRest(LinearForm rest, int count)
    {
        if (rest.Parts is [{ Factor.IsOne: true, Term: { FixedShift: { } earlier } shifted }])
        {
            var unshifted = LinearForm.Of(shifted.Operands[0]).Add(rest.Number << earlier);
            return ShiftRight(unshifted.ToTerm(), earlier + count);
        }

        var term = rest.ToTerm();
        return term.IsConstant ? Term.Of(term.Number >> count) : TermGraph.Make(TermKind.ShiftRight, [term, count]);
    }

    /// <summary>The term less a constant, if that wraps all its values; otherwise null.</summary>
    private static Term? Moved(Term term, Interval lane)
    {
        if (lane.Contains(term.Bounds))
        {
            return term;
        }

        var offset = lane.Fold(term.Bounds.Minimum) - term.Bounds.Minimum;
        return lane.Contains(term.Bounds.Maximum + offset) ? Add(term, Term.Of(offset)) : null;
    }

    /// <summary>A sum with the same low bits, without the inner wraps that cannot change them.</summary>
    public static LinearForm Residue(Term term, int bits)
    {
        var form = LinearForm.Of(term);
        var unwrapped = new LinearForm().Add(form.Number);
        foreach (var (part, factor) in form.Parts)
        {
            var inner = part.Kind == TermKind.Bounded ? part.Operands[0] : part;
            bool keepsEnough = inner.IsWrap && inner.Number + TrailingZeros(factor) >= bits;
            unwrapped.Add(keepsEnough ? inner.Operands[0] : part, factor);
        }

        var smallest = Interval.OfBits(bits, signed: true);
        var residue = new LinearForm().Add(smallest.Fold(unwrapped.Number));
        foreach (var (part, factor) in unwrapped.Parts)
        {
            residue.Add(part, smallest.Fold(factor));
        }

        return residue;
    }
}
