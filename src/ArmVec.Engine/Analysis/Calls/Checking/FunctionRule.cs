namespace ArmVec;

/// <summary>What a check of a function can find.</summary>
public enum FunctionRule
{
    /// <summary>Some input makes it touch memory outside its arguments.</summary>
    MemoryFault,

    /// <summary>It leaves a register changed that the calling convention preserves.</summary>
    CalleeSaved,

    /// <summary>It uses memory below SP.</summary>
    BelowStack,

    /// <summary>An output, an address or a branch depends on something that nothing set.</summary>
    UnsetValue,

    /// <summary>A secret reaches a branch.</summary>
    SecretBranch,

    /// <summary>A secret reaches an address.</summary>
    SecretAddress,

    /// <summary>A secret reaches an instruction whose timing Arm does not promise under PSTATE.DIT.</summary>
    SecretTiming,

    /// <summary>Something could not be followed or settled.</summary>
    NotChecked,
}
