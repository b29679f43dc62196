using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>
/// Puts what became of a lane into one sentence. None starts with a sign, which a spreadsheet would take for a formula.
/// </summary>
internal static class Explainer
{
    private const int MostTermsShown = 8;
    private const int LargestPowerSpeltOut = 16;
    private const int MostDecimalsShown = 16;

    public static string Explain(LaneResult lane)
    {
        if (lane.Element < 0)
        {
            return Unwritten(lane);
        }

        if (!lane.IsComputed)
        {
            return Inactive(lane);
        }

        if (lane.Function.Float is not null)
        {
            return new FloatExplainer(lane).Explain() + ".";
        }

        if (PickExplainer.Explain(lane) is { } sentence)
        {
            return sentence + ".";
        }

        string[] clauses =
        [
            PickExplainer.Premise(lane),
            Operated(lane),
            Accumulated(lane),
            Rounded(lane),
            Finished(lane),
        ];
        return Prose.Join(", ", clauses) + ".";
    }

    public static string Flags(long nzcv)
    {
        long n = (nzcv >> 3) & 1;
        long z = (nzcv >> 2) & 1;
        long c = (nzcv >> 1) & 1;
        string first = n == 1 ? "true" : "not true";
        string anyLane = z == 1 ? "no" : "some";
        string last = c == 1 ? "not true" : "true";
        return $"N = {n} as the first active lane is {first}, Z = {z} as {anyLane} lane is true, "
            + $"C = {c} as the last active lane is {last}, and V = 0.";
    }

    private static string Unwritten(LaneResult lane)
    {
        if (lane.Output.Outcome == Outcome.Zeroed)
        {
            return "Zeroed: only the even lanes get results.";
        }

        string written = lane.Wiring.Form.Shape.Placement switch
        {
            Placement.Even => "the even lanes are",
            Placement.Top => "the odd lanes are",
            Placement.Half => "the high half is",
            Placement.Element => $"lane {lane.Wiring.DestinationLane(0)} is",
            Placement.All or Placement.Bottom => throw new ArgumentException("No lane is kept.", nameof(lane)),
        };
        return $"Keeps {lane.Text}: only {written} written.";
    }

    private static string Inactive(LaneResult lane)
    {
        string cause = $"{lane.Wiring.GoverningLane(lane.Element)} is false";
        if (lane.Inputs is not [{ From: { } from }])
        {
            return $"{cause}, so the lane is zeroed.";
        }

        string value = lane.Text;
        string effect = from == lane.Lane ? $"keeps {value}" : $"takes {value} from {from}";
        return $"{cause}, so the lane {effect}.";
    }

    /// <summary>The operation alone, before anything is accumulated.</summary>
    private static string Operated(LaneResult lane)
    {
        var arithmetic = lane.Function.Arithmetic;
        var facts = arithmetic.Operation.Facts();
        var inputs = arithmetic.Accumulates ? lane.Inputs[..^1] : lane.Inputs;
        var values = Array.ConvertAll(inputs, input => input.Value);
        string[] terms = Array.ConvertAll(values, Term);
        var alone = lane.Function.With(arithmetic with { Accumulation = Accumulation.None }).Evaluate(values);
        string exact = Fraction(alone);
        if (arithmetic.Operation == Operation.Divide && values[1].IsZero)
        {
            return $"Dividing {terms[0]} by 0 gives 0";
        }

        return facts.Kind switch
        {
            OperationKind.Move => Move(lane, lane.Format is null ? exact : lane.Text),
            OperationKind.Shift => $"{Shift(lane.Function, values[0], values[1])} is {exact}",
            OperationKind.Whole => $"{Operations.Fill(facts.Formula, terms)} is {exact}",
            OperationKind.Quotient => Quotient(Operations.Fill(facts.Numerator!, terms), alone),
            OperationKind.Reduction => $"{Reduction(lane, terms)} is {exact}",
            OperationKind.Insert or OperationKind.Bitwise or OperationKind.BitPattern or OperationKind.BitCount => Bits(
                lane,
                values,
                alone.Result
            ),
            OperationKind.Comparison => $"{Comparison(lane, values, terms)}, which gives {exact}",
            OperationKind.LaneCount => LaneCount(lane, values[0], values[1]),
            OperationKind.Float or OperationKind.Lookup or OperationKind.Choice or OperationKind.ModeSwitch =>
                throw new ArgumentException("It has no integer arithmetic.", nameof(lane)),
        };
    }

    private static string Accumulated(LaneResult lane)
    {
        var arithmetic = lane.Function.Arithmetic;
        if (!arithmetic.Accumulates)
        {
            return "";
        }

        string clamp = lane.Output.ClampedProduct is null ? "" : $"saturates to {Number(lane.Function.Maximum)}, ";
        string verb = arithmetic.Accumulation == Accumulation.Add ? "added to" : "subtracted from";
        return $"{clamp}{verb} {Number(lane.Inputs[^1].Value)} is {Fraction(lane.Output)}";
    }

    private static string Rounded(LaneResult lane)
    {
        var output = lane.Output;
        if (output.IsWhole)
        {
            return "";
        }

        string verb = lane.Function.Arithmetic.Rounding switch
        {
            Rounding.Down => "truncates down",
            Rounding.Nearest => "rounds",
            Rounding.TowardZero => "truncates toward zero",
        };
        return $"{verb} to {Number(output.Unclamped)}";
    }

