namespace ArmVec.InstructionSet;

/// <summary>A form's summary and formula, composed from its meaning.</summary>
internal static class FormText
{
    public static string Summary(Form form)
    {
        var arithmetic = form.Arithmetic;
        bool narrows = form.Shape.Note.StartsWith("narrowing", StringComparison.Ordinal);
        string[] words =
        [
            arithmetic.Sign switch
            {
                Sign.Neutral => "",
                Sign.SignedThenUnsigned => "signed with unsigned",
                Sign.UnsignedThenSigned => "unsigned with signed",
                _ => arithmetic.Sign == Sign.Signed ? "signed" : "unsigned",
            },
            arithmetic.Saturates ? "saturating" : "",
            arithmetic.Rounding == Rounding.Nearest ? "rounding" : "",
            narrows && arithmetic.Operation == Operation.Move ? "extract" : OperationText.Of(arithmetic.Operation).Name,
            arithmetic.Rounding == Rounding.TowardZero ? "toward zero" : "",
        ];
        string[] clauses =
        [
            form.Shape.Note,
            form.Shape.HasHalves ? $"{(narrows ? "into" : "from")} the {(form.IsUpperHalf ? "high" : "low")} half" : "",
            arithmetic.Sign == Sign.Signed && arithmetic.Finish == Finish.SaturateUnsigned
                ? "giving an unsigned result"
                : "",
            arithmetic.Accumulation switch
            {
                Accumulation.Add => "accumulating",
                Accumulation.Subtract => "subtracting from an accumulator",
                _ => "",
            },
        ];
        string action = string.Join(' ', words.Where(word => word.Length > 0));
        var summary = new StringBuilder(action);
        foreach (string clause in clauses.Where(clause => clause.Length > 0))
        {
            bool followsAside = summary.Length == action.Length && action.Contains(',');
            bool runsOn =
                !followsAside
                && clause.Split(' ')[0]
                    is "of"
                        or "by"
                        or "with"
                        or "into"
                        or "from"
                        or "across"
                        or "as"
                        or "in"
                        or "between";
            summary.Append(runsOn ? " " : ", ").Append(clause);
        }

        return Prose.Capitalise(summary.ToString());
    }

    public static string Formula(Form form)
    {
        if (form.IsModeSwitch)
        {
            return $"PSTATE.SM = {(form.Row.Mnemonic == "smstart" ? 1 : 0)}";
        }

        var arithmetic = form.Arithmetic;
        int bits = Math.Max(8, form.Destination.LaneBytes * 8);
        string value = OperationText.Fill(
            arithmetic.Operation,
            [.. form.Shape.Inputs.Select(input => Describe(form, input))],
            $"2^{bits}"
        );
        value = arithmetic.Rounding switch
        {
            Rounding.Nearest => $"round({value})",
            Rounding.TowardZero => $"trunc({value})",
            _ => value.Contains(" / ", StringComparison.Ordinal) || arithmetic.Operation.HasSignedCount()
                ? $"floor({value})"
                : value,
        };
        string saturate = $"sat_{(arithmetic.Finish == Finish.SaturateSigned ? 's' : 'u')}{bits}";
        bool complex = form.Find('r') is not null;
        if (arithmetic.Accumulation != Accumulation.None)
        {
            value = arithmetic.Operation == Operation.DoublingMultiply ? $"{saturate}({value})" : value;
            value =
                $"{Describe(form, form.Shape.Addend)} {(complex ? "+/-" : arithmetic.Accumulation == Accumulation.Add ? "+" : "-")} {value}";
        }
        else if (complex)
        {
            value = value.Replace(" + ", " +/- ", StringComparison.Ordinal);
        }

        string lane = form.Shape.Placement switch
        {
            Placement.Bottom => "2i",
            Placement.Top => "2i+1",
            Placement.Element => "index",
            _ => Dataflow.KeepsLanes(form) ? "i + n/2" : "i",
        };
        string target = form.Destination.Kind is OperandKind.General or OperandKind.Scalar
            ? Name(form.Destination)
            : $"{Name(form.Destination)}[{lane}]";
        string condition =
            form.Governing is null ? ""
            : form.Shape.Inactive == 'd' ? " where Pg"
            : $" where Pg, else {Describe(form, form.Shape.Inactive.ToString())}";
        return $"{target} = {(arithmetic.Saturates ? $"{saturate}({value})" : value)}{condition}";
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

        int terms = form.Shape.Terms switch
        {
            Terms.Pair => 2,
            Terms.SizeRatio => form.Destination.LaneBytes / first.LaneBytes,
            _ => 1,
        };
        string name =
            input.Operands.Length == 1 ? Name(first) : $"({Name(first)}, {Name(form.Find(input.Operands[1])!)})";
        int registers = first.Count * input.Operands.Length;
        return first.Kind is OperandKind.General or OperandKind.Scalar
            ? name
            : $"{name}[{input.Route.Formula(form.IsUpperHalf, terms, registers)}]";
    }

    private static string Name(Operand operand) => operand.Syntax.TrimStart('{', ' ')[..2];
}
