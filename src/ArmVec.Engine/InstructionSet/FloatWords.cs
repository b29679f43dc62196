using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>Puts floating-point arithmetic into words and formulas.</summary>
internal static class FloatWords
{
    public static string Action(FloatArithmetic arithmetic)
    {
        string sign = arithmetic.IsSigned ? "a signed" : "an unsigned";
        string name = arithmetic.Facts.Name;
        string[] asides =
        [
            arithmetic.Operation is FloatOperation.ToInteger or FloatOperation.FromInteger
                ? name.Replace("an integer", $"{sign} integer", StringComparison.Ordinal)
                : name,
            arithmetic.TakesAbsolutes ? "by size" : "",
            arithmetic.NegatesResult ? "negated" : "",
            arithmetic.NegatesAddend ? "negating the accumulator" : "",
            arithmetic.Rounding is { } rounding ? $"rounding {Direction(rounding)}" : "",
            arithmetic.WholeBits > 0 ? $"within {arithmetic.WholeBits} bits" : "",
            arithmetic.Signals ? "signalling" : "",
        ];
        return $"{(arithmetic.IsBFloat ? "BFloat16" : "floating-point")} {Prose.Join(", ", asides)}";
    }

    public static string Direction(FloatRounding rounding) =>
        rounding switch
        {
            FloatRounding.TiesToEven => "to nearest with ties to even",
            FloatRounding.TiesAway => "to nearest with ties away from zero",
            FloatRounding.Up => "up",
            FloatRounding.Down => "down",
            FloatRounding.TowardZero => "toward zero",
            FloatRounding.ToOdd => "to odd",
        };

    /// <summary>What it computes before any rounding, from the text of its inputs.</summary>
    public static string Exact(FloatArithmetic arithmetic, string[] inputs, string? addend)
    {
        string[] shown = arithmetic.TakesAbsolutes ? Array.ConvertAll(inputs, input => $"|{input}|") : inputs;
        bool isUnscaled =
            arithmetic.Operation is FloatOperation.ToInteger or FloatOperation.FromInteger && inputs[1] == "0";
        bool isNegated = arithmetic.NegatesFirst || arithmetic.NegatesSecond;
        string formula = isNegated && addend is null ? "{0} - {1}" : arithmetic.Facts.Formula;
        string value = isUnscaled ? inputs[0] : Operations.Fill(formula, shown);
        char sign = isNegated ? '-' : '+';
        return addend is null ? value : $"{Minus(arithmetic.NegatesAddend)}{addend} {sign} {value}";
    }

    public static string Formula(Form form, FloatArithmetic arithmetic, string[] inputs, string? addend)
    {
        bool reduces = form.Shape.Terms != Terms.One && addend is null;
        string exact = Exact(arithmetic, reduces ? [inputs[0], "its neighbour"] : inputs, addend);
        exact = form.Rotates ? exact.Replace(" + ", " +/- ", StringComparison.Ordinal) : exact;
        string value = arithmetic.Facts.Rounds ? $"{Rounder(form, arithmetic)}({exact})" : exact;
        char kind = arithmetic.IsSigned ? 's' : 'u';
        string limited =
            arithmetic.Operation == FloatOperation.ToInteger
                ? $"sat_{kind}{8 * form.Destination.LaneBytes}({value})"
                : value;
        return Minus(arithmetic.NegatesResult)
            + limited
            + (reduces && form.Shape.GovernsTerms ? ", in pairs until one is left" : "");
    }

    private static string Minus(bool isNegated) => isNegated ? "-" : "";

    private static string Rounder(Form form, FloatArithmetic arithmetic)
    {
        if (arithmetic.Operation != FloatOperation.RoundToWhole && arithmetic.Facts.Result == FloatResult.Float)
        {
            return arithmetic.FormatOf(form.Destination.LaneBytes).ToString().ToLowerInvariant();
        }

        if (arithmetic.Rounding is not { } rounding)
        {
            return "rint";
        }

        return rounding switch
        {
            FloatRounding.TiesToEven => "roundeven",
            FloatRounding.TiesAway => "roundaway",
            FloatRounding.Up => "ceil",
            FloatRounding.Down => "floor",
            FloatRounding.TowardZero or FloatRounding.ToOdd => "trunc",
        };
    }
}
