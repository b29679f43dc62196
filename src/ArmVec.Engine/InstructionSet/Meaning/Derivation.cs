namespace ArmVec.InstructionSet;

/// <summary>
/// An input that is worked out from whole registers, as a count of true lanes is. The operands that each reads are
/// named here in order: g is a governing predicate, and c a counter.
/// </summary>
internal enum Derivation
{
    /// <summary>The input is a lane or a constant.</summary>
    None,
    LanesAbove,

    /// <summary>Of n.</summary>
    TrueCount,

    /// <summary>Of g and n.</summary>
    ActiveTrueCount,

    /// <summary>Of g and n.</summary>
    Flags,

    /// <summary>Of g; the lane count if none is active.</summary>
    LastActive,

    /// <inheritdoc cref="LastActive"/>
    AfterLastActive,

    /// <inheritdoc cref="LastActive"/>
    NthActive,

    /// <summary>Of g; an index into two vectors end to end.</summary>
    Spliced,

    /// <summary>Of g.</summary>
    IsFirstActive,

    /// <summary>Of g and the predicate to go on from.</summary>
    IsNextActive,

    /// <summary>Of g and n.</summary>
    LastActiveIsTrue,

    /// <summary>Of g and n, and for a break that goes on from an earlier one, of g, m and that one.</summary>
    UpToBreak,

    /// <inheritdoc cref="UpToBreak"/>
    BeforeBreak,

    /// <summary>Of a predicate and the register that picks its lane.</summary>
    SelectedLane,

    /// <summary>Of a vector's bytes.</summary>
    UnpackedBit,

    /// <summary>Of a predicate, and of the bytes that it goes into unless they start as zero.</summary>
    PackedBits,

    /// <summary>Of g, n and m.</summary>
    EqualCount,

    /// <summary>Of two addresses.</summary>
    BeforeOverlap,

    /// <inheritdoc cref="BeforeOverlap"/>
    BeforeOverlapAhead,

    /// <summary>Of c.</summary>
    CounterLane,

    /// <summary>Of c.</summary>
    CounterCount,
    FullCounter,

    /// <summary>Of a start and a limit.</summary>
    CounterWhileLess,

    /// <inheritdoc cref="CounterWhileLess"/>
    CounterWhileLessOrEqual,

    /// <inheritdoc cref="CounterWhileLess"/>
    CounterWhileGreater,

    /// <inheritdoc cref="CounterWhileLess"/>
    CounterWhileGreaterOrEqual,
}
