namespace ArmVec.InstructionSet;

/// <summary>What the mnemonic of an instruction without a row tells of what it writes.</summary>
internal enum MnemonicTrait
{
    Calls,
    Branches,
    WritesNoOperand,

    /// <summary>It writes the registers before its address.</summary>
    Loads,

    /// <summary>It leaves memory as it is, so a given value can stand in for what it loads.</summary>
    OnlyLoads,
    MakesNoResult,

    /// <summary>It writes general registers that its text does not name: eight in a row, or x16, x17 or x30.</summary>
    WritesUnnamed,
    SetsFlags,
}
