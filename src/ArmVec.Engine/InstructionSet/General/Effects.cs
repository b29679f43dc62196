namespace ArmVec.InstructionSet;

/// <summary>
/// What a scalar, memory or branch instruction does. It finds its operands by the letters of the row's fields: d is the
/// destination, n, m and a are sources, t and u are transferred, i is an immediate and g a governing predicate.
/// </summary>
/// <param name="Summary">What it does, in a few words.</param>
internal abstract record Effect(string Summary)
{
    /// <summary>The letters of the register fields that it writes.</summary>
    public virtual string Written => "";

    /// <summary>The letters of those that it writes without reading them.</summary>
    public virtual string Overwritten => Written;

    public virtual bool ReadsFlags => false;

    public virtual bool WritesFlags => false;
}

/// <summary>A hint, a prefetch or the signing of a return address.</summary>
internal sealed record NoEffect() : Effect("Do nothing that a program can see");

internal enum ScalarOperation
{
    Add,
    Subtract,
    AddWithCarry,
    SubtractWithCarry,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    ShiftRightSigned,
    RotateRight,
    DivideUnsigned,
    DivideSigned,
}

internal static class ScalarOperations
{
    /// <summary>By the value of the field h.</summary>
    public static readonly ScalarOperation[] Shifts =
    [
        ScalarOperation.ShiftLeft,
        ScalarOperation.ShiftRight,
        ScalarOperation.ShiftRightSigned,
        ScalarOperation.RotateRight,
    ];
}

/// <summary>Where a scalar operation's second value comes from.</summary>
internal enum SecondValue
{
    Register,

    /// <summary>m, shifted by i in the way that h says.</summary>
    Shifted,

    /// <summary>m, extended as o says and shifted left by i.</summary>
    Extended,

    /// <summary>i, shifted left by 12 if h is set.</summary>
    Immediate,
    Bitmask,
}

/// <summary>d = n op second.</summary>
internal sealed record ScalarEffect(string Summary, ScalarOperation Operation, SecondValue Second) : Effect(Summary)
{
    public bool SetsFlags { get; init; }

    public bool InvertsSecond { get; init; }

    public override string Written => "d";

    public override bool ReadsFlags => Operation is ScalarOperation.AddWithCarry or ScalarOperation.SubtractWithCarry;

    public override bool WritesFlags => SetsFlags;
}

/// <summary>The instructions that write one register and fit no family.</summary>
internal enum Computation
{
    MoveWide,
    MoveWideInverted,
    MoveWideKeeping,
    BitFieldSigned,
    BitFieldUnsigned,
    BitFieldInsert,
    Extract,
    Address,
    PageAddress,
    ReverseBits,
    ReverseBytes,
    CountLeadingZeros,
    CountLeadingSigns,
    CountTrailingZeros,
    CountOnes,
    Absolute,

    /// <summary>The larger of n, and of m or else i.</summary>
    Extreme,
    MultiplyAdd,
    MultiplyHigh,
    Select,
    ReadFlags,
    ReadStatus,
    ReadControl,
    ReadThread,
    ReadMode,
    AddLength,
}

/// <summary>d = a computation. Which of the options matter depends on which it is.</summary>
internal sealed record ComputeEffect(string Summary, Computation Computation) : Effect(Summary)
{
    /// <summary>
    /// The width of the sources or of their parts, if not the destination's; for a length, the bits that it counts in.
    /// </summary>
    public int SourceBits { get; init; }

    public bool IsSigned { get; init; }

    /// <summary>It subtracts, selects the complement, or takes the smaller.</summary>
    public bool Inverts { get; init; }

    /// <summary>It selects one more.</summary>
    public bool Increments { get; init; }

    /// <summary>It takes the streaming vector length, whichever mode is in force.</summary>
    public bool UsesStreamingLength { get; init; }

    public override string Written => "d";

    public override string Overwritten => KeepsDestination ? "" : "d";

    public override bool ReadsFlags => Computation is Computation.Select or Computation.ReadFlags;

    private bool KeepsDestination => Computation is Computation.MoveWideKeeping or Computation.BitFieldInsert;
}

/// <summary>NZCV = the flags of n - second, or of n + second, if condition c holds; else z.</summary>
internal sealed record ConditionalCompareEffect(bool Subtracts, SecondValue Second)
    : Effect("Compare if a condition holds, else set the flags")
{
    public override bool ReadsFlags => true;

    public override bool WritesFlags => true;
}

/// <summary>N = whether n and m are equal, or else differ. V = neither that nor C. Z and C stay.</summary>
internal sealed record TerminateEffect(bool IfEqual) : Effect("Compare, to end a loop")
{
    public override bool ReadsFlags => true;

    public override bool WritesFlags => true;
}

internal enum SystemRegister
{
    Flags,
    Status,
    Control,
}

/// <summary>NZCV, FPSR or FPCR = n.</summary>
internal sealed record SystemWriteEffect(SystemRegister Register) : Effect("Write a status register")
{
    public override bool WritesFlags => Register == SystemRegister.Flags;
}

internal enum BranchTest
{
    Always,
    Condition,
    Zero,
    NotZero,
    BitClear,
    BitSet,
}

/// <summary>A branch by i words, or to the register n.</summary>
internal sealed record BranchEffect(string Summary, BranchTest Test = BranchTest.Always) : Effect(Summary)
{
    public bool ToRegister { get; init; }

    /// <summary>Its register holds a return address.</summary>
    public bool Returns { get; init; }

    /// <summary>It leaves the return address in x30.</summary>
    public bool Links { get; init; }

    public override bool ReadsFlags => Test == BranchTest.Condition;
}
