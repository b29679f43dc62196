namespace ArmVec.Symbolic;

/// <summary>Makes a term again from other operands, by the same rules.</summary>
internal static class Rebuilding
{
    public static Term With(Term term, Term[] operands) =>
        term.Kind switch
        {
            TermKind.Constant or TermKind.Input => term,
            TermKind.Sum => operands
                .Zip(term.Factors)
                .Aggregate(new LinearForm().Add(term.Number), (sum, part) => sum.Add(part.First, part.Second))
                .ToTerm(),
            TermKind.Product => ArithmeticRules.Multiply(operands[0], operands[1]),
            TermKind.Quotient => ArithmeticRules.Divide(operands[0], operands[1]),
            TermKind.And => BitRules.And(operands[0], operands[1]),
            TermKind.Or => BitRules.Or(operands[0], operands[1]),
            TermKind.Xor => BitRules.Xor(operands[0], operands[1]),
            TermKind.ShiftLeft => ShiftRules.Left(operands[0], Count(term, operands[1])),
            TermKind.ShiftRight => ShiftRules.Right(operands[0], Count(term, operands[1])),
            TermKind.Unsigned or TermKind.Signed => WrapRules.Wrap(
                operands[0],
                (int)term.Number,
                term.Kind == TermKind.Signed
            ),
            TermKind.Minimum or TermKind.Maximum => ChoiceRules.Extreme(term.Kind, operands[0], operands[1]),
            TermKind.IsNegative => LogicRules.Less(operands[0], 0),
            TermKind.IsZero => LogicRules.Equal(operands[0], 0),
            TermKind.Select => ChoiceRules.Select(operands[0], operands[1], operands[2]),
            TermKind.Bounded => operands[0],
            TermKind.Float => FloatRules.Make(FloatRules.FunctionOf(term), operands),
        };

    /// <summary>A count that was made from free leaves may lie outside what any real input gives.</summary>
    private static Term Count(Term shift, Term count)
    {
        var real = shift.Operands[1].Bounds;
        return ChoiceRules.Minimum(ChoiceRules.Maximum(count, Term.Of(real.Minimum)), Term.Of(real.Maximum));
    }
}
