namespace ArmVec.Symbolic;

/// <summary>A term that is one of two numbers, such as the mask that a comparison gives.</summary>
internal readonly record struct TwoValues(Term Condition, BigInteger IfFalse, BigInteger IfTrue)
{
    public static TwoValues? Of(Term term) =>
        term switch
        {
            { Kind: TermKind.Sum, Operands: [{ IsTruth: true } condition] } => new(
                condition,
                term.Number,
                term.Number + term.Factors[0]
            ),
            { IsConstant: false, IsTruth: true } => new(term, 0, 1),
            _ => null,
        };

    /// <summary>A function of the term, as a choice between that function of each number.</summary>
    public Term Map(Func<Term, Term> function) =>
        ChoiceRules.Select(Condition, function(Term.Of(IfTrue)), function(Term.Of(IfFalse)));
}
