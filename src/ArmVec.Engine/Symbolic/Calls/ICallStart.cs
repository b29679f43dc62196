namespace ArmVec.Symbolic;

/// <summary>What a call on terms starts from.</summary>
internal interface ICallStart
{
    TermGraph Graph { get; }

    TermByte[] Register(int slot);

    /// <summary>New unknown bytes for a register that other code may have changed.</summary>
    TermByte[] Clobbered(int slot);

    /// <summary>Null where a byte is as in a real call.</summary>
    TermByte? Memory(ulong address);
}

/// <summary>Where some inputs make a call end badly, or go where it cannot be followed.</summary>
/// <param name="Condition">1 for those inputs. There may be none, though that is not plain from the term.</param>
/// <param name="Error">What happens, and where.</param>
/// <param name="Address">The instruction.</param>
internal sealed record CallFailure(Term Condition, ArmVecException Error, ulong Address)
{
    /// <summary>The code itself has gone wrong. Any other error is a limit of what can be run or followed.</summary>
    public static bool IsFault(ArmVecException error) => error.Id is ErrorId.MemoryFault or ErrorId.AssertionFailed;
}

/// <summary>An instruction that has computed some lanes.</summary>
/// <param name="Address">Where it lies.</param>
/// <param name="Instruction">The instruction.</param>
/// <param name="Lanes">What it has computed.</param>
/// <param name="State">The machine after it.</param>
internal sealed record ComputedStep(
    ulong Address,
    Instruction Instruction,
    IReadOnlyList<ComputedLane> Lanes,
    CallState State
)
{
    public bool Saturates { get; init; }

    /// <summary>Its result has the same bits, whichever sign its operands are read with.</summary>
    public bool IsSignNeutral { get; init; }

    /// <summary>What it has read.</summary>
    public required MovedLanes Sources { get; init; }
}
