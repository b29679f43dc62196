namespace ArmVec.InstructionSet;

/// <summary>How the address comes from the base n. An immediate i counts in the effect's steps.</summary>
internal enum Addressing
{
    Offset,
    PreIndex,
    PostIndex,

    /// <summary>The base grows by the register m afterwards.</summary>
    PostRegister,

    /// <summary>The base grows by what was transferred.</summary>
    PostSize,

    /// <summary>The register m, extended as o says if the row has that field.</summary>
    Register,
    Literal,

    /// <summary>The immediate counts in whole transfers, whose size depends on the vector length.</summary>
    VectorMultiple,

    /// <summary>Each lane of the vector m is an offset.</summary>
    VectorOffsets,

    /// <summary>Each lane of the vector n is a base, to which i or the register m is added.</summary>
    VectorBases,
}

/// <summary>How values in memory correspond to registers.</summary>
internal enum Layout
{
    /// <summary>One for t, and one more for u if the row has it.</summary>
    General,

    /// <summary>The same for scalar floating-point registers.</summary>
    Scalar,

    /// <summary>Each register of a list in turn.</summary>
    Consecutive,

    /// <summary>Lane 0 of each register of a list, then lane 1, and so on.</summary>
    Interleaved,

    /// <summary>One for lane x of each register.</summary>
    OneLane,

    /// <summary>One for each register, which goes into all its lanes.</summary>
    Replicated,

    /// <summary>128 bits, which go into each segment of the register.</summary>
    ReplicatedSegment,

    /// <summary>The bits of a predicate register.</summary>
    Predicate,
}

/// <summary>A load or a store.</summary>
/// <param name="IsLoad">Which of the two.</param>
/// <param name="Layout">What goes where.</param>
/// <param name="Bytes">The size of one value in memory.</param>
/// <param name="Addressing">How the address is made.</param>
internal sealed record MemoryEffect(bool IsLoad, Layout Layout, int Bytes, Addressing Addressing)
    : Effect(IsLoad ? "Load" : "Store")
{
    /// <summary>The size of a lane, which may be larger than a value's.</summary>
    public int LaneBytes { get; init; } = Bytes;

    /// <summary>A load extends the sign.</summary>
    public bool IsSigned { get; init; }

    /// <summary>The bytes that an immediate or an index counts in.</summary>
    public int Step { get; init; } = 1;

    public bool HasSignedOffset { get; init; }

    /// <summary>It acquires or releases. With one thread, that only means that it must be aligned.</summary>
    public bool IsOrdered { get; init; }

    /// <summary>How much of a V register is transferred; 0 for a Z register.</summary>
    public int VectorBytes { get; init; }

    /// <summary>Offsets in a vector are 32 bits wide, and signed if this is true; null for 64 bits.</summary>
    public bool? SignedWordOffsets { get; init; }

    /// <summary>The governing predicate is a counter in p8 to p15.</summary>
    public bool HasCounter { get; init; }

    /// <summary>Each lane has an address of its own.</summary>
    public bool IsScattered => Addressing is Addressing.VectorBases or Addressing.VectorOffsets;

    public bool WritesBack =>
        Addressing is Addressing.PreIndex or Addressing.PostIndex or Addressing.PostRegister or Addressing.PostSize;

    public override string Written => (IsLoad ? "tu" : "") + (WritesBack ? "n" : "");

    public override string Overwritten => IsLoad && Layout != Layout.OneLane ? "tu" : "";
}
