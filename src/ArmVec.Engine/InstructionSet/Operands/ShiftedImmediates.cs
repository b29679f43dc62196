namespace ArmVec.InstructionSet;

/// <summary>SVE's eight bits, which may stand one byte up in lanes wider than a byte.</summary>
internal sealed class SveShiftedImmediate : ImmediateOperand
{
    private readonly BitField shifted;
    private readonly int laneBytes;
    private readonly bool signed;

    public SveShiftedImmediate(string pattern, int laneBytes, bool signed)
        : base('i', BitField.Of(pattern, 'i'))
    {
        (shifted, this.laneBytes, this.signed) = (BitField.Of(pattern, 'h'), laneBytes, signed);
        Mask |= shifted.Mask;
    }

    public override string Syntax => (signed ? "#-128..127" : "#0..255") + (laneBytes > 1 ? "{, lsl #8}" : "");

    public override string SyntaxOf(uint word) =>
        Field.Read(word) == 0 && shifted.Read(word) == 1 ? Text(word) : Syntax;

    public override Int128 Value(uint word) =>
        (signed ? (sbyte)Field.Read(word) : Field.Read(word)) << (8 * shifted.Read(word));

    public override bool IsReserved(uint word) => laneBytes == 1 && shifted.Read(word) == 1;

    public override void Print(uint word, ref TextBuffer text)
    {
        PrintNumber((long)Value(word), ref text);
        if (Field.Read(word) == 0 && shifted.Read(word) == 1)
        {
            text.Append(", lsl #8");
        }
    }

    protected override bool Takes(Modifier modifier) => modifier == Modifier.Lsl;

    protected override string? EncodeValue(in ParsedOperand parsed, out uint bits)
    {
        bits = 0;
        if (parsed.Extra != 0 && (parsed.Extra != 8 || laneBytes == 1))
        {
            return laneBytes == 1
                ? "an immediate for byte lanes cannot be shifted"
                : "the immediate can be shifted only by lsl #0 or lsl #8";
        }

        long value = parsed.Extra == 0 ? parsed.Value : Math.Clamp(parsed.Value, int.MinValue, int.MaxValue) << 8;
        value = signed ? AsSignedLane(value, laneBytes) : value;
        bool shift = parsed.Extra == 8 || !Fits(value);
        bits = Field.Place(shift ? value >> 8 : value) | shifted.Place(shift ? 1 : 0);
        if (!shift || (laneBytes > 1 && (byte)value == 0 && Fits(value >> 8)))
        {
            return null;
        }

        string multiples =
            laneBytes == 1 ? ""
            : signed ? ", or a multiple of 256 from -32768 to 32512"
            : ", or a multiple of 256 up to 65280";
        return Invariant($"the immediate must be {(signed ? "-128 to 127" : "0 to 255")}{multiples}, not {value}");
    }

    private bool Fits(long value) => signed ? value is >= -128 and <= 127 : value is >= 0 and <= 255;
}

/// <summary>AdvSIMD's eight bits, shifted up by whole bytes with zeros (LSL) or ones (MSL) below.</summary>
internal sealed class AdvSimdShiftedImmediate : ImmediateOperand
{
    private readonly BitField shift;
    private readonly Modifier kind;

    public AdvSimdShiftedImmediate(string pattern, Modifier kind)
        : base('i', BitField.Of(pattern, 'i'))
    {
        (shift, this.kind) = (BitField.Of(pattern, 'h'), kind);
        Mask |= shift.Mask;
    }

    public override string Syntax =>
        kind == Modifier.Msl ? "#0..255, msl #8|16"
        : shift.Width == 0 ? "#0..255"
        : $"#0..255{{, lsl #{string.Join('|', Amounts().Skip(1))}}}";

    private int Lowest => kind == Modifier.Msl ? 8 : 0;

    public override string SyntaxOf(uint word) => Amount(word) == 0 ? "#0..255" : string.Concat(Syntax.Split('{', '}'));

    public override Int128 Value(uint word) =>
        ((long)Field.Read(word) << Amount(word)) | (kind == Modifier.Msl ? (1L << Amount(word)) - 1 : 0);

    public override void Print(uint word, ref TextBuffer text)
    {
        PrintNumber(Field.Read(word), ref text);
        if (Amount(word) != 0)
        {
            text.Append(kind == Modifier.Msl ? ", msl " : ", lsl ");
            PrintNumber(Amount(word), ref text);
        }
    }

    protected override bool Takes(Modifier modifier) => modifier is Modifier.Lsl or Modifier.Msl;

    protected override string? EncodeValue(in ParsedOperand parsed, out uint bits)
    {
        bits = Field.Place(parsed.Value) | shift.Place((parsed.Extra - Lowest) / 8);

        // GCC writes a byte with its top bit set as a negative number. In wider lanes that would not be the value that it seems to be.
        if (parsed.Value > 255 || parsed.Value < (shift.Width == 0 ? -128 : 0))
        {
            return Invariant(
                $"the immediate must be 0 to 255, not {parsed.Value}{(shift.Width > 0 ? "; a larger one is written with a shift, as in #1, lsl #8" : "")}"
            );
        }

        bool valid =
            (parsed.Modifier == Modifier.Msl) == (kind == Modifier.Msl)
            && parsed.Extra % 8 == 0
            && (parsed.Extra - Lowest) >> (3 + shift.Width) == 0;
        return valid
            ? null
            : $"the immediate's shift must be {(kind == Modifier.Msl ? "msl" : "lsl")} by {Prose.List(Amounts(), "or")}";
    }

    private int Amount(uint word) => Lowest + (8 * shift.Read(word));

    private IEnumerable<string> Amounts() => Enumerable.Range(0, 1 << shift.Width).Select(i => $"{Lowest + (8 * i)}");
}
