namespace ArmVec.Assembly;

/// <summary>Whole numbers as assemblers and C write them: decimal, 0x, 0b, or octal after a leading 0.</summary>
internal static class NumberLiteral
{
    /// <summary>One of 2^63 or more wraps to a negative number.</summary>
    public static long Read(ReadOnlySpan<char> word, int offset)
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

            value = (value * radix) + digit;
            if (value > ulong.MaxValue)
            {
                throw new SyntaxFault(offset, "the value does not fit in 64 bits");
            }
        }

        return (long)value;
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
