using ArmVec.Semantics;

namespace ArmVec.Symbolic;

/// <summary>A term as the integer that meanings are written against.</summary>
internal readonly record struct Symbol(Term Term) : IInteger<Symbol>
{
    public BigInteger? Known => Term.IsConstant ? Term.Number : null;

    public static implicit operator Symbol(int value) => new(Term.Of(value));

    public static Symbol operator +(Symbol a, Symbol b) => new(ArithmeticRules.Add(a.Term, b.Term));

    public static Symbol operator -(Symbol a, Symbol b) => new(ArithmeticRules.Subtract(a.Term, b.Term));

    public static Symbol operator *(Symbol a, Symbol b) => new(ArithmeticRules.Multiply(a.Term, b.Term));

    public static Symbol operator /(Symbol a, Symbol b) => new(ArithmeticRules.Divide(a.Term, b.Term));

    public static Symbol operator &(Symbol a, Symbol b) => new(BitRules.And(a.Term, b.Term));

    public static Symbol operator |(Symbol a, Symbol b) => new(BitRules.Or(a.Term, b.Term));

    public static Symbol operator ^(Symbol a, Symbol b) => new(BitRules.Xor(a.Term, b.Term));

    public static Symbol operator ~(Symbol a) => new(BitRules.Complement(a.Term));

    public static Symbol operator <<(Symbol a, Symbol count) => new(ShiftRules.Left(a.Term, count.Term));

    public static Symbol operator >>(Symbol a, Symbol count) => new(ShiftRules.Right(a.Term, count.Term));

    public static Symbol Of(BigInteger value) => new(Term.Of(value));

    public static Symbol Less(Symbol a, Symbol b) => new(LogicRules.Less(a.Term, b.Term));

    public static Symbol Equal(Symbol a, Symbol b) => new(LogicRules.Equal(a.Term, b.Term));

    public static Symbol Select(Symbol condition, Symbol ifTrue, Symbol ifFalse) =>
        new(ChoiceRules.Select(condition.Term, ifTrue.Term, ifFalse.Term));

    public static Symbol Minimum(Symbol a, Symbol b) => new(ChoiceRules.Minimum(a.Term, b.Term));

    public static Symbol Maximum(Symbol a, Symbol b) => new(ChoiceRules.Maximum(a.Term, b.Term));

    public static Symbol Sealed(Symbol a) => new(TermGraph.Bounded(a.Term, a.Term.Bounds));

    public static Symbol Opened(Symbol a) => a.Term.Kind == TermKind.Bounded ? new(a.Term.Operands[0]) : a;

    public static Symbol Float(IFloatFunction function, ReadOnlySpan<Symbol> inputs) =>
        FloatRules.Apply((FloatFunction)function, inputs);

    public static Symbol Wrap(Symbol a, Symbol bits, bool signed) =>
        new(WrapRules.Wrap(a.Term, (int)bits.Known!.Value, signed));
}
