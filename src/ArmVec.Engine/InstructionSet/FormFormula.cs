namespace ArmVec.InstructionSet;

/// <summary>What a form computes for element i, as a formula.</summary>
internal static class FormFormula
{
    private const string ComplexSum = "{0} +/- {1}";

    public static string Of(Form form)
    {
        if (form.IsModeSwitch)
        {
            return form.Arithmetic.Operation.Facts().Formula;
        }

        if (form.Arithmetic.Float is { } own)
        {
            string[] inputs = Array.ConvertAll(form.Shape.Inputs, input => Describe(form, input));
            string? addend = form.Arithmetic.Accumulates ? Describe(form, form.Shape.Addend) : null;
            return $"{Target(form)} = {FloatWords.Formula(form, own, inputs, addend)}{Condition(form)}";
        }

        string rounded = Rounded(form.Arithmetic, Operated(form));
        string accumulated = form.Arithmetic.Accumulates ? Accumulated(form, rounded) : rounded;
        string formula = $"{Target(form)} = {Finished(form, accumulated)}{Condition(form)}";
        return formula + InOddLanes(form) + (form.Shape.InSegments ? ", within each segment" : "");
    }

    /// <summary>A derived input by its name, with these for its operands.</summary>
    public static string Derived(string template, IEnumerable<string> operands, int lane = 0) =>
        Operations.Fill(template, [.. operands], lane.ToString(CultureInfo.InvariantCulture));

    private static int ResultBits(Form form)
    {
        var sized = form.Shape.ExtendsResult ? form.LastRegister : form.Destination;
        return Math.Max(8, sized.LaneBytes * 8);
    }

    private static string InOddLanes(Form form)
    {
        bool hasOwnLanes = form.Destination.Parts == 1;
        return hasOwnLanes && form.Arithmetic.Operation.Facts().InOddLanes is { } odd
            ? $" for even i, and {Filled(form, odd.Facts().Formula)} for odd i"
            : "";
    }

    private static string Operated(Form form)
    {
        var operation = form.Arithmetic.Operation;
        if (form.Shape.Inputs[0].Derivation != Derivation.None && form.IsLookup)
        {
            return $"{NameOf(form, form.Shape.Inputs[1])}[{Describe(form, form.Shape.Inputs[0])}]";
        }

        if (form.Rotates && !form.Arithmetic.Accumulates)
        {
            return Filled(form, ComplexSum);
        }

        // The two halves of a quadword are one product.
        bool isWholeProduct = operation == Operation.PolynomialMultiplyLow;
        return Filled(form, (isWholeProduct ? Operation.PolynomialMultiply : operation).Facts().Formula);
    }

    private static string Filled(Form form, string formula)
    {
        string[] inputs = Array.ConvertAll(form.Shape.Inputs, input => Describe(form, input));
        return Operations.Fill(formula, inputs, $"2^{ResultBits(form)}");
    }

    private static string Rounded(Arithmetic arithmetic, string value) =>
        arithmetic.Rounding switch
        {
            Rounding.Down => arithmetic.Operation.Facts().Divides ? $"floor({value})" : value,
            Rounding.Nearest => $"round({value})",
            Rounding.TowardZero => $"trunc({value})",
        };

    private static string Accumulated(Form form, string value)
    {
        string term = form.Arithmetic.Operation.Facts().SaturatesTwice ? Finished(form, value) : value;
        string ownSign = form.Arithmetic.Accumulation == Accumulation.Add ? "+" : "-";
        bool turnsInside = form.Arithmetic.Operation.Facts().WhenTurned is not null;
        string sign = form.Rotates && !turnsInside ? "+/-" : ownSign;
        return $"{Describe(form, form.Shape.Addend)} {sign} {term}";
    }

    private static string Finished(Form form, string value) =>
        form.Arithmetic.Finish switch
        {
            Finish.Wrap => value,
            Finish.SaturateSigned => $"sat_s{ResultBits(form)}({value})",
            Finish.SaturateUnsigned => $"sat_u{ResultBits(form)}({value})",
        };

    private static string Target(Form form)
    {
        string lane = form.Shape.Placement switch
        {
            Placement.All => "i",
            Placement.Half => form.IsUpperHalf ? "i + n/2" : "i",
            Placement.Bottom or Placement.Even => "2i",
            Placement.Top => "2i+1",
            Placement.Element => "index",
        };
        return form.Destination.IsOneLane ? Name(form.Destination) : $"{Name(form.Destination)}[{lane}]";
    }

    private static string Condition(Form form)
    {
        if (form.Governing is null || form.Shape.IsSteered)
        {
            return "";
        }

        char inactive = form.Shape.Inactive;
        return inactive == 'd' ? " where Pg" : $" where Pg, else {Describe(form, inactive.ToString())}";
    }

    private static string Describe(Form form, Input input)
    {
        if (input.Derivation != Derivation.None)
        {
            return Derived(
                input.Derivation.Facts().Name,
                input.Operands.Select(letter => Name(form.FindSource(letter)!))
            );
        }

        if (form.FindSource(input.Operands[0]) is not RegisterOperand first)
        {
            return input.Operands switch
            {
                "i" when form.Find('i') is LaneCountImmediate => "lanes(pattern)" + (form.SetsFlags ? "" : " * mul"),
                Input.LaneNumber => "i",
                "i" => "imm",
                "j" => "imm2",
                "z" => "0",
                _ => input.Operands,
            };
        }

        string name = NameOf(form, input);
        if (first.IsOneLane)
        {
            return name;
        }

        // A formula spells out the count of terms only where that places them.
        int terms = form.Shape.Terms switch
        {
            Terms.Pair => 2,
            Terms.SizeRatio => form.Destination.LaneBytes / first.LaneBytes,
            Terms.One or Terms.MatrixRow or Terms.Segment or Terms.AllLanes or Terms.AllSegments => 1,
        };
        int registers = first.Count * input.Operands.Length;
        return $"{name}[{input.Route.Formula(form.IsUpperHalf, terms, registers)}]";
    }

    private static string NameOf(Form form, Input input)
    {
        string names = string.Join(", ", input.Operands.Select(letter => Name(form.FindSource(letter)!)));
        return input.Operands.Length > 1 ? $"({names})" : names;
    }

    private static string Name(Operand operand) => ((RegisterOperand)operand).Placeholder;
}
