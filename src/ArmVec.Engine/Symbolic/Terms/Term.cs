namespace ArmVec.Symbolic;

/// <summary>
/// An integer that depends on unknown lanes. A graph has each term once, so equal terms are the same object. Constants
/// belong to no graph, and are equal by value.
/// </summary>
internal sealed class Term : IEquatable<Term>
{
    private static readonly Term[] Bytes = [.. Enumerable.Range(0, 256).Select(value => NewConstant(value))];

    private Term(TermKind kind, Term[] operands, BigInteger number, BigInteger[] factors)
    {
        Kind = kind;
        Operands = operands;
        Number = number;
        Factors = factors;
    }

    public TermKind Kind { get; }

    public Term[] Operands { get; }

    /// <summary>The value of a constant, what a sum adds, or the bits that a wrap keeps.</summary>
    public BigInteger Number { get; }

    public BigInteger[] Factors { get; }

    /// <summary>They hold for all inputs that are within their own.</summary>
    public Interval Bounds { get; private set; }

    public TermGraph? Graph { get; private set; }

    /// <summary>Its place in the graph, which is after that of each operand; -1 for a constant.</summary>
    public int Id { get; private set; } = -1;

    /// <summary>The lane that an input is.</summary>
    public InputLane Lane { get; private init; }

    public bool IsConstant => Kind == TermKind.Constant;

    public bool IsWrap => Kind is TermKind.Unsigned or TermKind.Signed;

    public bool IsTruth => Interval.Truth.Contains(Bounds);

    /// <summary>It is the smaller or the larger of a term and a constant, in that order.</summary>
    public bool IsClamp => Kind is TermKind.Minimum or TermKind.Maximum && Operands[1].IsConstant;

    /// <summary>It is the larger of a term and its negative.</summary>
    public bool IsMagnitude => Kind == TermKind.Maximum && LinearForm.AreOpposite(Operands[0], Operands[1]);

    /// <summary>The count of a shift to the right by a constant; null for any other term.</summary>
    public int? FixedShift => Kind == TermKind.ShiftRight && Operands[1].IsConstant ? (int)Operands[1].Number : null;

    public static implicit operator Term(int value) => Of(value);

    public static bool operator ==(Term? a, Term? b) => Equals(a, b);

    public static bool operator !=(Term? a, Term? b) => !Equals(a, b);

    public static Term Of(BigInteger value) =>
        value >= 0 && value < Bytes.Length ? Bytes[(int)value] : NewConstant(value);

    /// <summary>An input that is yet to join a graph.</summary>
    public static Term DraftInput(InputLane lane) => new(TermKind.Input, [], 0, []) { Lane = lane };

    /// <summary>A term that is yet to join a graph.</summary>
    public static Term Draft(TermKind kind, Term[] operands, BigInteger number, BigInteger[] factors) =>
        new(kind, operands, number, factors);

    public void Join(TermGraph graph, int id, Interval bounds)
    {
        Graph = graph;
        Id = id;
        Bounds = bounds;
    }

    /// <summary>Takes on bounds that have been proved for all inputs.</summary>
    public void Narrow(Interval proved) => Bounds = Bounds.Intersect(proved);

    public bool Equals(Term? other) =>
        ReferenceEquals(this, other) || (IsConstant && other is { IsConstant: true } && Number == other.Number);

    public override bool Equals(object? obj) => Equals(obj as Term);

    public override int GetHashCode() => IsConstant ? Number.GetHashCode() : Id;

    private static Term NewConstant(BigInteger value) =>
        new(TermKind.Constant, [], value, []) { Bounds = Interval.Of(value) };
}
