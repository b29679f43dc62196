namespace ArmVec.Symbolic;

/// <summary>Makes choices, minima and maxima. However code clamps a value, it should come to the same term.</summary>
internal static class ChoiceRules
{
    public static Term Minimum(Term a, Term b) => Extreme(TermKind.Minimum, a, b);

    public static Term Maximum(Term a, Term b) => Extreme(TermKind.Maximum, a, b);

    public static Term Extreme(TermKind kind, Term a, Term b)
    {
        bool isLower = kind == TermKind.Minimum;
        if (a == b || a.Bounds.Maximum <= b.Bounds.Minimum)
        {
            return isLower ? a : b;
        }

        if (b.Bounds.Maximum <= a.Bounds.Minimum)
        {
            return isLower ? b : a;
        }

        var (other, limit) = a.IsConstant ? (b, a) : (a, b);
        if (TwoValues.Of(other) is { } mask && (limit.IsConstant || TwoValues.Of(limit) is not null))
        {
            return mask.Map(value => Extreme(kind, value, limit));
        }

        return limit.IsConstant ? Clamped(kind, other, limit.Number) : TermGraph.Commuting(kind, a, b);
    }

    public static Term Select(Term condition, Term ifTrue, Term ifFalse)
    {
        if (!condition.IsTruth)
        {
            return Select(LogicRules.Equal(condition, 0), ifFalse, ifTrue);
        }

        if (condition.IsConstant)
        {
            return condition.Number.IsZero ? ifFalse : ifTrue;
        }

        if (LogicRules.Denied(condition) is { } opposite)
        {
            return Select(opposite, ifFalse, ifTrue);
        }

        ifTrue = Given(condition, ifTrue, branch: 1);
        ifFalse = Given(condition, ifFalse, branch: 2);
        if (ifTrue.IsConstant && ifFalse.IsConstant)
        {
            return LinearForm.Of(ifFalse).Add(condition, ifTrue.Number - ifFalse.Number).ToTerm();
        }

        if (ifTrue == ifFalse)
        {
            return ifTrue;
        }

        return WithoutShared(condition, ifTrue, ifFalse)
            ?? AsMask(condition, ifTrue, ifFalse)
            ?? AsExtreme(condition, ifTrue, ifFalse)
            ?? TermGraph.Make(TermKind.Select, [condition, ifTrue, ifFalse]);
    }

    /// <summary>Constants and signs go outside, limits of one kind join, and an upper limit comes last.</summary>
    private static Term Clamped(TermKind kind, Term term, BigInteger limit)
    {
        var form = LinearForm.Of(term);
        var offset = form.Number;
        if (!offset.IsZero)
        {
            var inner = Extreme(kind, form.Add(-offset).ToTerm(), Term.Of(limit - offset));
            return ArithmeticRules.Add(inner, Term.Of(offset));
        }

        if (form.Parts[0].Factor.Sign < 0)
        {
            var opposite = kind == TermKind.Minimum ? TermKind.Maximum : TermKind.Minimum;
            return ArithmeticRules.Scale(Extreme(opposite, ArithmeticRules.Scale(term, -1), Term.Of(-limit)), -1);
        }

        if (term.IsClamp && term.Kind == kind)
        {
            return Extreme(kind, term.Operands[0], Extreme(kind, term.Operands[1], Term.Of(limit)));
        }

        return term.IsClamp && kind == TermKind.Maximum
            ? Minimum(Maximum(term.Operands[0], Term.Of(limit)), term.Operands[1])
            : TermGraph.Commuting(kind, term, Term.Of(limit));
    }

    /// <summary>A second choice on the same condition has already been made.</summary>
    private static Term Given(Term condition, Term term, int branch)
    {
        if (TwoValues.Of(term) is { } values && values.Condition == condition)
        {
            return Term.Of(branch == 1 ? values.IfTrue : values.IfFalse);
        }

        return term.Kind == TermKind.Select && term.Operands[0] == condition ? term.Operands[branch] : term;
    }

    /// <summary>A sum that both ways of a branch add to stays outside the choice.</summary>
    private static Term? WithoutShared(Term condition, Term ifTrue, Term ifFalse)
    {
        var first = LinearForm.Of(ifTrue);
        var second = LinearForm.Of(ifFalse);
        var shared = new LinearForm();
        foreach (var (part, factor) in first.Parts.Intersect(second.Parts))
        {
            shared.Add(part, factor);
        }

        if (shared.Parts.Count == 0)
        {
            return null;
        }

        var chosen = Select(condition, first.Less(shared).ToTerm(), second.Less(shared).ToTerm());
        return shared.Add(chosen, 1).ToTerm();
    }

    /// <summary>A choice that leaves two numbers in all is one between those.</summary>
    private static Term? AsMask(Term condition, Term ifTrue, Term ifFalse)
    {
        var (varying, usual) = ifTrue.IsConstant ? (ifFalse, ifTrue) : (ifTrue, ifFalse);
        if (
            !usual.IsConstant
            || TwoValues.Of(varying) is not { } values
            || (values.IfFalse != usual.Number && values.IfTrue != usual.Number)
        )
        {
            return null;
        }

        var reached = ifTrue.IsConstant ? LogicRules.Not(condition) : condition;
        var differs = values.IfFalse == usual.Number ? values.Condition : LogicRules.Not(values.Condition);
        var unusual = values.IfFalse + values.IfTrue - usual.Number;
        return Select(LogicRules.Both(reached, differs), Term.Of(unusual), usual);
    }

    /// <summary>Where the gap between the branches changes its sign just as the condition does.</summary>
    private static Term? AsExtreme(Term condition, Term ifTrue, Term ifFalse)
    {
        if (
            condition.Kind != TermKind.IsNegative
            || GapsAtTheTurn(LinearForm.Difference(ifTrue, ifFalse), condition.Operands[0]) is not { } gaps
        )
        {
            return null;
        }

        if (gaps.Rises && gaps.Before <= 0 && gaps.After >= 0)
        {
            return Minimum(ifTrue, ifFalse);
        }

        return !gaps.Rises && gaps.Before >= 0 && gaps.After <= 0 ? Maximum(ifTrue, ifFalse) : null;
    }

    /// <summary>The gap where the tested term is -1 and 0, if it follows that term alone and only one way.</summary>
    private static (BigInteger Before, BigInteger After, bool Rises)? GapsAtTheTurn(LinearForm gap, Term tested)
    {
        if (gap.AsLineOf(tested) is { } line)
        {
            return (line.Offset - line.Slope, line.Offset, line.Slope.Sign > 0);
        }

        if (
            gap.Parts is not [{ Term: { FixedShift: { } count } shift } only]
            || LinearForm.Of(shift.Operands[0]).AsLineOf(tested) is not { } inner
        )
        {
            return null;
        }

        BigInteger At(int value) => gap.Number + (only.Factor * (((inner.Slope * value) + inner.Offset) >> count));
        return (At(-1), At(0), (only.Factor * inner.Slope).Sign > 0);
    }
}
