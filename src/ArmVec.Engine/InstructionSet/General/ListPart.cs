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

    public override bool TryRead(IOperandText text, ref uint word)
    {
        if (ReadNumbers(text) is not { } numbers || numbers.Count != count)
        {
            return false;
        }

        uint read = (word & ~Mask) | ((uint)numbers[0] & Mask);
        if (!Numbers(read).SequenceEqual(numbers))
        {
            return false;
        }

        word = read;
        return true;
    }

    public override IEnumerable<(char Letter, RegisterName Name)> Registers(uint word) =>
        Numbers(word).Select(number => ('t', RegisterName.Parse(NameOf(number))));

    // The field's bits lie where they do in the register's number, and those that it lacks are zero.
    private int[] Numbers(uint word) => Slot.Vectors((int)(word & Mask), count, stride);

    private string NameOf(int number) => $"{prefix}{number}{suffix}";

    private int? ReadNumber(IOperandText text)
    {
        string name = text.TakeWord();
        return RegisterToken.TryRead(name, out var token) && token.Exists && name == NameOf(token.Number)
            ? token.Number
            : null;
    }

    /// <summary>GCC writes a lone Z register without braces.</summary>
    private List<int>? ReadNumbers(IOperandText text)
    {
        bool hasBraces = text.Take('{');
        var numbers = new List<int>();
        do
        {
            if (ReadNumber(text) is not { } first)
            {
                return null;
            }

            if ((text.Take('-') ? ReadNumber(text) : first) is not { } last)
            {
                return null;
            }

            numbers.AddRange(Slot.Vectors(first, ((last - first) & 31) + 1));
        } while (hasBraces && text.Take(','));

        bool isClosed = hasBraces ? text.Take('}') : prefix == 'z';
        return isClosed ? numbers : null;
    }
}