    private static string Finished(LaneResult lane)
    {
        var output = lane.Output;
        if (output.Unclamped == output.Result)
        {
            return "";
        }

        string value = Number(output.Result);
        if (output.Outcome == Outcome.Wrapped)
        {
            string sign = lane.Function.ResultSigned ? "a signed" : "an unsigned";
            return $"does not fit {sign} {lane.Function.ResultBits}-bit lane, wraps to {value}";
        }

        string side = output.Outcome == Outcome.SaturatedHigh ? "above" : "below";
        return $"is {side} {value}, saturates to {value}";
    }

    private static string Move(LaneResult lane, string exact)
    {
        if (lane.Inputs[0].From is { } from)
        {
            return lane.Output.Outcome == Outcome.Exact ? $"Copies {exact} from {from}" : $"{from} holds {exact}";
        }

        if (lane.Function.ResultBits == 1)
        {
            return "Every lane is made false";
        }

        bool isImmediate = lane.Wiring.Inputs[0].Lanes is null;
        string constant = lane.Wiring.Form.Shape.CountsLanes ? "pattern's count of lanes" : "immediate";
        return isImmediate ? $"The {constant} is {exact}" : "The index is past the end of the vector, which gives 0";
    }

    private static string Shift(LaneFunction function, BigInteger value, BigInteger count)
    {
        var used = function.UsedCount(count);
        int shift = function.ShiftCount(count);
        bool divides = function.Arithmetic.Operation == Operation.ShiftRight || shift < 0;
        char sign = divides ? '/' : '*';
        string working = $"{Term(value)} {sign} {Power(Math.Abs(shift))}";

        string lowByte = used == count ? "" : $"has low byte {Number(used)}";
        string limited = used == shift ? "" : $"acts as {Number(shift)}";
        string note = Prose.Join(" and ", [lowByte, limited]);
        return note.Length == 0 ? working : $"Count {Number(count)} {note}, so {working}";
    }

    private static string Quotient(string numerator, LaneOutput value) =>
        $"{numerator} is {Number(value.Numerator)}, divided by {Power(value.Scale)} is {Fraction(value)}";

    private static string Reduction(LaneResult lane, string[] terms)
    {
        var operation = lane.Function.Arithmetic.Operation;
        var facts = operation.Facts();
        if (lane.Wiring.Form.Shape.Terms == Terms.Segment)
        {
            return $"The {facts.Name} for {terms[0]} in a segment of {terms.Length / 2} lanes";
        }

        if (facts.Term is { } term)
        {
            int half = terms.Length / 2;
            terms = [.. terms[..half].Zip(terms[half..], (a, b) => Operations.Fill(term, [a, b]))];
        }

        if (operation == Operation.ComplexDotProduct)
        {
            return $"{terms[0]} - {terms[1]} + {terms[2]} - {terms[3]}";
        }

        if (terms.Length == 0)
        {
            return $"No lane is active, so the {facts.Name}";
        }

        if (terms.Length is 1 or > MostTermsShown)
        {
            return $"The {facts.Name} of {Prose.Count(terms.Length, "lane")}";
        }

        return facts.Between is { } between
            ? string.Join(between, terms)
            : Operations.Fill(facts.Formula, [string.Join(", ", terms)]);
    }

    /// <summary>Bit patterns read best in hex, apart from a number of bits.</summary>
    private static string Bits(LaneResult lane, BigInteger[] values, BigInteger result)
    {
        var function = lane.Function;
        string Hex(BigInteger value) => LaneBits.Hex(LaneBits.Low(value), function.ResultBits);

        var facts = function.Arithmetic.Operation.Facts();
        if (function.ResultBits == 1)
        {
            return $"{Operations.Fill(facts.Formula, Array.ConvertAll(values, Number))} is {Number(result)}";
        }

        bool IsBitCount(int input) => facts.Kind != OperationKind.Bitwise && lane.Wiring.Inputs[input].IsFixed;

        string[] terms = [.. values.Select((value, input) => IsBitCount(input) ? Number(value) : Hex(value))];
        string working = Prose.Capitalise(Operations.Fill(facts.Formula, terms));
        string pattern = facts.Kind == OperationKind.BitCount ? "" : $"{Hex(result)}, or ";
        return $"{working} is {pattern}{Number(result)}";
    }

    private static string Comparison(LaneResult lane, BigInteger[] values, string[] terms)
    {
        var operation = lane.Function.Arithmetic.Operation;
        bool holds = !lane.Output.Result.IsZero;
        if (operation == Operation.WhileLessOrEqual && holds && values[0] + values[2] > values[1])
        {
            return $"The counter {terms[0]} + {terms[2]} wraps, so it never passes {terms[1]}";
        }

        if (operation == Operation.WhileGreaterOrEqual && holds && values[0] - values[2] < values[1])
        {
            return $"The counter {terms[0]} - {terms[2]} wraps, so it never passes {terms[1]}";
        }

        return $"{Operations.Fill(operation.Facts().Formula, terms)} is {Truth(lane)}";
    }

    private static string LaneCount(LaneResult lane, BigInteger number, BigInteger count) =>
        $"The pattern makes the first {Prose.Count((long)count, "lane")} true, so lane {number} is {Truth(lane)}";

    private static string Truth(LaneResult lane) => lane.Output.Result.IsZero ? "false" : "true";

    private static string Number(BigInteger value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Term(BigInteger value) => value.Sign < 0 ? $"({Number(value)})" : Number(value);

    public static string Power(int exponent) => exponent <= LargestPowerSpeltOut ? $"{1 << exponent}" : $"2^{exponent}";

    public static string Fraction(LaneOutput value)
    {
        string text = value.ExactText;
        int point = text.IndexOf('.');
        int longest = point + 1 + MostDecimalsShown;
        return point > 0 && text.Length > longest ? $"{text[..longest]}..." : text;
    }
}
