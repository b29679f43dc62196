namespace ArmVec.InstructionSet;

/// <summary>Says what a field means in a given word. One field may hold parts of several things.</summary>
internal static class FieldMeaning
{
    public static string Of(Form form, uint word, NamedBits field)
    {
        var meanings = new List<string>();
        if (field.Letter == 'q')
        {
            meanings.Add(Width(form, word, field));
        }
        else if ((field.Mask & form.Mask) != 0)
        {
            meanings.Add($"{form.LaneBytes * 8}-bit lanes");
        }

        foreach (var operand in form.Operands.Concat(form.Registers).DistinctBy(operand => operand.Letter))
        {
            if (operand is RegisterOperand register)
            {
                meanings.AddRange(OfRegister(form, word, field, register));
            }
            else if (operand is ImmediateOperand && (operand.Mask & field.Mask & ~form.Mask) != 0)
            {
                meanings.Add(Part(field, operand.Mask, $"{Role(form, operand)} {operand.Text(word)}"));
            }
        }

        return meanings.Count == 0 ? "ignored" : string.Join("; ", meanings);
    }

    private static string Width(Form form, uint word, NamedBits field)
    {
        if (!form.Shape.HasHalves)
        {
            return $"{64 << field.Read(word)}-bit vectors";
        }

        return form.IsUpperHalf ? "the high half" : "the low half";
    }

    private static IEnumerable<string> OfRegister(Form form, uint word, NamedBits field, RegisterOperand register)
    {
        if ((register.Index.Mask & field.Mask) != 0)
        {
            yield return Part(field, register.Index.Mask, $"index {register.Index.Read(word)}");
        }

        if ((register.Field.Mask & field.Mask) != 0)
        {
            yield return Part(field, register.Field.Mask, $"{Role(form, register)} {register.Text(word)}");
        }
    }

    private static string Role(Form form, Operand operand) =>
        operand switch
        {
            RegisterOperand when operand == form.Governing => "governing predicate",
            RegisterOperand when operand == form.Destination => "destination",
            RegisterOperand => "source",
            { Letter: 'r' } => "rotation",
            ConditionOperand => "condition",
            _ => form.Arithmetic.Operation.IsShift() ? "shift" : "immediate",
        };

    private static string Part(NamedBits field, uint wholeMask, string meaning) =>
        (wholeMask & ~field.Mask) == 0 ? meaning : $"part of {meaning}";
}
