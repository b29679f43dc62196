using ArmVec.Registers;

namespace ArmVec.Semantics;

/// <summary>
/// One lane's value at each stage: exact as <c>Numerator / 2^Scale</c>, then whole, then fitted to the lane.
/// </summary>
internal readonly record struct LaneOutput(
    BigInteger Numerator,
    int Scale,
    BigInteger Unclamped,
    BigInteger Result,
    Outcome Outcome,
    LaneRemarks? Remarks = null
)
{
    /// <summary>The exact value in decimal.</summary>
    public string ExactText => Remarks?.Float?.LastRounding?.Exact.ToString() ?? WholeText;

    public bool IsWhole => Remarks?.Ratio is null && Unclamped << Scale == Numerator;

    public bool IsSaturated => IsHigh || IsLow;

    public bool IsHigh => Outcome == Outcome.SaturatedHigh || Remarks?.Float?.Excess > 0;

    public bool IsLow => Outcome == Outcome.SaturatedLow || Remarks?.Float?.Excess < 0;

    public FloatExceptions Exceptions => Remarks?.Float?.Exceptions ?? 0;

    public BigInteger? ClampedProduct => Remarks?.ClampedProduct;

    public BigInteger UnshiftedBits => Remarks?.UnshiftedBits ?? 0;

    private string WholeText =>
        Remarks?.Ratio is { } ratio
            ? LaneFormat.Ratio(ratio.Dividend, ratio.Divisor)
            : LaneFormat.Fraction(Numerator, Scale);
}

/// <summary>What few lanes have to add. It stands apart, so that the rest stay small.</summary>
/// <param name="ClampedProduct">A product that was clamped before it was accumulated.</param>
/// <param name="UnshiftedBits">How much further a limited count would have shifted the value to the left.</param>
/// <param name="Ratio">For a division that leaves a remainder, the numbers that make its exact value.</param>
internal sealed record LaneRemarks(
    BigInteger? ClampedProduct,
    BigInteger UnshiftedBits,
    (BigInteger Dividend, BigInteger Divisor)? Ratio
)
{
    /// <summary>The unit that has computed a floating-point lane.</summary>
    public FloatUnit? Float { get; init; }
}
