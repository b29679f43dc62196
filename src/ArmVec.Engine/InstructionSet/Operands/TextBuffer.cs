namespace ArmVec.InstructionSet;

/// <summary>Builds an instruction's text on the stack.</summary>
internal ref struct TextBuffer(Span<char> storage)
{
    /// <summary>More than the longest instruction text.</summary>
    public const int LongestText = 96;

    private readonly Span<char> storage = storage;
    private int length;

    public void Append(char c) => storage[length++] = c;

    public void Append(string text)
    {
        text.CopyTo(storage[length..]);
        length += text.Length;
    }

    public void Append(long number)
    {
        if (number is >= 0 and < 100)
        {
            // A leading zero is written and then overwritten, since a branch on it could not be foreseen.
            var (tens, units) = Math.DivRem((uint)number, 10);
            storage[length] = (char)('0' + tens);
            length += tens == 0 ? 0 : 1;
            Append((char)('0' + units));
            return;
        }

        number.TryFormat(storage[length..], out int written, provider: CultureInfo.InvariantCulture);
        length += written;
    }

    public void AppendHex(ulong number, string format = "x")
    {
        Append("0x");
        number.TryFormat(storage[length..], out int written, format, CultureInfo.InvariantCulture);
        length += written;
    }

    public override readonly string ToString() => new(storage[..length]);
}
