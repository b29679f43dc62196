namespace ArmVec.Symbolic;

/// <summary>How a term gets its value, which is an unbounded integer.</summary>
internal enum TermKind
{
    Constant,

    /// <summary>A lane that is free within its bounds.</summary>
    Input,

    /// <summary>Its number, plus each operand times its factor.</summary>
    Sum,
    Product,

    /// <summary>Rounded toward zero, and 0 for a divisor of 0.</summary>
    Quotient,
    And,
    Or,
    Xor,
    ShiftLeft,

    /// <summary>Rounded down.</summary>
    ShiftRight,

    /// <summary>As many of the operand's low bits as its number says, read without a sign.</summary>
    Unsigned,

    /// <summary>The same bits, read in two's complement.</summary>
    Signed,
    Minimum,
    Maximum,
    IsNegative,
    IsZero,

    /// <summary>The second operand where the first is 1, and the third where it is 0.</summary>
    Select,

    /// <summary>The operand itself, with bounds that a search has proved.</summary>
    Bounded,

    /// <summary>
    /// Floating-point arithmetic on bits, which its number names. Only running it says what it gives.
    /// </summary>
    Float,
}
