using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.TestVectors;

/// <summary>
/// Tries the mistakes that implementations are known to make on a lane, to see which gives a wrong value.
/// </summary>
internal sealed class KnownMistakes(LaneResult lane)
{
    private const string WrongSign = "wrong signedness";

    private readonly LaneFunction function = lane.Function;
    private readonly Arithmetic arithmetic = lane.Function.Arithmetic;
    private readonly BigInteger[] inputs = Array.ConvertAll(lane.Inputs, input => input.Value);

    public static string? Hint(LaneResult lane, ulong actual) =>
        lane.Output.Outcome switch
        {
            Outcome.Kept => "kept lane overwritten: the instruction leaves it as it was",
            Outcome.Inactive when lane.Inputs.Length == 0 => "inactive lane not zeroed",
            Outcome.Inactive => "kept lane overwritten: its predicate bit is false",
            Outcome.Zeroed => "lane not zeroed",
            Outcome.Exact
            or Outcome.Rounded
            or Outcome.Truncated
            or Outcome.Wrapped
            or Outcome.SaturatedHigh
            or Outcome.SaturatedLow
            or Outcome.Overflowed
            or Outcome.Flushed
            or Outcome.Invalid => new KnownMistakes(lane).Giving(actual),
        };

    private string? Giving(ulong actual)
    {
        bool hasArithmetic = !lane.Wiring.Form.Picks && lane.Wiring.Inputs[0].Derived is null;
        if (!hasArithmetic)
        {
            return null;
        }

        var mistakes = function.Float is null
            ? [Rounding(), Finish(), .. Signs(), .. Truncation(), .. Counts(), .. Carry()]
            : new FloatMistakes(lane).All();
        ulong mask = LaneBits.Mask(function.ResultBits);
        var fitting = mistakes.Where(mistake => (LaneBits.Low(mistake.Value) & mask) == actual);
        string[] names = [.. fitting.Select(mistake => mistake.Name).Distinct()];
        return names.Length == 0 ? null : string.Join("; or ", names);
    }

    private BigInteger With(Arithmetic other) => function.With(other).Evaluate(inputs).Result;

    private Arithmetic RoundedDown() => arithmetic with { Rounding = InstructionSet.Rounding.Down };

    private Mistake Rounding() =>
        arithmetic.Rounding switch
        {
            InstructionSet.Rounding.Down => new("rounded instead of truncated", With(arithmetic.Rounded())),
            InstructionSet.Rounding.Nearest => new("truncated instead of rounded", With(RoundedDown())),
            InstructionSet.Rounding.TowardZero => new("truncated down instead of toward zero", With(RoundedDown())),
        };

    private Mistake Finish()
    {
        if (arithmetic.Saturates)
        {
            return new("wrapped instead of saturated", lane.Output.Unclamped);
        }

        return new(
            "saturated instead of wrapped",
            With(arithmetic with { Finish = InstructionSet.Finish.SaturateSigned })
        );
    }

    /// <summary>The other sign for both sides, for the inputs alone, and for the result alone.</summary>
    private IEnumerable<Mistake> Signs()
    {
        var flipped = Array.ConvertAll(lane.Inputs, WithOtherSign);
        var otherResult = function with { ResultSigned = !function.ResultSigned };
        var otherBoth = otherResult with { SourceSigned = !function.SourceSigned };
        yield return new(WrongSign, otherBoth.Evaluate(flipped).Result);
        yield return new(WrongSign, function.Evaluate(flipped).Result);
        yield return new(WrongSign, otherResult.Evaluate(inputs).Result);
    }

    private BigInteger WithOtherSign(LaneInput input)
    {
        if (input.From is not { } from || arithmetic.Operation.TakesCountAs(input.Input))
        {
            return input.Value;
        }

        bool signed = lane.Wiring.Inputs[input.Input].Signed ?? function.SourceSigned;
        return ExactArithmetic.Wrap(input.Value, from.View.LaneBits, !signed);
    }

    private IEnumerable<Mistake> Truncation()
    {
        if (arithmetic.Rounding == InstructionSet.Rounding.Down)
        {
            yield return new("truncated toward zero instead of down", With(arithmetic.TowardZero()));
        }
    }

    private IEnumerable<Mistake> Counts()
    {
        if (arithmetic.Operation == Operation.ShiftByLowByte)
        {
            yield return new(
                "count taken from the whole lane instead of its low byte",
                With(arithmetic with { Operation = Operation.ShiftByLane })
            );
        }

        if (arithmetic.Operation == Operation.ShiftByLane)
        {
            yield return new(
                "count taken from the low byte instead of the whole lane",
                With(arithmetic with { Operation = Operation.ShiftByLowByte })
            );
        }

        if (arithmetic.Operation.IsShift())
        {
            BigInteger[] masked = [inputs[0], inputs[1] % function.SourceBits, .. inputs[2..]];
            yield return new("count taken modulo the lane width", function.Evaluate(masked).Result);
        }
    }

    private IEnumerable<Mistake> Carry()
    {
        bool isRoundingShift = arithmetic.Operation.IsShift() && arithmetic.RoundsToNearest && lane.Output.Scale > 0;
        if (!isRoundingShift || arithmetic.Accumulates)
        {
            yield break;
        }

        var half = BigInteger.One << (lane.Output.Scale - 1);
        BigInteger[] wrapped =
        [
            ExactArithmetic.Wrap(inputs[0] + half, function.SourceBits, function.SourceSigned),
            inputs[1],
        ];
        var value = function.With(RoundedDown()).Evaluate(wrapped).Result;
        yield return new("the rounding addition overflowed: it needs one more bit than the lane has", value);
    }
}

/// <summary>What a lane would be, had something been got wrong.</summary>
internal readonly record struct Mistake(string Name, BigInteger Value);
