namespace ArmVec.Analysis;

/// <summary>Puts a lane's working into words. No sentence starts with a sign, which a spreadsheet would take for a formula.</summary>
internal static class Explainer
{
    private const int MostTermsShown = 8;
    private const int LargestPowerSpeltOut = 16;
    private const int MostDecimalsShown = 16;

    public static object Box(BigInteger value) =>
        value >= long.MinValue && value <= ulong.MaxValue ? LaneBits.Box((Int128)value) : value;

    /// <summary>The source lanes with their values: <c>z1.h[3] = 1020</c>.</summary>
    public static string Inputs(LaneResult lane) =>
        string.Join(
            ", ",
            Runs(lane).Select(run => $"{Name(run)} = {string.Join(' ', run.Select(input => Number(input.Value)))}")
        );

    /// <summary>The source lanes alone.</summary>
    public static string Sources(LaneResult lane) => string.Join(", ", Runs(lane).Select(Name).Distinct());

    public static string Flags(long nzcv) =>
        $"N = {nzcv >> 3} as the first active lane is {((nzcv & 8) == 0 ? "not " : "")}true, Z = {(nzcv >> 2) & 1} as {((nzcv & 4) == 0 ? "some" : "no")} lane is true, "
        + $"C = {(nzcv >> 1) & 1} as the last active lane is {((nzcv & 2) == 0 ? "" : "not ")}true, and V = 0.";

    public static string Explain(LaneResult lane)
    {
        var (wiring, output) = (lane.Wiring, lane.Output);
        string value = Number(output.Result);
        if (!lane.IsComputed)
        {
            return output.Outcome switch
            {
                Outcome.Zeroed => "Zeroed: only the even lanes get results.",
                Outcome.Kept =>
                    $"Keeps {value}: only {(wiring.Form.Shape.Placement switch { Placement.Top => "the odd lanes are", Placement.Half => "the high half is", _ => $"lane {wiring.DestinationLane(0)} is" })} written.",
                _ => $"{wiring.Governing!.Value.LaneName(lane.Element)} is false, so the lane "
                    + (
                        lane.Inputs is not [{ From: { } from }] ? "is zeroed."
                        : from == lane.Lane ? $"keeps {value}."
                        : $"takes {value} from {from}."
                    ),
            };
        }

        var clauses = Working(lane);
        if (output.Unclamped << output.Scale != output.Numerator)
        {
            string verb = lane.Function.Arithmetic.Rounding switch
            {
                Rounding.Nearest => "rounds",
                Rounding.TowardZero => "truncates toward zero",
                _ => "truncates down",
            };
            clauses.Add($"{verb} to {Number(output.Unclamped)}");
        }

        if (output.Unclamped != output.Result)
        {
            clauses.Add(
                output.Outcome == Outcome.Wrapped
                    ? $"does not fit {(lane.Function.ResultSigned ? "a signed" : "an unsigned")} {lane.Function.ResultBits}-bit lane, wraps to {value}"
                    : $"is {(output.Outcome == Outcome.SaturatedHigh ? "above" : "below")} {value}, saturates to {value}"
            );
        }

        return string.Join(", ", clauses) + ".";
    }

    private static List<string> Working(LaneResult lane)
    {
        var (function, output) = (lane.Function, lane.Output);
        var arithmetic = function.Arithmetic;
        bool accumulates = arithmetic.Accumulation != Accumulation.None;
        var inputs = accumulates ? lane.Inputs[..^1] : lane.Inputs;
        BigInteger[] x = Array.ConvertAll(inputs, input => input.Value);
        var alone = (function with { Arithmetic = arithmetic with { Accumulation = Accumulation.None } }).Evaluate(x);
        string exact = Fraction(alone);
        string[] terms = Array.ConvertAll(x, Term);
        List<string> clauses = arithmetic.Operation switch
        {
            Operation.Move when inputs[0].From is { } from =>
            [
                output.Outcome == Outcome.Exact ? $"Copies {exact} from {from}" : $"{from} holds {exact}",
            ],
            Operation.Move when function.ResultBits == 1 => ["Every lane is made false"],
            Operation.Move =>
            [
                lane.Wiring.Inputs[0].Lanes is null
                    ? $"The immediate is {exact}"
                    : "The index is past the end of the vector, which gives 0",
            ],
            Operation.Lookup =>
            [
                output.Outcome == Outcome.Exact
                    ? $"Index {x[0]} picks {inputs[1].From}, which holds {exact}"
                    : $"Index {x[0]} is past the table's {lane.Wiring.Inputs[1].Lanes!.Lanes} lanes, so the lane {(output.Outcome == Outcome.Kept ? $"keeps {exact}" : "is zeroed")}",
            ],
            Operation.Less when inputs[0].From is null =>
            [
                $"The pattern makes the first {Prose.Count((long)x[1], "lane")} true, so lane {x[0]} is {(output.Result.IsZero ? "false" : "true")}",
            ],
            <= Operation.ShiftByLowByte => [$"{Shift(function, x[0], x[1])} is {exact}"],
            Operation.MultiplyHigh
            or Operation.DoublingMultiplyHigh
            or Operation.AddHigh
            or Operation.SubtractHigh
            or Operation.HalvingAdd
            or Operation.HalvingSubtract =>
            [
                $"{Numerator(arithmetic.Operation, terms)} is {Number(alone.Numerator)}",
                $"divided by {Power(alone.Scale)} is {exact}",
            ],
            var operation when operation.IsReduction() => [$"{Reduction(operation, terms)} is {exact}"],
            var operation when operation.IsComparison() =>
            [
                $"{Comparison(function, x, terms, !output.Result.IsZero)}, which gives {exact}",
            ],
            var operation when operation is Operation.InsertLeft or Operation.InsertRight or >= Operation.And =>
            [
                Pattern(function, x, alone.Result),
            ],
            var operation => [$"{OperationText.Fill(operation, terms, "")} is {exact}"],
        };
        if (output.ClampedProduct is not null)
        {
            clauses.Add($"saturates to {Number(function.Maximum)}");
        }

        if (accumulates)
        {
            clauses.Add(
                $"{(arithmetic.Accumulation == Accumulation.Add ? "added to" : "subtracted from")} {Number(lane.Inputs[^1].Value)} is {Fraction(output)}"
            );
        }

        return clauses;
    }

