namespace ArmVec.Symbolic;

/// <summary>Makes shifts. A value that is rounded in one step or in several should come to the same term.</summary>
internal static class ShiftRules
{
    // One more than the widest lane, which is as far as a meaning shifts by a count that it does not know.
    private const int LongestShift = 65;

    // A recursive filter shifts its own result again and again, and its factors must not grow without end.
    private const int LongestJoinedShift = 32;

    public static Term Left(Term a, Term count)
    {
        count = Limited(count);
        return count.IsConstant
            ? ArithmeticRules.Scale(a, BigInteger.One << (int)count.Number)
            : TermGraph.Make(TermKind.ShiftLeft, [a, count]);
    }

    public static Term Right(Term a, Term count)
    {
        count = Limited(count);
        return count.IsConstant ? Right(a, (int)count.Number) : TermGraph.Make(TermKind.ShiftRight, [a, count]);
    }

    /// <summary>What is a multiple of the divisor is divided exactly, and only the rest is shifted.</summary>
    public static Term Right(Term a, int count)
    {
        if (a.IsConstant || count == 0)
        {
            return count == 0 ? a : Term.Of(a.Number >> count);
        }

        var form = LinearForm.Of(a);
        var exact = new LinearForm().Add(form.Number >> count);
        var inexact = new List<(Term Term, BigInteger Factor)>();
        foreach (var (term, factor) in form.Parts)
        {
            if (ArithmeticRules.TrailingZeros(factor) >= count)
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

        int shared = inexact.Min(part => ArithmeticRules.TrailingZeros(part.Factor));
        var remainder = Interval.OfBits(count, signed: false).Fold(form.Number);
        var rest = new LinearForm().Add(remainder >> shared);
        inexact.ForEach(part => rest.Add(part.Term, part.Factor >> shared));
        return exact.Add(OfRest(rest, count - shared), 1).ToTerm();
    }

    /// <summary>A count that the graph cannot tell is in range is put there, so that every term has a value.</summary>
    private static Term Limited(Term count) =>
        count.IsConstant ? count : ChoiceRules.Minimum(ChoiceRules.Maximum(count, 0), LongestShift);

    private static Term OfRest(LinearForm rest, int count)
    {
        var term = rest.ToTerm();
        var lowest = term.Bounds.Minimum >> count;
        if (term.Bounds.Maximum >> count <= lowest + 1)
        {
            var isLowest = LogicRules.Less(term, Term.Of((lowest + 1) << count));
            return ArithmeticRules.Subtract(Term.Of(lowest + 1), isLowest);
        }

        if (TwoValues.Of(term) is { } values)
        {
            return values.Map(value => Right(value, count));
        }

        if (term.IsWrap && term.Number > count)
        {
            return WrapRules.Wrap(
                Right(term.Operands[0], count),
                (int)term.Number - count,
                term.Kind == TermKind.Signed
            );
        }

        if (rest.Parts is [{ Factor.IsOne: true, Term: { IsClamp: true } clamp }])
        {
            Term Shifted(Term operand) => Right(ArithmeticRules.Add(operand, Term.Of(rest.Number)), count);
            return ChoiceRules.Extreme(clamp.Kind, Shifted(clamp.Operands[0]), Shifted(clamp.Operands[1]));
        }

        return Joined(rest, count) ?? TermGraph.Make(TermKind.ShiftRight, [term, count]);
    }

    /// <summary>Two shifts with only whole numbers added between them are one.</summary>
    private static Term? Joined(LinearForm rest, int count)
    {
        var shifts = rest.Parts.Where(part => part.Term.FixedShift is not null).Take(2).ToList();
        if (
            shifts is not [{ Factor.IsOne: true, Term: { FixedShift: { } earlier } inner }]
            || (rest.Parts.Count > 1 && earlier + count > LongestJoinedShift)
        )
        {
            return null;
        }

        var others = rest.Add(inner, -1).ToTerm();
        return Right(LinearForm.Of(inner.Operands[0]).Add(others, BigInteger.One << earlier).ToTerm(), earlier + count);
    }
}
