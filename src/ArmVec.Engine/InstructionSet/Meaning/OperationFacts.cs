namespace ArmVec.InstructionSet;

/// <summary>A family of operations that are compiled and explained in the same way.</summary>
internal enum OperationKind
{
    /// <summary>Gives its input.</summary>
    Move,

    /// <summary>Multiplies or divides by 2 to the power of its second input.</summary>
    Shift,

    /// <summary>Shifts its first input by its second, into the bits of its third.</summary>
    Insert,

    /// <summary>Gives a whole number, which may not fit the lane.</summary>
    Whole,

    /// <summary>Divides a whole number by a fixed power of two.</summary>
    Quotient,

    /// <summary>Combines several lanes of each input.</summary>
    Reduction,

    /// <summary>Treats each bit alike, so lane sizes mean nothing to it.</summary>
    Bitwise,

    /// <summary>Gives a bit pattern that depends on the lane's size. A constant input is a number of bits.</summary>
    BitPattern,

    /// <summary>Counts some of a lane's bits.</summary>
    BitCount,

    /// <summary>Gives true or false.</summary>
    Comparison,

    /// <summary>Makes the first lanes of a predicate true.</summary>
    LaneCount,

    /// <summary>Its first input picks a lane of its second, or past the end of that its third.</summary>
    Lookup,

    /// <summary>Gives its second input where its first is not zero, and its third elsewhere.</summary>
    Choice,

    /// <summary>Gives the bits of what a <see cref="FloatArithmetic"/> computes.</summary>
    Float,

    /// <summary>Changes the machine's mode, and has no lanes.</summary>
    ModeSwitch,
}

/// <summary>How the second input is read as a shift count.</summary>
internal enum CountKind
{
    None,
    Unsigned,

    /// <summary>A negative count shifts to the right.</summary>
    Signed,

    /// <summary>Signed, and only the lane's low byte counts.</summary>
    SignedLowByte,
}

/// <summary>The value that changes nothing in a reduction, which an inactive lane stands for.</summary>
internal enum Identity
{
    Zero,
    AllOnes,
    LaneMinimum,
    LaneMaximum,
}

/// <summary>All that is known of an operation, apart from its meaning and its kernel.</summary>
/// <param name="Kind">Its family.</param>
/// <param name="Name">What summaries call it.</param>
/// <param name="Formula">What it computes: {0} to {2} are the inputs, and {3} is 2 to the result's width.</param>
internal sealed record OperationFacts(OperationKind Kind, string Name, string Formula)
{
    public CountKind Count { get; init; }

    public Identity Identity { get; init; }

    /// <summary>Its exact value can have a fraction.</summary>
    public bool Divides { get; init; }

    /// <summary>
    /// The low bits of its value need only the low bits of its inputs, so a wrap before it does no harm.
    /// </summary>
    public bool IsModular { get; init; }

    /// <summary>For a quotient, the formula of the number that is divided.</summary>
    public string? Numerator { get; init; }

    /// <summary>For a reduction of two inputs, how a term is written.</summary>
    public string? Term { get; init; }

    /// <summary>For a reduction, what stands between its terms when they are written out.</summary>
    public string? Between { get; init; }

    /// <summary>It fills pairs of lanes, and this is what the odd one gets.</summary>
    public Operation? InOddLanes { get; init; }

    /// <summary>What a rotation by one or two quarters makes of it.</summary>
    public Operation? WhenTurned { get; init; }

    /// <summary>It gives the high half of a value that is twice as wide as the result.</summary>
    public bool KeepsHighHalf { get; init; }

    /// <summary>Its value is saturated once before it is accumulated, and again after.</summary>
    public bool SaturatesTwice { get; init; }

    /// <summary>No MOVPRFX may come before it, although it reads its destination.</summary>
    public bool RefusesPrefix { get; init; }

    /// <summary>Arm makes no promise of data-independent timing for it.</summary>
    public bool LacksTimingPromise { get; init; }
}
