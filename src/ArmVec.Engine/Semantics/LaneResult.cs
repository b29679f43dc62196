namespace ArmVec.Semantics;

/// <summary>A value that went into a lane, and where it came from; a constant comes from nowhere.</summary>
internal readonly record struct LaneInput(int Input, LaneAddress? From, BigInteger Value);

/// <summary>How one destination lane came about.</summary>
/// <param name="Wiring">The instruction.</param>
/// <param name="Lane">The destination lane.</param>
/// <param name="Element">The element that it holds, or -1 for a lane that the instruction does not compute.</param>
/// <param name="Function">The arithmetic, with the signs in force.</param>
/// <param name="Inputs">What went in; for a lane that is not computed, the value that it takes instead.</param>
/// <param name="Output">What came out.</param>
internal sealed record LaneResult(
    Wiring Wiring,
    LaneAddress Lane,
    int Element,
    LaneFunction Function,
    LaneInput[] Inputs,
    LaneOutput Output
)
{
    /// <summary>The lanes that its derived input comes from. Every element has the same.</summary>
    public LaneInput[] DerivedFrom { get; init; } = [];

    public bool IsComputed => Element >= 0 && Output.Outcome != Outcome.Inactive;
}
