namespace ArmVec.InstructionSet;

/// <summary>A pattern and a multiplier, which together count lanes: <c>vl4, mul #3</c>.</summary>
internal sealed class LaneCountImmediate : ImmediateOperand
{
    private const int LargestMultiplier = 16;

    private readonly PatternImmediate pattern;

    /// <param name="pattern">The pattern's field.</param>
    /// <param name="multiplier">The field that holds one less than the multiplier; it may be empty.</param>
    public LaneCountImmediate(BitField pattern, BitField multiplier)
        : base('i', multiplier)
    {
        this.pattern = new(pattern);
        Mask |= pattern.Mask;
    }

    public override string Syntax => Field.Width == 0 ? "pattern" : "pattern{, mul #1..16}";

    public override long? Implied => PatternImmediate.All;

    public override bool IsOptional => true;

    /// <summary>The bits that the text may leave out.</summary>
    public uint ImpliedBits => pattern.Mask;

    public override bool IsImplied(uint word) => pattern.IsImplied(word) && Field.Read(word) == 0;

    /// <summary>The count, for a vector with this many lanes.</summary>
    public int Count(uint word, int lanes) => pattern.TrueLanes(word, lanes) * Multiplier(word);

    /// <summary>A number that orders the words, since the count depends on the vector length.</summary>
    public override Int128 Value(uint word) => (pattern.Value(word) * LargestMultiplier) + Field.Read(word);

    public override void Print(uint word, ref TextBuffer text)
    {
        pattern.Print(word, ref text);
        if (Multiplier(word) > 1)
        {
            text.Append(", mul ");
            PrintNumber(Multiplier(word), ref text);
        }
    }

    protected override bool Takes(Modifier modifier) =>
        modifier == Modifier.Pattern || (modifier == Modifier.Mul && Field.Width > 0);

    protected override string? EncodeValue(in ParsedOperand parsed, out uint bits)
    {
        long multiplier = parsed.Modifier == Modifier.Mul ? parsed.Extra : 1;
        string? fault = pattern.Encode(parsed with { Modifier = Modifier.None }, out bits);
        bits |= Field.Place(multiplier - 1);
        bool fits = multiplier is >= 1 and <= LargestMultiplier;
        return fits ? fault : Invariant($"the multiplier must be 1 to {LargestMultiplier}, not {multiplier}");
    }

    private int Multiplier(uint word) => Field.Read(word) + 1;
}

/// <summary>How many vectors' lanes a counter covers: <c>vlx2</c> or <c>vlx4</c>.</summary>
internal sealed class VectorCountImmediate(char letter, BitField field) : ImmediateOperand(letter, field)
{
    private static readonly string[] Names = ["vlx2", "vlx4"];

    public override string Syntax => string.Join('|', Names);

    /// <summary>The field's value for this name, or -1.</summary>
    public static int Find(ReadOnlySpan<char> name)
    {
        for (int value = 0; value < Names.Length; value++)
        {
            if (Ascii.EqualsIgnoreCase(name, Names[value]))
            {
                return value;
            }
        }

        return -1;
    }

    public override string SyntaxOf(uint word) => Text(word);

    public override Int128 Value(uint word) => 2 << Field.Read(word);

    public override void Print(uint word, ref TextBuffer text) => text.Append(Names[Field.Read(word)]);

    protected override bool Takes(Modifier modifier) => true;

    protected override string? EncodeValue(in ParsedOperand parsed, out uint bits)
    {
        bits = Field.Place(parsed.Value);
        return parsed.Modifier == Modifier.Vectors ? null : "this operand must be vlx2 or vlx4";
    }
}
