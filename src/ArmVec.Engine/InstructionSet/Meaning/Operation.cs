namespace ArmVec.InstructionSet;

/// <summary>What is done to one lane's inputs, as unbounded integers. Each group stands together, since code tests for it by its range.</summary>
internal enum Operation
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
    Lookup,
    SwitchMode,
}

internal static class Operations
{
    /// <summary>Combines several lanes of each input.</summary>
    public static bool IsReduction(this Operation operation) =>
        operation is >= Operation.Sum and <= Operation.DotProduct;

    /// <summary>Treats each bit alike, so lane sizes mean nothing to it.</summary>
    public static bool IsBitwise(this Operation operation) => operation is >= Operation.And and <= Operation.BitSelect;

    public static bool IsComparison(this Operation operation) =>
        operation is >= Operation.Equal and <= Operation.WhileLessOrEqual;

    /// <summary>Its second input is a shift count.</summary>
    public static bool IsShift(this Operation operation) =>
        operation is >= Operation.ShiftLeft and <= Operation.InsertRight;

    public static bool TakesCountAs(this Operation operation, int input) => input == 1 && operation.IsShift();

    public static bool HasSignedCount(this Operation operation) =>
        operation is Operation.ShiftByLane or Operation.ShiftByLowByte;
}
