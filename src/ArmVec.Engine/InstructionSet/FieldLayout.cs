using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>A run of bits that has a name.</summary>
internal readonly record struct NamedBits(string Name, char Letter, int High, int Low)
{
    public int Width => High - Low + 1;

    /// <summary>It lies among the size's bits, but holds an index.</summary>
    public bool IsIndex { get; init; }

    public uint Mask => (uint)LaneBits.Mask(Width) << Low;

    public string Range => High == Low ? $"{High}" : $"{High}:{Low}";

    public int Read(uint word) => (int)((word & Mask) >> Low);

    public string Binary(uint word) => Read(word).ToString($"b{Width}", CultureInfo.InvariantCulture);
}

/// <summary>Names a row's fields after the manual's custom.</summary>
internal static class FieldLayout
{
    public static List<NamedBits> Of(Row row)
    {
        string pattern = row.Pattern.Replace(" ", "", StringComparison.Ordinal);
        var code = row.Shape.SizeCode;
        var sizeFields = new Queue<SizeField>([
            .. Split(code.Fields, isIndex: false),
            .. Split(code.IndexFields, isIndex: true),
        ]);
        var fields = new List<NamedBits>();
        int at = 0;
        while (at < pattern.Length)
        {
            char letter = pattern[at];
            int width = RunLength(pattern, at);
            int high = 31 - at;
            if (letter == 's')
            {
                var size = sizeFields.Dequeue();
                width = size.Width;
                fields.Add(new(size.Name, letter, high, high - width + 1) { IsIndex = size.IsIndex });
            }
            else if (!char.IsAsciiDigit(letter))
            {
                fields.Add(new(Name(row, letter, width, high), letter, high, high - width + 1));
            }

            at += width;
        }

        return fields;
    }

    private static IEnumerable<SizeField> Split(string fields, bool isIndex)
    {
        foreach (string field in fields.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            string[] parts = field.Split(':');
            yield return new(parts[0], int.Parse(parts[1], CultureInfo.InvariantCulture), isIndex);
        }
    }

    private static int RunLength(string pattern, int at)
    {
        int length = pattern.AsSpan(at).IndexOfAnyExcept(pattern[at]);
        return length < 0 ? pattern.Length - at : length;
    }

    private static string Name(Row row, char letter, int width, int high)
    {
        var form = row.Forms[0];
        return letter switch
        {
            'q' => "Q",
            'X' => "H",
            'x' when form.IsAdvSimd => "L",
            'x' => width == 1 && high < 15 ? "il" : "index",
            'g' => "Pg",
            'c' => form.IsAdvSimd ? "cond" : "PNg",
            'v' => "Rv",
            'l' => "vl",
            'p' => "pattern",
            'r' => "rot",
            'h' => form.IsAdvSimd ? "cmode" : "sh",
            'j' => "imm5b",
            'i' => ImmediateName(form, width),
            _ => RegisterFieldName(form, letter),
        };
    }

    private static string ImmediateName(Form form, int width)
    {
        if (form.Shape.SizeCode == SizeCode.Immh)
        {
            return "immb";
        }

        if (form.Shape.SizeCode == SizeCode.Bitmask)
        {
            return width == 6 ? "immr" : "imms";
        }

        var immediate = form.Find('i')!;
        if (immediate is PatternImmediate)
        {
            return "pattern";
        }

        if (form.IsAdvSimd && form.Arithmetic.Float is not null)
        {
            return form.ReadsFlags ? "nzcv" : "scale";
        }

        if (immediate is OffsetScale)
        {
            return "msz";
        }

        bool isPartOfByte = immediate.Field.Width == 8 && width < 8;
        if (!isPartOfByte)
        {
            return $"imm{width}";
        }

        if (form.IsAdvSimd)
        {
            return width == 3 ? "abc" : "defgh";
        }

        return width == 5 ? "imm8h" : "imm8l";
    }

    private static string RegisterFieldName(Form form, char letter)
    {
        if (form.IsAdvSimd)
        {
            return $"R{letter}";
        }

        var operand = (RegisterOperand)form.Find(letter)!;
        string kind = KindName(operand);
        bool isAlsoSource = Dataflow.RepeatsDestination(form) || form.Shape.Addend.Operands == "a";
        if (letter == 'd' && (isAlsoSource || form.Shape.CountsLanes && form.Shape.NeedsDestination))
        {
            return $"{kind}dn";
        }

        if (letter == 'd' && Dataflow.AddsToDestination(form))
        {
            return "Zda";
        }

        return kind + letter;
    }

    private static string KindName(RegisterOperand operand) =>
        operand.Kind switch
        {
            OperandKind.Predicate => operand.IsCounter ? "PN" : "P",
            OperandKind.General => "R",
            OperandKind.Scalar or OperandKind.Vector => "V",
            OperandKind.Scalable => "Z",
            OperandKind.Immediate or OperandKind.Keyword => throw new ArgumentException(
                "No register.",
                nameof(operand)
            ),
        };

    private readonly record struct SizeField(string Name, int Width, bool IsIndex);
}