    private static string Numerator(Operation operation, string[] terms) =>
        operation switch
        {
            Operation.MultiplyHigh => $"{terms[0]} * {terms[1]}",
            Operation.DoublingMultiplyHigh => $"2 * {terms[0]} * {terms[1]}",
            _ => $"{terms[0]} {(operation is Operation.AddHigh or Operation.HalvingAdd ? '+' : '-')} {terms[1]}",
        };

    private static string Shift(LaneFunction function, BigInteger value, BigInteger count)
    {
        var operation = function.Arithmetic.Operation;
        int shift = function.ShiftCount(count);
        var used = function.UsedCount(count);
        string note =
            (used == count ? "" : $"has low byte {Number(used)}")
            + (used != count && used != shift ? " and " : "")
            + (used == shift ? "" : Invariant($"acts as {shift}"));
        return (note.Length == 0 ? "" : $"Count {Number(count)} {note}, so ")
            + $"{Term(value)} {(operation == Operation.ShiftRight || shift < 0 ? '/' : '*')} {Power(Math.Abs(shift))}";
    }

    private static string Reduction(Operation operation, string[] terms)
    {
        terms =
            operation == Operation.DotProduct
                ? [.. terms[..(terms.Length / 2)].Zip(terms[(terms.Length / 2)..], (a, b) => $"{a}*{b}")]
                : terms;
        string name = OperationText.Of(operation).Name;
        return terms.Length == 0 ? $"No lane is active, so the {name}"
            : terms.Length is 1 or > MostTermsShown ? $"The {name} of {Prose.Count(terms.Length, "lane")}"
            : operation is Operation.Sum or Operation.DotProduct ? string.Join(" + ", terms)
            : $"{name[..3]}({string.Join(", ", terms)})";
    }

    private static string Comparison(LaneFunction function, BigInteger[] x, string[] terms, bool holds) =>
        function.Arithmetic.Operation == Operation.WhileLessOrEqual && holds && x[0] + x[2] > x[1]
            ? $"The counter {terms[0]} + {terms[2]} wraps, so it never passes {terms[1]}"
            : $"{OperationText.Fill(function.Arithmetic.Operation, terms, "")} is {(holds ? "true" : "false")}";

    /// <summary>Bit patterns read best in hex, apart from a count of bits.</summary>
    private static string Pattern(LaneFunction function, BigInteger[] x, BigInteger result)
    {
        var operation = function.Arithmetic.Operation;
        string Hex(BigInteger value) => LaneBits.Hex((ulong)(value & ulong.MaxValue), function.ResultBits);
        string[] terms = [.. x.Select((value, i) => i == 1 && !operation.IsBitwise() ? Number(value) : Hex(value))];
        return $"{Prose.Capitalise(OperationText.Fill(operation, terms, ""))} is {(operation >= Operation.CountLeadingSigns ? "" : $"{Hex(result)}, or ")}{Number(result)}";
    }

    private static string Number(BigInteger value) => value.ToString(CultureInfo.InvariantCulture);

    private static string Fraction(LaneOutput value)
    {
        string text = LaneFormat.Fraction(value.Numerator, value.Scale);
        return text.IndexOf('.') is > 0 and var point && text.Length > point + 1 + MostDecimalsShown
            ? $"{text[..(point + 1 + MostDecimalsShown)]}..."
            : text;
    }

    private static string Term(BigInteger value) => value.Sign < 0 ? $"({Number(value)})" : Number(value);

    private static string Power(int exponent) =>
        exponent <= LargestPowerSpeltOut ? $"{1 << exponent}" : $"2^{exponent}";

    private static string Name(List<LaneInput> run) =>
        run.Count == 1 ? run[0].From.ToString()! : $"{run[0].From.ToString()![..^1]}..{run[^1].From!.Value.Lane}]";

    /// <summary>An input's neighbouring lanes, taken together.</summary>
    private static List<List<LaneInput>> Runs(LaneResult lane)
    {
        var runs = new List<List<LaneInput>>();
        foreach (var input in lane.Inputs.Where(input => input.From is not null))
        {
            if (
                runs is [.., [.., { From: { } last } previous] run]
                && previous.Input == input.Input
                && input.From == last with { Lane = last.Lane + 1 }
            )
            {
                run.Add(input);
            }
            else
            {
                runs.Add([input]);
            }
        }

        return runs;
    }
}
