using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>Puts what became of a floating-point lane into words.</summary>
internal sealed class FloatExplainer(LaneResult lane)
{
    private readonly FloatFunction function = lane.Function.Float!;
    private readonly FloatUnit unit = lane.Output.Remarks!.Float!;

    private FloatArithmetic Arithmetic => function.Arithmetic;

    private bool HasSteps =>
        lane.Wiring.Terms > (Arithmetic.Operation is FloatOperation.SumInOrder ? 1 : 2)
        || Arithmetic.Operation is FloatOperation.DotProduct or FloatOperation.BFloatDotProduct;

    public string Explain()
    {
        string clauses = Clauses();
        clauses = clauses.StartsWith("the ", StringComparison.Ordinal) ? Prose.Capitalise(clauses) : clauses;
        return unit.HasFlushedInput ? $"{clauses}, with a denormal input flushed to 0" : clauses;
    }

    private static string Term(string number) => number.StartsWith('-') ? $"({number})" : number;

    private string Clauses()
    {
        if (Arithmetic.Operation == FloatOperation.Select)
        {
            return $"{Condition()}, so it takes {lane.Text}";
        }

        if (Arithmetic.Facts.Result == FloatResult.Flags)
        {
            return $"{Comparison()}, so NZCV is {(int)lane.Output.Result:b4}";
        }

        if (Arithmetic.Facts.Result == FloatResult.Truth)
        {
            return $"{Working()} is {(lane.Output.Result.IsZero ? "false" : "true")}";
        }

        if (unit.LastRounding is not { } step || HasSteps || lane.Output.Outcome == Outcome.Invalid)
        {
            return Unrounded();
        }

        return Rounded(step);
    }

    private string Condition()
    {
        int condition = (int)lane.Inputs[2].Value;
        bool holds = ConditionFlags<Number>.Holds(condition, new(lane.Inputs[3].Value)) == 1;
        return $"the condition {Names.Condition(condition)[0]} {(holds ? "holds" : "fails")}";
    }

    private string Comparison()
    {
        if (Arithmetic.Operation == FloatOperation.JavaScriptFlags)
        {
            return $"the conversion is {(lane.Output.Result.IsZero ? "not exact" : "exact")}";
        }

        if (Arithmetic.Operation == FloatOperation.CompareIf && Condition().EndsWith("fails", StringComparison.Ordinal))
        {
            return Condition();
        }

        string relation = (int)lane.Output.Result switch
        {
            0b1000 => "less than",
            0b0110 => "equal to",
            0b0010 => "greater than",
            _ => "unordered with",
        };
        return $"{Term(lane.TextOf(lane.Inputs[0]))} is {relation} {lane.TextOf(lane.Inputs[1])}";
    }

    private string Working()
    {
        if (HasSteps || lane.Inputs.Length < (function.Reduces ? 2 : lane.Wiring.Inputs.Length))
        {
            return $"the result of {Prose.Count(lane.Inputs.Length, "lane")} ({Arithmetic.Facts.Name}), step by step,";
        }

        string[] terms = Array.ConvertAll(lane.Inputs, input => Term(lane.TextOf(input)));
        bool accumulates = lane.Function.Arithmetic.Accumulates;
        string exact = FloatWords.Exact(Arithmetic, accumulates ? terms[..^1] : terms, accumulates ? terms[^1] : null);
        return exact.StartsWith('-') ? $"({exact})" : exact;
    }

    private string Unrounded()
    {
        bool isNaN = lane.Format?.IsNaN(LaneBits.Low(lane.Output.Result)) == true;
        string result = isNaN
            ? $"the NaN {LaneBits.Hex(LaneBits.Low(lane.Output.Result), lane.Format!.Bits)}"
            : lane.Text;
        if (lane.Output.IsSaturated)
        {
            return $"{Working()} is too large, and gives {result}";
        }

        if (unit.Exceptions.HasFlag(FloatExceptions.DivideByZero))
        {
            return $"{Working()} divides by zero, and gives {result}";
        }

        return lane.Output.Outcome == Outcome.Invalid
            ? $"{Working()} is invalid, and gives {result}"
            : $"{Working()} is {result}";
    }

    private string Rounded(RoundingStep step)
    {
        string exact = Term(step.Exact.ToString());
        string working = Working();
        bool isOperand = working == Term(lane.TextOf(lane.Inputs[0]));
        string subject = isOperand ? exact : $"{working} is {step.Exact}, which";
        string negated = Arithmetic.NegatesResult ? $", and negated is {lane.Text}" : "";
        if (unit.HasFlushedResult)
        {
            return $"{subject} is below the smallest normal {step.Format}, and is flushed to {lane.Text}";
        }

        if (lane.Output.Outcome == Outcome.Overflowed)
        {
            return $"{subject} is too large for a {step.Format}, and overflows to {lane.Text}";
        }

        if (step.Rounded.IsInexact)
        {
            string sign = step.Format is null && lane.Text == "-0" ? ", which keeps the sign as -0" : "";
            return $"{subject} {Rounding(step)}{sign}{Limited()}{negated}";
        }

        if (lane.Output.Unclamped != lane.Output.Result)
        {
            return $"{subject} is whole{Limited()}";
        }

        return isOperand ? $"{exact} needs no rounding" : $"{working} is exactly {step.Exact}{negated}";
    }

    private string Limited()
    {
        if (lane.Output.Unclamped == lane.Output.Result)
        {
            return "";
        }

        string side = lane.Output.IsHigh ? "above" : "below";
        return lane.Output.IsSaturated
            ? $", but is {side} {lane.Text} and saturates to it"
            : $", and wraps to {lane.Text}";
    }

    private static string Rounding(RoundingStep step)
    {
        string TextOf(BigInteger size) =>
            step.Format?.Text(step.Format.WithSign((ulong)size, step.Exact.IsNegative))
            ?? Invariant($"{(step.Exact.IsNegative ? -size : size)}");

        var rounded = step.Rounded;
        string[] ends = [TextOf(rounded.Lower), TextOf(rounded.Lower + 1)];
        string between = string.Join(" and ", step.Exact.IsNegative ? Enumerable.Reverse(ends) : ends);
        string way = step.Rounding switch
        {
            FloatRounding.TiesToEven => rounded.IsTie ? "to the even" : "to the nearer",
            FloatRounding.TiesAway => rounded.IsTie ? "away from zero to" : "to the nearer",
            FloatRounding.Up or FloatRounding.Down or FloatRounding.TowardZero =>
                $"{FloatWords.Direction(step.Rounding)} to",
            FloatRounding.ToOdd => "to the odd",
        };
        return $"{(rounded.IsTie ? "is halfway" : "lies")} between {between}, and rounds {way} {TextOf(rounded.Size)}";
    }
}
