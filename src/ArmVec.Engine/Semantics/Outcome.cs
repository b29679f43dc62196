namespace ArmVec;

/// <summary>What became of a destination lane.</summary>
public enum Outcome
{
    /// <summary>It holds the exact value.</summary>
    Exact,

    /// <summary>The exact value was rounded to the nearest integer.</summary>
    Rounded,

    /// <summary>The exact value lost its fraction.</summary>
    Truncated,

    /// <summary>The value did not fit, and lost its high bits.</summary>
    Wrapped,

    /// <summary>The value was clamped to the lane's maximum.</summary>
    SaturatedHigh,

    /// <summary>The value was clamped to the lane's minimum.</summary>
    SaturatedLow,

    /// <summary>Its predicate bit was false.</summary>
    Inactive,

    /// <summary>The instruction leaves it as it was.</summary>
    Kept,

    /// <summary>The instruction clears it.</summary>
    Zeroed,

    /// <summary>A floating-point result was too large. It counts as saturated.</summary>
    Overflowed,

    /// <summary>A denormal input or result was taken as zero, as FPCR asked.</summary>
    Flushed,

    /// <summary>A floating-point operation had no value, or met a NaN that it may not pass quietly.</summary>
    Invalid,
}
