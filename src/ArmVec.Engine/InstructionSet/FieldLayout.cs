namespace ArmVec.InstructionSet;

/// <summary>A run of bits that has a name.</summary>
internal readonly record struct NamedBits(string Name, char Letter, int High, int Low)
{
    public int Width => High - Low + 1;

    public uint Mask => (uint)LaneBits.Mask(Width) << Low;

    public string Range => High == Low ? $"{High}" : $"{High}:{Low}";

    public int Read(uint word) => (int)((word & Mask) >> Low);

    public string Binary(uint word) => Read(word).ToString($"b{Width}", CultureInfo.InvariantCulture);
}

/// <summary>Names a row's fields after the manual's custom, and says what each means in a given word.</summary>
internal static class FieldLayout
{
    public static List<NamedBits> Of(Row row)
    {
        string pattern = row.Pattern.Replace(" ", "", StringComparison.Ordinal);
        var sizeFields = new Queue<string[]>(row.Shape.SizeCode.Fields.Split(' ').Select(field => field.Split(':')));
        var fields = new List<NamedBits>();
        for (int at = 0, width; at < 32; at += width)
        {
            char letter = pattern[at];
            width = pattern.AsSpan(at).IndexOfAnyExcept(letter) is > 0 and var run ? run : 32 - at;
            string? name = char.IsAsciiDigit(letter) ? null : Name(row, letter, width, at);
            if (letter == 's')
            {
                string[] part = sizeFields.Dequeue();
                (name, width) = (part[0], int.Parse(part[1], CultureInfo.InvariantCulture));
            }

            if (name is not null)
            {
                fields.Add(new(name, letter, 31 - at, 32 - at - width));
            }
        }

        return fields;
    }

    public static string Meaning(Form form, uint word, NamedBits field)
    {
        var meanings = new List<string>();
        if (field.Letter == 'q')
        {
            meanings.Add(
                form.Shape.HasHalves
                    ? (form.IsUpperHalf ? "the high half" : "the low half")
                    : $"{64 << field.Read(word)}-bit vectors"
            );
        }
        else if ((field.Mask & form.Mask) != 0)
        {
            meanings.Add($"{form.LaneBytes * 8}-bit lanes");
        }

        foreach (var operand in form.Operands.DistinctBy(operand => operand.Letter))
        {
            if (operand is RegisterOperand register && (register.Index.Mask & field.Mask) != 0)
            {
                meanings.Add($"{Part(register.Index.Mask)}index {register.Index.Read(word)}");
            }

            if (operand is RegisterOperand && (operand.Field.Mask & field.Mask) != 0)
            {
                string role =
                    operand.Letter == 'g' ? "governing predicate"
                    : operand == form.Destination ? "destination"
                    : "source";
                meanings.Add(
                    $"{Part(operand.Mask & ~((RegisterOperand)operand).Index.Mask)}{role} {operand.Text(word)}"
                );
            }
            else if (operand is ImmediateOperand && (operand.Mask & field.Mask & ~form.Mask) != 0)
            {
                string role =
                    operand.Letter == 'r' ? "rotation"
                    : form.Arithmetic.Operation.IsShift() ? "shift"
                    : "immediate";
                meanings.Add($"{Part(operand.Mask)}{role} {operand.Text(word)}");
            }
        }

        return meanings.Count == 0 ? "ignored" : string.Join("; ", meanings);

        string Part(uint mask) => (mask & ~field.Mask) == 0 ? "" : "part of ";
    }

    private static string Name(Row row, char letter, int width, int at)
    {
        bool advSimd = row.Requirement.Check == EnableCheck.AdvSimd;
        var form = row.Forms[0];
        return letter switch
        {
            'q' => "Q",
            'X' => "H",
            'x' => advSimd ? "L"
            : width == 1 && at > 16 ? "il"
            : "index",
            'g' => "Pg",
            'r' => "rot",
            'h' => advSimd ? "cmode" : "sh",
            'j' => "imm5b",
            'i' when row.Shape.SizeCode == SizeCode.Immh => "immb",
            'i' when row.Shape.SizeCode == SizeCode.Bitmask => width == 6 ? "immr" : "imms",
            'i' when form.Find('i') is PatternImmediate => "pattern",
            'i' when advSimd && form.Find('i')!.Field.Width == 8 => width == 3 ? "abc" : "defgh",
            'i' when form.Find('i')!.Field.Width == 8 && width < 8 => width == 5 ? "imm8h" : "imm8l",
            'i' => $"imm{width}",
            's' => "",
            _ when advSimd => $"R{letter}",
            'd' when form.Operands.Count(operand => operand.Letter == 'd') > 1 || row.Shape.Addend.Operands == "a" =>
                "Zdn",
            'd' when row.Arithmetic.Accumulation != Accumulation.None && row.Shape.Addend.Operands == "d" => "Zda",
            _ => form.Find(letter)!.Signature.Kind switch
            {
                OperandKind.Predicate => "P",
                OperandKind.General => "R",
                OperandKind.Scalar => "V",
                _ => "Z",
            } + letter,
        };
    }
}
