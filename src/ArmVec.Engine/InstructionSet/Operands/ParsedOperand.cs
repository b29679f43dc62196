namespace ArmVec.InstructionSet;

internal enum OperandKind : byte
{
    Immediate = 1,

    /// <summary>A V register with an arrangement or an index.</summary>
    Vector,

    /// <summary>b0, h0, s0, d0 or q0.</summary>
    Scalar,
    Scalable,
    Predicate,
    General,

    /// <summary>sm or za after smstart and smstop.</summary>
    Keyword,
}

internal enum Predication : byte
{
    None,
    Merging,
    Zeroing,

    /// <summary>The predicate holds a count of lanes, and is written <c>pn8</c>.</summary>
    Counter,
}

internal enum Modifier : byte
{
    None,
    Lsl,
    Msl,

    /// <summary>The value is a PTRUE pattern's name.</summary>
    Pattern,

    /// <summary>The value is a pattern, and a multiplier follows it.</summary>
    Mul,
    Sxtw,
    Uxtw,

    /// <summary>The value is that of <c>vlx2</c> or <c>vlx4</c>.</summary>
    Vectors,

    /// <summary>The value is the bits of a double, which was written with a point or an exponent.</summary>
    Fraction,

    /// <summary>The value is that of a condition, such as <c>eq</c>.</summary>
    Condition,
}

/// <summary>An operand as the text gave it, before it is held against a form.</summary>
internal struct ParsedOperand
{
    public OperandSignature Signature;
    public int Column;

    /// <summary>A register's number, the first of a list, or an immediate.</summary>
    public long Value;

    /// <summary>An element's index, or the amount of an immediate's modifier.</summary>
    public long Extra;

    /// <summary>The W register that the index is added to.</summary>
    public int Selector;
    public Modifier Modifier;
    public bool IsStackPointer;
}

/// <summary>All that tells one form's operand from another's. Zero means "not written" in each number.</summary>
internal record struct OperandSignature(
    OperandKind Kind,
    byte LaneBytes = 0,
    byte Lanes = 0,
    byte ListLength = 0,
    bool Indexed = false,
    Predication Predication = default
)
{
    public const int MostOperands = 5;

    /// <summary>A bracket opens before it; or, if it is indexed, a register stands in its brackets.</summary>
    public bool Bracketed { get; set; }

    /// <summary>Packs an operand into 16 bits, after those of the operands before it. </summary>
    public static ulong Append(ulong list, OperandSignature operand)
    {
        ulong packed = (ulong)operand.Kind << 13;
        packed |= Log(operand.LaneBytes) << 10;
        packed |= Log(operand.Lanes) << 7;
        packed |= (ulong)operand.ListLength << 4;
        packed |= operand.Bracketed ? 8UL : 0;
        packed |= operand.Indexed ? 4UL : 0;
        packed |= (ulong)operand.Predication;

        return list >> 48 == 0 ? (list << 16) | packed : FifthOperand(list, operand);
    }

    /// <summary>A fifth is always a rotation. It inverts the rest, which then matches no list of four.</summary>
    private static ulong FifthOperand(ulong list, OperandSignature operand) =>
        operand == new OperandSignature(OperandKind.Immediate) ? ~list : ulong.MaxValue;

    private static ulong Log(byte powerOfTwo) => (ulong)(32 - BitOperations.LeadingZeroCount(powerOfTwo));
}
