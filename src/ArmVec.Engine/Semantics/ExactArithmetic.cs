using ArmVec.InstructionSet;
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
    Outcome Outcome
)
{
    /// <summary>A product that was clamped before it was accumulated.</summary>
    public BigInteger? ClampedProduct { get; init; }

    /// <summary>How much further a count that was limited would have shifted the value to the left.</summary>
    public BigInteger UnshiftedBits { get; init; }

    /// <summary>For a division that leaves a remainder, the numbers that make its exact value.</summary>
    public (BigInteger Dividend, BigInteger Divisor)? Ratio { get; init; }

    /// <summary>The exact value in decimal.</summary>
    public string ExactText =>
        Ratio is { } ratio ? LaneFormat.Ratio(ratio.Dividend, ratio.Divisor) : LaneFormat.Fraction(Numerator, Scale);

    public bool IsWhole => Ratio is null && Unclamped << Scale == Numerator;

    public bool IsSaturated => Outcome is Outcome.SaturatedHigh or Outcome.SaturatedLow;
}

/// <summary>Reads a lane's meaning with numbers, and says what became of the lane.</summary>
internal static class ExactArithmetic
{
    /// <param name="function">The arithmetic.</param>
    /// <param name="inputs">
    /// Every term of each input in turn, and last the addend of an accumulating instruction.
    /// </param>
    public static LaneOutput Evaluate(this LaneFunction function, ReadOnlySpan<BigInteger> inputs) =>
        function.Evaluate(Number.Over(inputs));

    public static LaneOutput Evaluate(this LaneFunction function, ReadOnlySpan<Number> inputs)
    {
        var arithmetic = function.Arithmetic;
        var meaning = new LaneMeaning<Number>(function);
        var stages = meaning.Evaluate(inputs);
        bool productClamped = meaning.ClampsProduct(stages) == 1;
        bool mayShiftFurther = arithmetic.Operation.HasSignedCount() && !stages.Whole.Value.IsZero;
        var outcome = OutcomeOf(arithmetic, stages, isSaturated: meaning.Saturates(stages) == 1);
        bool hasRemainder =
            arithmetic.Operation == Operation.Divide && inputs[1] != 0 && stages.Whole * inputs[1] != inputs[0];
        outcome = hasRemainder ? Outcome.Truncated : outcome;
        return new(stages.Numerator.Value, (int)stages.Scale.Value, stages.Whole.Value, stages.Result.Value, outcome)
        {
            Ratio = hasRemainder ? (inputs[0].Value, inputs[1].Value) : null,
            ClampedProduct = productClamped ? stages.Operated.Value : null,
            UnshiftedBits = mayShiftFurther ? ExcessCount(function, inputs[1].Value) : 0,
        };
    }

    /// <inheritdoc cref="LaneMeaning{T}.UsedCount"/>
    public static BigInteger UsedCount(this LaneFunction function, BigInteger count) =>
        new LaneMeaning<Number>(function).UsedCount(new(count)).Value;

    /// <inheritdoc cref="LaneMeaning{T}.ShiftCount"/>
    public static int ShiftCount(this LaneFunction function, BigInteger count) =>
        (int)new LaneMeaning<Number>(function).ShiftCount(new(count)).Value;

    /// <summary>An element of an instruction whose inputs are all fixed.</summary>
    public static BigInteger ConstantResult(this Wiring wiring, int element)
    {
        var inputs = Array.ConvertAll(wiring.Inputs, input => (BigInteger)input.ConstantAt(element));
        return wiring.Function(element, neutralSign: true).Evaluate(inputs).Result;
    }

    /// <inheritdoc cref="Integers{T}.Wrap"/>
    public static BigInteger Wrap(BigInteger value, int bits, bool signed) =>
        Integers<Number>.Wrap(new(value), bits, signed).Value;

    private static BigInteger ExcessCount(LaneFunction function, BigInteger count) =>
        BigInteger.Max(0, function.UsedCount(count) - function.ShiftCount(count));

    private static Outcome OutcomeOf(Arithmetic arithmetic, in LaneStages<Number> stages, bool isSaturated)
    {
        int excess = stages.Whole.Value.CompareTo(stages.Result.Value);
        if (isSaturated)
        {
            return excess < 0 ? Outcome.SaturatedLow : Outcome.SaturatedHigh;
        }

        if (excess != 0)
        {
            return Outcome.Wrapped;
        }

        if (stages.Whole << stages.Scale == stages.Numerator)
        {
            return Outcome.Exact;
        }

        return arithmetic.RoundsToNearest ? Outcome.Rounded : Outcome.Truncated;
    }
}
