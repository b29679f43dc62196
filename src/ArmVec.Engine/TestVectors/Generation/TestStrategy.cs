namespace ArmVec;

/// <summary>How test vectors are chosen.</summary>
public enum TestStrategy
{
    /// <summary>
    /// Cases derived from the instruction: saturation bounds, ties, extreme counts, sparse predicates.
    /// </summary>
    Edge,

    /// <summary>Seeded random registers, half of them weighted towards edge values.</summary>
    Random,

    /// <summary>Every input of a lane.</summary>
    Exhaustive,
}
