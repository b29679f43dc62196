using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>A list of vector registers, whose first is given by the field t.</summary>
internal sealed class ListPart(BitField bits, char prefix, string suffix, int count, int stride) : Part
{
    public override uint Mask => bits.Mask;

    public override string Syntax =>
        count == 1
            ? $"{{ {char.ToUpperInvariant(prefix)}t{suffix} }}"
            : $"{{ {char.ToUpperInvariant(prefix)}t{suffix} x{count}{StrideNote} }}";

    private string StrideNote => stride == 1 ? "" : $", {stride} apart";

    public override string Print(uint word)
    {
        int[] numbers = Numbers(word);
        bool isRange = prefix == 'z' && count > 2 && numbers[^1] - numbers[0] == count - 1;
        string names = isRange
            ? $"{NameOf(numbers[0])} - {NameOf(numbers[^1])}"
            : string.Join(", ", numbers.Select(NameOf));
        return $"{{ {names} }}";
    }

    public override bool IsValid(uint word) => true;

    public override bool MayStartWith(string register) => NumberOf(register) is not null;

    /// <summary>GCC writes a lone Z register without braces.</summary>
    public override bool TryRead(IOperandText text, ref uint word)
    {
        bool hasBraces = text.Take('{');
        int? start = null;
        int length = 0;
        do
        {
            if (ReadRange(text) is not var (first, registers))
            {
                return false;
            }

            start ??= first;
            if (first != (start + (length * stride)) % 32 || (registers > 1 && stride > 1))
            {
                return false;
            }

            length += registers;
        } while (hasBraces && text.Take(','));

        bool isClosed = hasBraces ? text.Take('}') : prefix == 'z';
        if (!isClosed || length != count || (start & ~Mask) != 0)
        {
            return false;
        }

        word = (word & ~Mask) | (uint)start;
        return true;
    }

    public override IEnumerable<(char Letter, RegisterName Name)> Registers(uint word) =>
        Numbers(word).Select(number => ('t', RegisterName.Parse(NameOf(number))));

    // The field's bits lie where they do in the register's number, and those that it lacks are zero.
    private int[] Numbers(uint word) => Slot.Vectors((int)(word & Mask), count, stride);

    private string NameOf(int number) => $"{prefix}{number}{suffix}";

    private int? NumberOf(string name) =>
        RegisterToken.TryRead(name, out var token)
        && token is { Exists: true, IsPlain: true }
        && token.Letter == prefix
        && token.Suffix.SequenceEqual(suffix)
            ? token.Number
            : null;

    private (int First, int Registers)? ReadRange(IOperandText text)
    {
        if (NumberOf(text.TakeWord()) is not { } first)
        {
            return null;
        }

        int? last = text.Take('-') ? NumberOf(text.TakeWord()) : first;
        return last is null ? null : (first, ((last.Value - first) & 31) + 1);
    }
}
