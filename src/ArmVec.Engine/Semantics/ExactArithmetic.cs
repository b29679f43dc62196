using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Semantics;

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
        if (function.Float is { } own)
        {
            return EvaluateFloat(function, own, inputs);
        }

        var meaning = new LaneMeaning<Number>(function);
        var stages = meaning.Evaluate(inputs);
        var remarks = RemarksOn(function, inputs, stages);
        var outcome = remarks?.Ratio is null
            ? OutcomeOf(function.Arithmetic, stages, isSaturated: meaning.Saturates(stages) == 1)
            : Outcome.Truncated;
        int scale = (int)stages.Scale.Value;
        return new(stages.Numerator.Value, scale, stages.Whole.Value, stages.Result.Value, outcome, remarks);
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

    private static LaneOutput EvaluateFloat(LaneFunction function, FloatFunction own, ReadOnlySpan<Number> inputs)
    {
        var unit = new FloatUnit(own.Control);
        var result = Wrap(own.Evaluate(inputs, unit), function.ResultBits, function.ResultSigned);
        var whole = result;
        if (own.Result is null && unit.LastRounding is { } step)
        {
            whole = step.Exact.IsNegative ? -step.Rounded.Size : step.Rounded.Size;
        }

        var outcome =
            own.Arithmetic.Operation == FloatOperation.ToJavaScript && whole != result
                ? Outcome.Wrapped
                : OutcomeOf(own, unit);
        return new(result, 0, whole, result, outcome, new(null, 0, null) { Float = unit });
    }

    private static Outcome OutcomeOf(FloatFunction function, FloatUnit unit)
    {
        if (unit.Excess != 0)
        {
            var clamped = unit.Excess > 0 ? Outcome.SaturatedHigh : Outcome.SaturatedLow;
            return function.Result is null ? clamped : Outcome.Overflowed;
        }

        if (unit.Exceptions.HasFlag(FloatExceptions.InvalidOperation))
        {
            return Outcome.Invalid;
        }

        if (unit.HasFlushedInput || unit.HasFlushedResult)
        {
            return Outcome.Flushed;
        }

        bool isInexact =
            unit.LastRounding?.Rounded.IsInexact == true || unit.Exceptions.HasFlag(FloatExceptions.Inexact);
        var rounded = unit.LastRounding?.Rounding == FloatRounding.TowardZero ? Outcome.Truncated : Outcome.Rounded;
        return isInexact ? rounded : Outcome.Exact;
    }

    private static LaneRemarks? RemarksOn(
        LaneFunction function,
        ReadOnlySpan<Number> inputs,
        in LaneStages<Number> stages
    )
    {
        var operation = function.Arithmetic.Operation;
        bool productClamped = new LaneMeaning<Number>(function).ClampsProduct(stages) == 1;
        bool mayShiftFurther = operation.HasSignedCount() && !stages.Whole.Value.IsZero;
        bool hasRemainder = operation == Operation.Divide && inputs[1] != 0 && stages.Whole * inputs[1] != inputs[0];
        if (!productClamped && !mayShiftFurther && !hasRemainder)
        {
            return null;
        }

        return new(
            ClampedProduct: productClamped ? stages.Operated.Value : null,
            UnshiftedBits: mayShiftFurther ? ExcessCount(function, inputs[1].Value) : 0,
            Ratio: hasRemainder ? (inputs[0].Value, inputs[1].Value) : null
        );
    }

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
