namespace ArmVec.InstructionSet;

/// <summary>PTRUE's pattern, which says how many lanes are true.</summary>
internal sealed class PatternImmediate(BitField field) : ImmediateOperand('i', field)
{
    public const int All = 31;

    private static readonly string?[] Names =
    [
        "pow2",
        "vl1",
        "vl2",
        "vl3",
        "vl4",
        "vl5",
        "vl6",
        "vl7",
        "vl8",
        "vl16",
        "vl32",
        "vl64",
        "vl128",
        "vl256",
        .. new string?[15],
        "mul4",
        "mul3",
        "all",
    ];

    public override string Syntax => "pattern";

    public override long? Implied => All;

    /// <summary>The pattern with this name, or -1.</summary>
    public static int Find(ReadOnlySpan<char> name)
    {
        for (int pattern = 0; pattern < Names.Length; pattern++)
        {
            if (Names[pattern] is { } known && name.Equals(known, StringComparison.OrdinalIgnoreCase))
            {
                return pattern;
            }
        }

        return -1;
    }

    public int TrueLanes(uint word, int lanes) => LanesOf(Field.Read(word), lanes);

    /// <summary>How many of some lanes a pattern takes.</summary>
    private static int LanesOf(int pattern, int lanes)
    {
        int wanted = pattern switch
        {
            0 or All => lanes,
            <= 8 => pattern,
            <= 13 => 16 << (pattern - 9),
            29 => lanes - (lanes % 4),
            30 => lanes - (lanes % 3),
            _ => 0,
        };
        return wanted <= lanes ? wanted : 0;
    }

    public override string SyntaxOf(uint word) => Names[Field.Read(word)] ?? "#14..28";

    public override Int128 Value(uint word) => Field.Read(word);

    public override void Print(uint word, ref TextBuffer text) =>
        text.Append(Names[Field.Read(word)] ?? $"#{Field.Read(word)}");

    protected override bool Takes(Modifier modifier) => modifier == Modifier.Pattern;

    protected override string? EncodeValue(in ParsedOperand parsed, out uint bits)
    {
        bits = Field.Place(parsed.Value);
        return parsed.Value is >= 0 and <= All
            ? null
            : "the pattern must be all, pow2, mul3, mul4, vl1 to vl8, vl16 to vl256, or #0 to #31";
    }
}

/// <summary>The <c>sm</c> of <c>smstart sm</c>.</summary>
internal sealed class StreamingKeyword() : Operand('k', default, new(OperandKind.Keyword))
{
    public const string Word = "sm";

    public override string Syntax => Word;

    public override void Print(uint word, ref TextBuffer text) => text.Append(Syntax);

    public override string? Encode(in ParsedOperand parsed, out uint bits)
    {
        bits = 0;
        return null;
    }
}
