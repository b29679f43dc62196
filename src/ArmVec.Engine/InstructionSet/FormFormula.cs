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

        string rounded = Rounded(form.Arithmetic, Operated(form));
        string accumulated = form.Arithmetic.Accumulates ? Accumulated(form, rounded) : rounded;
        return $"{Target(form)} = {Finished(form, accumulated)}{Condition(form)}";
    }

    private static int ResultBits(Form form) => Math.Max(8, form.Destination.LaneBytes * 8);

    private static string Operated(Form form)
    {
        bool isComplexSum = form.Rotates && !form.Arithmetic.Accumulates;
        string formula = isComplexSum ? ComplexSum : form.Arithmetic.Operation.Facts().Formula;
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
        string sign = form.Rotates ? "+/-" : ownSign;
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
            Placement.Bottom => "2i",
            Placement.Top => "2i+1",
            Placement.Element => "index",
        };
        return form.Destination.IsOneLane ? Name(form.Destination) : $"{Name(form.Destination)}[{lane}]";
    }

    private static string Condition(Form form)
    {
        if (form.Governing is null)
        {
            return "";
        }

        char inactive = form.Shape.Inactive;
        return inactive == 'd' ? " where Pg" : $" where Pg, else {Describe(form, inactive.ToString())}";
    }

    private static string Describe(Form form, Input input)
    {
        if (form.Find(input.Operands[0]) is not RegisterOperand first)
        {
            return input.Operands switch
            {
                Input.LaneNumber => "i",
                "i" => "imm",
                "j" => "imm2",
                _ => input.Operands,
            };
        }

        bool isJoined = input.Operands.Length > 1;
        string name = isJoined ? $"({Name(first)}, {Name(form.Find(input.Operands[1])!)})" : Name(first);
        if (first.IsOneLane)
        {
            return name;
        }

        // A formula spells out the count of terms only where that places them.
        int terms = form.Shape.Terms switch
        {
            Terms.Pair => 2,
            Terms.SizeRatio => form.Destination.LaneBytes / first.LaneBytes,
            Terms.One or Terms.MatrixRow or Terms.AllLanes => 1,
        };
        int registers = first.Count * input.Operands.Length;
        return $"{name}[{input.Route.Formula(form.IsUpperHalf, terms, registers)}]";
    }

    private static string Name(Operand operand) => ((RegisterOperand)operand).Placeholder;
}
