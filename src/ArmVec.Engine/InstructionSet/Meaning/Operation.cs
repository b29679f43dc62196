namespace ArmVec.InstructionSet;

/// <summary>
/// What is done to one lane's inputs, as unbounded integers. The build fails until a new member has its facts, its
/// meaning and its kernel.
/// </summary>
internal enum Operation : byte
{
    Move,

    ShiftLeft,
    ShiftRight,
    ShiftByLane,
    ShiftByLowByte,
    InsertLeft,
    InsertRight,

    Add,
    Subtract,
    HalvingAdd,
    HalvingSubtract,
    AddHigh,
    SubtractHigh,
    AbsoluteDifference,
    Absolute,
    Negate,
    Multiply,
    MultiplyHigh,
    DoublingMultiply,
    DoublingMultiplyHigh,
    Minimum,
    Maximum,
    Clamp,

    Sum,
    Smallest,
    Largest,
    DotProduct,

    And,
    Or,
    Xor,
    AndNot,
    OrNot,
    Not,
    BitSelect,

    ReverseParts,
    ExtendLow,
    CountLeadingSigns,
    CountLeadingZeros,
    CountOnes,

    Equal,
    NotEqual,
    Greater,
    GreaterOrEqual,
    Less,
    LessOrEqual,
    TestBits,
    WhileLess,
    WhileLessOrEqual,
    InPattern,

    Lookup,
    EnterStreaming,
    LeaveStreaming,
}
