namespace ArmVec.PowerShell;

/// <summary>Instruction words as PowerShell hands them over, which is often not as they were typed.</summary>
internal static class WordArgument
{
    private const int WordDigits = 8;

    /// <summary>Text that is nothing but words, each with 0x or all eight digits, as opposed to assembly.</summary>
    public static bool AreWords(string text)
    {
        var trimmed = text.AsSpan().Trim();
        return trimmed.Length >= 3
            && char.IsAsciiHexDigit(trimmed[0])
            && (char.IsAsciiHexDigit(trimmed[1]) || RegisterHex.HasPrefix(trimmed))
            && Array.TrueForAll(Split(text), word =>
                TryHex(word, out _) && (RegisterHex.HasPrefix(word) || word.Length == WordDigits)
            );
    }

    public static IEnumerable<uint> Read(PSObject? item)
    {
        object? value = Unwrap.Base(item);
        string? text =
            value as string
            ?? (value as Instruction)?.Hex
            ?? (value as TestVector)?.Encoding
            ?? Unwrap.Property(value, "Hex") as string
            ?? Unwrap.Property(value, "Encoding") as string;
        if (text is null)
        {
            return [ReadNumber(value, item?.ToString())];
        }

        return Split(text)
            .DefaultIfEmpty("")
            .Select(word =>
                TryHex(word, out uint bits)
                    ? bits
                    : throw ArmVecException.InvalidValue(
                        $"{Prose.Quote(word)} is not an instruction word. Give up to eight hex digits, with or without 0x; ConvertTo-ArmEncoding takes assembly text."
                    )
            );
    }

    private static string[] Split(string text) =>
        text.Split([' ', '\t', '\r', '\n', ',', ';'], StringSplitOptions.RemoveEmptyEntries);

    private static bool TryHex(string text, out uint word) =>
        uint.TryParse(
            text.AsSpan(RegisterHex.HasPrefix(text) ? 2 : 0),
            NumberStyles.AllowHexSpecifier,
            CultureInfo.InvariantCulture,
            out word
        );

    private static uint ReadNumber(object? value, string? typed)
    {
        // A lone bare argument keeps the text that it was typed as.
        string spelling = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        if (
            value is IFormattable
            && typed != spelling
            && typed != value.ToString()
            && typed is not null
            && TryHex(typed, out uint word)
            && (typed.Length == WordDigits || RegisterHex.HasPrefix(typed))
        )
        {
            return word;
        }

        if (value is double or float or decimal)
        {
            throw ArmVecException.InvalidValue(
                $"PowerShell read a word as the number {spelling}, and its hex digits are lost. Quote the word, as in '0e225820', or put 0x before it."
            );
        }

        if (!LaneValue.TryRead(value, out var number) || number < int.MinValue || number > uint.MaxValue)
        {
            throw ArmVecException.InvalidValue(
                $"An instruction word cannot be {Unwrap.Describe(value)}. It has 32 bits, as in 0x4e220c20."
            );
        }

        return
            Instruction.TryDecode((uint)number, out _)
            || !TryHex(spelling, out word)
            || !Instruction.TryDecode(word, out var meant)
            ? (uint)number
            : throw ArmVecException.InvalidValue(
                $"{spelling} is a decimal number here, and as such no covered instruction. Read as hex it is '{meant}': write 0x{spelling}, or quote it."
            );
    }
}
