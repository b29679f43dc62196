using ArmVec.Semantics;

namespace ArmVec.Tests;

/// <summary>An integer as an expression over unknowns, which is given values only after it has been built.</summary>
internal readonly struct Term : IInteger<Term>
{
    private readonly Node node;

    private Term(Node node) => this.node = node;

    public BigInteger? Known => node.Constant;

    public static implicit operator Term(int value) => Of(value);

    public static Term operator +(Term a, Term b) => Apply(x => x[0] + x[1], a, b);

    public static Term operator -(Term a, Term b) => Apply(x => x[0] - x[1], a, b);

    public static Term operator *(Term a, Term b) => Apply(x => x[0] * x[1], a, b);

    public static Term operator /(Term a, Term b) => Apply(x => x[1].IsZero ? 0 : x[0] / x[1], a, b);

    public static Term operator &(Term a, Term b) => Apply(x => x[0] & x[1], a, b);

    public static Term operator |(Term a, Term b) => Apply(x => x[0] | x[1], a, b);

    public static Term operator ^(Term a, Term b) => Apply(x => x[0] ^ x[1], a, b);

    public static Term operator ~(Term a) => Apply(x => ~x[0], a);

    public static Term operator <<(Term a, Term count) => Apply(x => x[0] << Count(x[1]), a, count);

    public static Term operator >>(Term a, Term count) => Apply(x => x[0] >> Count(x[1]), a, count);

    public static Term Of(BigInteger value) => new(new Node(() => value, value));

    public static Term Less(Term a, Term b) => Apply(x => x[0] < x[1] ? 1 : 0, a, b);

    public static Term Equal(Term a, Term b) => Apply(x => x[0] == x[1] ? 1 : 0, a, b);

    public static Term Select(Term condition, Term ifTrue, Term ifFalse) =>
        Apply(x => x[0].IsZero ? x[2] : x[1], condition, ifTrue, ifFalse);

    public static Term Unknown(Func<BigInteger> later) => new(new Node(later, null));

    public BigInteger Evaluate() => node.Value;

    /// <summary>
    /// A solver's shifts have a fixed width, so the meanings must keep to the counts that they promise.
    /// </summary>
    private static int Count(BigInteger count)
    {
        const int WidestLane = 128;
        Assert.True(count >= 0 && count <= WidestLane + 1);
        return (int)count;
    }

    private static Term Apply(Func<BigInteger[], BigInteger> operation, params Term[] operands)
    {
        BigInteger Compute() => operation(Array.ConvertAll(operands, operand => operand.Evaluate()));

        return Array.TrueForAll(operands, operand => operand.Known is not null) ? Of(Compute()) : Unknown(Compute);
    }

    private sealed class Node(Func<BigInteger> compute, BigInteger? constant)
    {
        private BigInteger? computed;

        public BigInteger? Constant => constant;

        public BigInteger Value => computed ??= compute();
    }
}
