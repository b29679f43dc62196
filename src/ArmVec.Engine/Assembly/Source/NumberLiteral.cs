namespace ArmVec.Assembly;

/// <summary>Whole numbers as assemblers and C write them: decimal, 0x, 0b, or octal after a leading 0.</summary>
internal static class NumberLiteral
{
    public static Int128 Read(ReadOnlySpan<char> word, int offset)
    {
        // Nearly every immediate has one or two digits.
        if (word is [>= '0' and <= '9'])
        {
            return word[0] - '0';
        }

        if (word is [>= '1' and <= '9', >= '0' and <= '9'])
        {
            return ((word[0] - '0') * 10) + (word[1] - '0');
        }

        var digits = word.TrimEnd("uUlL");
        (int radix, int prefixLength) = digits switch
        {
            ['0', 'x' or 'X', _, ..] => (16, 2),
            ['0', 'b' or 'B', _, ..] => (2, 2),
            ['0', ..] => (8, 0),
            _ => (10, 0),
        };
        Int128 value = 0;
        foreach (char character in digits[prefixLength..])
        {
            int digit = DigitValue(character);
            if (digit >= radix)
            {
                string hint = radix == 8 && digit < 10 ? "; a leading 0 makes a number octal" : "";
                throw new SyntaxFault(offset, $"{Prose.Quote(word)} is not a whole number{hint}");
            }

            value = Fitted((value * radix) + digit, offset);
        }

        return value;
    }

    /// <summary>The value, which may be signed or unsigned.</summary>
    /// <exception cref="SyntaxFault">It needs more than 64 bits.</exception>
    public static Int128 Fitted(Int128 value, int offset)
    {
        if (value < long.MinValue || value > ulong.MaxValue)
        {
            throw new SyntaxFault(offset, "the value does not fit in 64 bits");
        }

        return value;
    }

    private static int DigitValue(char character)
    {
        if (char.IsAsciiDigit(character))
        {
            return character - '0';
        }

        return char.IsAsciiLetter(character) ? char.ToLowerInvariant(character) - 'a' + 10 : int.MaxValue;
    }
}
