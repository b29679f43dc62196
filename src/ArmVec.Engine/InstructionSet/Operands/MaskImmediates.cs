using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>MOVI's 64-bit immediate: one bit for each byte of zeros or ones.</summary>
internal sealed class ByteMaskImmediate(BitField field) : ImmediateOperand('i', field)
{
    public override string Syntax => "#bytemask";

    public override Int128 Value(uint word) => Expand(Field.Read(word));

    // LLVM pads to sixteen characters, counting the 0x, which it leaves off a zero.
    public override void Print(uint word, ref TextBuffer text)
    {
        text.Append('#');
        if (Field.Read(word) == 0)
        {
            text.Append("0000000000000000");
        }
        else
        {
            text.AppendHex(Expand(Field.Read(word)), "x14");
        }
    }

    protected override string? EncodeValue(in ParsedOperand parsed, out uint bits)
    {
        int packed = 0;
        for (int i = 0; i < 8; i++)
        {
            packed |= (int)((parsed.Value >> (8 * i)) & 1) << i;
        }

        bits = Field.Place(packed);
        return Expand(packed) == (ulong)parsed.Value
            ? null
            : $"each byte of the immediate must be 0x00 or 0xff, which those of 0x{parsed.Value:x} are not";
    }

    private static ulong Expand(int packed)
    {
        ulong value = 0;
        for (int i = 0; i < 8; i++)
        {
            value |= (ulong)((packed >> i) & 1) * 0xff << (8 * i);
        }

        return value;
    }
}

internal enum BitmaskUse
{
    Plain,

    /// <summary>BIC, ORN and EON are AND, ORR and EOR of the complement.</summary>
    Inverted,

    /// <summary>DUPM written as MOV.</summary>
    Move,
}

/// <summary>SVE's logical immediate (N:immr:imms): a rotated run of ones, repeated every 2 to 64 bits.</summary>
internal sealed class BitmaskImmediate(int laneBytes, BitmaskUse use) : ImmediateOperand('i', new(0, 0x1fffu << 5))
{
    private readonly int laneBits = laneBytes * 8;

    public override string Syntax => "#bitmask";

    public override Int128 Value(uint word) => LogicalImmediate.Decode(Field.Read(word)) & LaneBits.Mask(laneBits);

    public override bool IsReserved(uint word) => LogicalImmediate.Decode(Field.Read(word)) == 0;

    // MOV means DUP wherever DUP can make the same bits, at any lane size.
    public override bool SuitsAlias(uint word)
    {
        ulong value = LogicalImmediate.Decode(Field.Read(word));
        for (int bits = laneBits; bits <= 64; bits *= 2)
        {
            long lane = LaneBits.SignExtend(value, bits);
            bool isByte = lane == (sbyte)lane;
            bool isShiftedByte = lane == (short)lane && (byte)lane == 0;
            if (isByte || isShiftedByte)
            {
                return false;
            }
        }

        return true;
    }

    public override void Print(uint word, ref TextBuffer text)
    {
        ulong value = (ulong)Value(word);
        long signed = LaneBits.SignExtend(value, laneBits);
        if (use == BitmaskUse.Move && (signed == (short)signed || value <= ushort.MaxValue))
        {
            PrintNumber(signed, ref text);
            return;
        }

        text.Append('#');
        text.AppendHex(value);
    }

    protected override string? EncodeValue(in ParsedOperand parsed, out uint bits)
    {
        bool fitsLane = laneBits == 64 || parsed.Value >> laneBits is 0 or -1;
        long lane = use == BitmaskUse.Inverted ? ~parsed.Value : parsed.Value;
        if (fitsLane && LogicalImmediate.FieldFor(LogicalImmediate.Repeat((ulong)lane, laneBits)) is { } field)
        {
            bits = Field.Place(field);
            return null;
        }

        bits = 0;
        return $"0x{parsed.Value:x} is no bitmask immediate for {laneBits}-bit lanes. That is one run of ones, "
            + "rotated and repeated, such as 0x0f or 0x3c, and neither all zeros nor all ones";
    }
}
