namespace ArmVec.PowerShell;

/// <summary>Instruction words as PowerShell hands them over, which is often not as they were typed.</summary>
internal static class WordArgument
{
    private const int WordDigits = 8;

    /// <summary>Text that is nothing but words, as opposed to assembly.</summary>
    public static bool AreWords(string text)
    {
        // Nearly all assembly fails at its first two characters, which spares splitting it.
        var start = text.AsSpan().Trim();
        bool startsLikeWord =
            start.Length >= 3 && char.IsAsciiHexDigit(start[0]) && (char.IsAsciiHexDigit(start[1]) || HasPrefix(start));
        return ByteText.Read(text) is { Length: > 1 }
            || (startsLikeWord && Array.TrueForAll(Split(text), word => IsClearlyWord(word, out _)));
    }

    public static IEnumerable<uint> Read(PSObject? item)
    {
        object? value = Unwrap.Base(item);
        string? text = value switch
        {
            string typed => typed,
            Instruction instruction => instruction.Hex,
            TestVector row => row.Encoding,
            _ => Unwrap.Property(value, "Hex") as string ?? Unwrap.Property(value, "Encoding") as string,
        };
        if (text is not null && ByteText.Read(text) is { Length: > 1 } bytes)
        {
            return WordsOf(bytes);
        }

        return text is null ? [ReadNumber(value, item?.ToString())] : Split(text).DefaultIfEmpty("").Select(ReadHex);
    }

    public static bool HasPrefix(ReadOnlySpan<char> text) => text is ['0', 'x' or 'X', ..];

    private static IEnumerable<uint> WordsOf(byte[] bytes)
    {
        if (bytes.Length % 4 != 0)
        {
            throw Refusal.InvalidValue(
                $"There are {bytes.Length} bytes, which leaves {bytes.Length % 4} over. An instruction has four."
            );
        }

        return bytes.Chunk(4).Select(word => System.Buffers.Binary.BinaryPrimitives.ReadUInt32LittleEndian(word));
    }

    private static string[] Split(string text) =>
        text.Split([' ', '\t', '\r', '\n', ',', ';'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Hex with 0x or all eight digits.</summary>
    private static bool IsClearlyWord(string text, out uint word) =>
        TryHex(text, out word) && (HasPrefix(text) || text.Length == WordDigits);

    private static bool TryHex(string text, out uint word)
    {
        var digits = text.AsSpan(HasPrefix(text) ? 2 : 0);
        return uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out word);
    }

    private static uint ReadHex(string text)
    {
        if (TryHex(text, out uint word))
        {
            return word;
        }

        throw Refusal.InvalidValue(
            $"{Phrases.Quote(text)} is not an instruction word. "
                + "Give up to eight hex digits, with or without 0x; ConvertTo-ArmEncoding takes assembly text."
        );
    }

    private static uint ReadNumber(object? value, string? typed)
    {
        // A lone bare argument keeps the text that it was typed as.
        string spelling = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        bool keptItsText = value is IFormattable && typed != spelling && typed != value.ToString();
        if (keptItsText && IsClearlyWord(typed ?? "", out uint asTyped))
        {
            return asTyped;
        }

        if (value is double or float or decimal)
        {
            throw Refusal.InvalidValue(
                $"PowerShell read a word as the number {spelling}, and its hex digits are lost. "
                    + "Quote the word, as in '0e225820', or put 0x before it."
            );
        }

        if (NumberArgument.Within(value, int.MinValue, uint.MaxValue) is not { } number)
        {
            throw Refusal.InvalidValue(
                $"An instruction word cannot be {Phrases.Describe(value)}. It has 32 bits, as in 0x4e220c20."
            );
        }

        bool isCovered = Instruction.TryDecode((uint)number, out _);
        if (!isCovered && TryHex(spelling, out uint asHex) && Instruction.TryDecode(asHex, out var meant))
        {
            throw Refusal.InvalidValue(
                $"{spelling} is a decimal number here, and as such no covered instruction. "
                    + $"Read as hex it is '{meant}': write 0x{spelling}, or quote it."
            );
        }

        return (uint)number;
    }
}
