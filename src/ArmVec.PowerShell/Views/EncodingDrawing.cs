using ArmVec.InstructionSet;

namespace ArmVec.PowerShell;

/// <summary>An instruction's word, cut into its fields, and what each field says.</summary>
internal static class EncodingDrawing
{
    public static IEnumerable<string> Lines(Instruction instruction, Palette palette)
    {
        uint word = instruction.Encoding;
        var fields = FieldLayout.Of(instruction.Form.Row);
        var parts = WithFixedBits(fields).ToList();
        string Digits(NamedBits part)
        {
            string digits = Centred(part, part.Binary(word));
            return part.Name.Length == 0 ? digits : palette.Accent(digits);
        }

        string ranges = string.Join(' ', parts.Select(part => Centred(part, part.Range)));
        string names = string.Join(' ', parts.Select(part => Centred(part, part.Name)));
        yield return palette.Faint($"{"bits", 10}  {ranges}");
        yield return $"{instruction.Hex} │{string.Join('│', parts.Select(Digits))}│";
        yield return $"{"", 10}  {names}";
        foreach (var field in fields)
        {
            string meaning = FieldMeaning.Of(instruction.Form, word, field);
            yield return $"  {field.Name, -7} = {field.Binary(word), -8}  {meaning}";
        }
    }

    /// <summary>Between the named fields lie the fixed bits that make it this instruction.</summary>
    private static IEnumerable<NamedBits> WithFixedBits(List<NamedBits> fields)
    {
        int high = 31;
        foreach (var field in fields)
        {
            if (field.High < high)
            {
                yield return new("", ' ', high, field.High + 1);
            }

            yield return field;
            high = field.Low - 1;
        }

        if (high >= 0)
        {
            yield return new("", ' ', high, 0);
        }
    }

    private static string Centred(NamedBits part, string text)
    {
        int width = Math.Max(part.Width, Math.Max(part.Name.Length, part.Range.Length));
        return TextLayout.Centre(text, width);
    }
}
