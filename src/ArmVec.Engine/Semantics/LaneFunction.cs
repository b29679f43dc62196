using ArmVec.InstructionSet;

namespace ArmVec.Semantics;

/// <summary>An instruction's arithmetic on one lane, with its widths and signs settled.</summary>
/// <param name="Arithmetic">What is computed.</param>
/// <param name="SourceBits">The width of the first input.</param>
/// <param name="ResultBits">The width of the result; 1 for a predicate.</param>
/// <param name="SourceSigned">How the first input is read.</param>
/// <param name="ResultSigned">How the result is read.</param>
internal readonly record struct LaneFunction(
    Arithmetic Arithmetic,
    int SourceBits,
    int ResultBits,
    bool SourceSigned,
    bool ResultSigned
)
{
    /// <summary>Null for an integer instruction.</summary>
    public FloatFunction? Float { get; init; }

    public BigInteger Minimum => LaneLimits.Of(ResultBits, ResultSigned).Minimum;

    public BigInteger Maximum => LaneLimits.Of(ResultBits, ResultSigned).Maximum;

    /// <summary>The term that changes nothing in a reduction.</summary>
    public BigInteger Identity =>
        Float?.Identity
        ?? Arithmetic.Operation.Facts().Identity switch
        {
            InstructionSet.Identity.Zero => 0,
            InstructionSet.Identity.AllOnes => ResultSigned ? -1 : Maximum,
            InstructionSet.Identity.LaneMinimum => Minimum,
            InstructionSet.Identity.LaneMaximum => Maximum,
        };

    /// <summary>It only moves a lane.</summary>
    public bool KeepsValue =>
        Arithmetic is { Operation: Operation.Move, Accumulates: false, Saturates: false } && SourceBits == ResultBits;

    public LaneFunction With(Arithmetic other) => this with { Arithmetic = other };
}
