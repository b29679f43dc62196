using ArmVec.Registers;

namespace ArmVec.InstructionSet;

internal abstract class ImmediateOperand(char letter, BitField field)
    : Operand(letter, field, new(OperandKind.Immediate))
{
    /// <summary>The number that the operation uses.</summary>
    public abstract Int128 Value(uint word);

    public sealed override string? Encode(in ParsedOperand parsed, out uint bits)
    {
        if (parsed.Modifier != Modifier.None && !Takes(parsed.Modifier))
        {
            bits = 0;
            return $"this operand must be a plain number, {Syntax}";
        }

        return EncodeValue(parsed, out bits);
    }

    /// <summary>Reads a number that was written as a lane's bit pattern, such as 0xff for a byte, as signed.</summary>
    protected static long AsSignedLane(long value, int laneBytes) =>
        laneBytes < 8 && Int128.Abs(value) >> (laneBytes * 8) == 0
            ? LaneBits.SignExtend((ulong)value, laneBytes * 8)
            : value;

    protected static void PrintNumber(long value, ref TextBuffer text)
    {
        text.Append('#');
        text.Append(value);
    }

    protected virtual bool Takes(Modifier modifier) => false;

    protected abstract string? EncodeValue(in ParsedOperand parsed, out uint bits);
}

/// <summary>An immediate that is <c>first + step * field</c>, for the first <c>count</c> values of the field.</summary>
internal sealed class LinearImmediate(char letter, BitField field, string noun, int first, int step, int count)
    : ImmediateOperand(letter, field)
{
    private readonly int last = first + (step * (count - 1));

    public override string Syntax => IsListed ? $"#{string.Join('|', Values())}" : Invariant($"#{Lowest}..{Highest}");

    /// <summary>Its values are no range, so they are named one by one.</summary>
    private bool IsListed => count == 1 || Math.Abs(step) > 1;

    private int Lowest => Math.Min(first, last);

    private int Highest => Math.Max(first, last);

    public override Int128 Value(uint word) => first + (step * Field.Read(word));

    public override bool IsReserved(uint word) => Field.Read(word) >= count;

    public override void Print(uint word, ref TextBuffer text) =>
        PrintNumber(first + (step * Field.Read(word)), ref text);

    protected override string? EncodeValue(in ParsedOperand parsed, out uint bits)
    {
        int value = (int)Math.Clamp(parsed.Value, short.MinValue, short.MaxValue);
        var (index, rest) = Math.DivRem(value - first, step);
        bits = Field.Place(index);
        if (rest == 0 && index >= 0 && index < count)
        {
            return null;
        }

        string allowed = IsListed ? Prose.List(Values(), "or") : Invariant($"{Lowest} to {Highest}");
        return Invariant($"the {noun} must be {allowed}, not {parsed.Value}");
    }

    private IEnumerable<string> Values() => Enumerable.Range(0, count).Select(i => Invariant($"{first + (step * i)}"));
}

/// <summary>A two's complement immediate.</summary>
internal sealed class SignedImmediate(char letter, BitField field) : ImmediateOperand(letter, field)
{
    private readonly int limit = 1 << (field.Width - 1);

    public override string Syntax => $"#-{limit}..{limit - 1}";

    public override Int128 Value(uint word) => LaneBits.SignExtend((ulong)Field.Read(word), Field.Width);

    public override void Print(uint word, ref TextBuffer text) => PrintNumber((long)Value(word), ref text);

    protected override string? EncodeValue(in ParsedOperand parsed, out uint bits)
    {
        bits = Field.Place(parsed.Value);
        return parsed.Value >= -limit && parsed.Value < limit
            ? null
            : Invariant($"the immediate must be -{limit} to {limit - 1}, not {parsed.Value}");
    }
}
