namespace ArmVec.Assembly;

/// <summary>The names, numbers and strings of a line, where a dot ends a name.</summary>
internal static class Lexemes
{
    public static bool IsNameCharacter(char character) => character != '.' && Scanner.IsWordCharacter(character);

    /// <summary>As in C, a number runs on through letters and dots, so the <c>.4s</c> of <c>v0.4s</c> is one.</summary>
    public static int LengthOfFirst(ReadOnlySpan<char> text)
    {
        bool isNumber = text is [>= '0' and <= '9', ..] or ['.', >= '0' and <= '9', ..];
        if (!isNumber && !IsNameCharacter(text[0]))
        {
            return Quotes.TokenLength(text);
        }

        int length = 1;
        while (length < text.Length && (IsNameCharacter(text[length]) || (isNumber && text[length] == '.')))
        {
            length++;
        }

        return length;
    }
}
