namespace ArmVec.Emulation;

internal enum Operator
{
    Add,
    Subtract,
    Multiply,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    ShiftRightSigned,
    Equal,
    Less,
    LessSigned,
}

/// <summary>Two words under one of the host's operators. A comparison gives 1 or 0.</summary>
internal sealed class Combined : Word
{
    private Combined(Operator operation, Word left, Word right)
    {
        Operator = operation;
        Left = left;
        Right = right;
    }

    public Operator Operator { get; }

    public Word Left { get; }

    public Word Right { get; }

    public override ulong Value => Apply(Operator, Left.Value, Right.Value);

    /// <summary>Leaves out what constants make needless, so that one formula can serve all of a row's words.</summary>
    public static Word Of(Operator operation, Word left, Word right)
    {
        bool commutes = operation is Operator.Add or Operator.Multiply or Operator.And or Operator.Or or Operator.Xor;
        return (left, right) switch
        {
            (Constant, Constant) => Apply(operation, left.Value, right.Value),
            (Constant, _) when commutes => Of(operation, right, left),
            (_, Constant { Value: 0 }) when operation is Operator.And or Operator.Multiply => right,
            (_, Constant) when right.Value == IdentityOf(operation) => left,
            _ => new Combined(operation, left, right),
        };
    }

    private static ulong? IdentityOf(Operator operation) =>
        operation switch
        {
            Operator.Add or Operator.Subtract or Operator.Or or Operator.Xor => 0,
            Operator.ShiftLeft or Operator.ShiftRight or Operator.ShiftRightSigned => 0,
            Operator.Multiply => 1,
            Operator.And => ulong.MaxValue,
            Operator.Equal or Operator.Less or Operator.LessSigned => null,
        };

    private static ulong Apply(Operator operation, ulong left, ulong right) =>
        operation switch
        {
            Operator.Add => left + right,
            Operator.Subtract => left - right,
            Operator.Multiply => left * right,
            Operator.And => left & right,
            Operator.Or => left | right,
            Operator.Xor => left ^ right,
            Operator.ShiftLeft => left << (int)right,
            Operator.ShiftRight => left >> (int)right,
            Operator.ShiftRightSigned => (ulong)((long)left >> (int)right),
            Operator.Equal => left == right ? 1UL : 0,
            Operator.Less => left < right ? 1UL : 0,
            Operator.LessSigned => (long)left < (long)right ? 1UL : 0,
        };
}
