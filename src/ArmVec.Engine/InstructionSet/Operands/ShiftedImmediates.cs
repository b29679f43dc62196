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
        shifted = BitField.Of(pattern, 'h');
        this.laneBytes = laneBytes;
        this.signed = signed;
        Mask |= shifted.Mask;
    }

    public override string Syntax
    {
        get
        {
            string range = signed ? "#-128..127" : "#0..255";
            return laneBytes > 1 ? range + "{, lsl #8}" : range;
        }
    }

    public override string SyntaxOf(uint word) => IsShiftedZero(word) ? Text(word) : Syntax;

    public override Int128 Value(uint word) =>
        (signed ? (sbyte)Field.Read(word) : Field.Read(word)) << (8 * shifted.Read(word));

    public override bool IsReserved(uint word) => laneBytes == 1 && shifted.Read(word) == 1;

    public override void Print(uint word, ref TextBuffer text)
    {
        PrintNumber((long)Value(word), ref text);
        if (IsShiftedZero(word))
        {
            text.Append(", lsl #8");
        }
    }

    protected override bool Takes(Modifier modifier) => modifier == Modifier.Lsl;

    protected override string? EncodeValue(in ParsedOperand parsed, out uint bits)
    {
        bits = 0;
        if (parsed.Extra != 0 && laneBytes == 1)
        {
            return "an immediate for byte lanes cannot be shifted";
        }

        if (parsed.Extra is not (0 or 8))
        {
            return "the immediate can be shifted only by lsl #0 or lsl #8";
        }

        bool saysShift = parsed.Extra == 8;
        long written = saysShift ? Math.Clamp(parsed.Value, int.MinValue, int.MaxValue) << 8 : parsed.Value;
        long value = signed ? AsSignedLane(written, laneBytes) : written;
        if (!saysShift && Fits(value))
        {
            bits = Field.Place(value);
            return null;
        }

        bits = Field.Place(value >> 8) | shifted.Place(1);
        bool fitsShifted = laneBytes > 1 && (byte)value == 0 && Fits(value >> 8);
        return fitsShifted ? null : Invariant($"the immediate must be {Allowed()}, not {value}");
    }

    private string Allowed()
    {
        string range = signed ? "-128 to 127" : "0 to 255";
        string multiples = signed ? "from -32768 to 32512" : "up to 65280";
        return laneBytes == 1 ? range : $"{range}, or a multiple of 256 {multiples}";
    }

    /// <summary>The one value whose shift does not show in its number.</summary>
    private bool IsShiftedZero(uint word) => Field.Read(word) == 0 && shifted.Read(word) == 1;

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
        shift = BitField.Of(pattern, 'h');
        this.kind = kind;
        Mask |= shift.Mask;
    }

    public override string Syntax => IsShiftOptional ? $"#0..255{{, {ShiftSyntax}}}" : RequiredSyntax;

    private int Lowest => kind == Modifier.Msl ? 8 : 0;

    private string Keyword => kind == Modifier.Msl ? "msl" : "lsl";

    private bool IsShiftOptional => kind == Modifier.Lsl && shift.Width > 0;

    private string ShiftSyntax => $"{Keyword} #{string.Join('|', Amounts().Where(amount => amount != 0))}";

    private string RequiredSyntax => shift.Width == 0 ? "#0..255" : $"#0..255, {ShiftSyntax}";

    public override string SyntaxOf(uint word) => Amount(word) == 0 ? "#0..255" : RequiredSyntax;

    public override Int128 Value(uint word)
    {
        int amount = Amount(word);
        long below = kind == Modifier.Msl ? (1L << amount) - 1 : 0;
        return ((long)Field.Read(word) << amount) | below;
    }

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
        long extraShift = parsed.Extra - Lowest;
        bits = Field.Place(parsed.Value) | shift.Place(extraShift / 8);

        // GCC writes a byte with its top bit set as a negative number. In wider lanes that would not be the value that
        // it seems to be.
        bool isForBytes = shift.Width == 0;
        int least = isForBytes ? -128 : 0;
        if (parsed.Value < least || parsed.Value > 255)
        {
            string advice = isForBytes ? "" : "; a larger one is written with a shift, as in #1, lsl #8";
            return Invariant($"the immediate must be 0 to 255, not {parsed.Value}{advice}");
        }

        bool isRightKind = (parsed.Modifier == Modifier.Msl) == (kind == Modifier.Msl);
        bool isRightAmount = extraShift % 8 == 0 && extraShift >> (3 + shift.Width) == 0;
        if (isRightKind && isRightAmount)
        {
            return null;
        }

        return $"the immediate's shift must be {Keyword} by "
            + $"{Prose.List(Amounts().Select(amount => $"{amount}"), "or")}";
    }

    private int Amount(uint word) => Lowest + (8 * shift.Read(word));

    private IEnumerable<int> Amounts() => Enumerable.Range(0, 1 << shift.Width).Select(i => Lowest + (8 * i));
}
