namespace ArmVec.InstructionSet;

/// <summary>How ADR extends and shifts its offsets: <c>lsl #2</c>, <c>sxtw</c> or <c>uxtw #1</c>.</summary>
internal sealed class OffsetScale(BitField field, Modifier kind) : ImmediateOperand('i', field)
{
    private const int LargestShift = 3;

    private readonly string name = kind.ToString().ToLowerInvariant();

    public override string Syntax => $"{name} #1..{LargestShift}";

    public override long? Implied => kind == Modifier.Lsl ? 0 : null;

    public override string SyntaxOf(uint word) => Field.Read(word) == 0 ? name : Syntax;

    public override Int128 Value(uint word) => Field.Read(word);

    public override void Print(uint word, ref TextBuffer text)
    {
        text.Append(name);
        if (Field.Read(word) != 0)
        {
            text.Append(' ');
            PrintNumber(Field.Read(word), ref text);
        }
    }

    protected override bool Takes(Modifier modifier) => true;

    protected override string? EncodeValue(in ParsedOperand parsed, out uint bits)
    {
        bits = Field.Place(parsed.Value);
        bool isLeftOut = parsed.Modifier == Modifier.None && parsed.Value == Implied;
        bool suits = isLeftOut || (parsed.Modifier == kind && parsed.Value is >= 0 and <= LargestShift);
        return suits
            ? null
            : $"the offset takes lsl, or in 64-bit lanes sxtw or uxtw, with a shift of 0 to {LargestShift}";
    }
}
