using System.Buffers;

namespace ArmVec.Assembly;

/// <summary>Mends the characters that a web page or a word processor has put into a line. Columns stay true.</summary>
internal static class LineCleaner
{
    private static readonly SearchValues<char> Plain = SearchValues.Create(
        "\t !#$%&()*+,-.0123456789=?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_abcdefghijklmnopqrstuvwxyz{|}~"
    );

    public static char[] AsTyped(ReadOnlySpan<char> line)
    {
        char[] text = line.ToArray();
        foreach (ref char character in text.AsSpan())
        {
            character = AsTyped(character);
        }

        return text;
    }

    /// <summary>
    /// It is one statement with no label, comment or string. Nearly every line of a large source is, apart from the
    /// slash of a governing predicate.
    /// </summary>
    public static bool IsPlain(ReadOnlySpan<char> line)
    {
        int special = line.IndexOfAnyExcept(Plain);
        if (special >= 0)
        {
            bool isPredicateSlash = line[special..] is ['/', 'm' or 'z', ..];
            if (!isPredicateSlash || line[(special + 1)..].ContainsAnyExcept(Plain))
            {
                return false;
            }
        }

        return line.TrimStart() switch
        {
            ['a', 's', 'm', ..] or ['.', '.', ..] => false,
            [var first, var second, _, _, _, _, _, _, ' ' or '\t', ..] code
                when char.IsAsciiHexDigit(first) && char.IsAsciiHexDigit(second) => !Registers.RegisterHex.AreDigits(
                code[..8]
            ),
            var code when HasBytes(code) || code.StartsWith("AARCH64 ") => false,
            [var first, ..] => first == '.' || char.IsAsciiLetter(first),
            _ => true,
        };
    }

    /// <summary>As cstool has them after an address, which may start with a letter.</summary>
    private static bool HasBytes(ReadOnlySpan<char> code) =>
        code.IndexOf(' ') is > 0 and int gap && code[gap..] is [_, ' ', _, _, ' ', _, _, ' ', _, _, ' ', ..];

    private static char AsTyped(char character) =>
        character switch
        {
            >= '\u2010' and <= '\u2015' or '\u2212' => '-',
            '\u201c' or '\u201d' => '"',
            '\u200b' or '\ufeff' or '\u001a' => ' ',
            _ => char.IsWhiteSpace(character) ? ' ' : character,
        };
}
