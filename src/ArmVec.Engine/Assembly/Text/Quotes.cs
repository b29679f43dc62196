using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>Strings and character constants, which C and the assemblers write alike.</summary>
internal static partial class Quotes
{
    /// <summary>
    /// The length of the string or character constant that the text starts with, or else 1. A string that is not closed
    /// takes the rest.
    /// </summary>
    public static int TokenLength(ReadOnlySpan<char> text) =>
        text switch
        {
            ['"', ..] => StringLength(text),
            ['\'', '\\', _, ..] when text[3..].IndexOf('\'') is >= 0 and <= 2 and int digits => 4 + digits,
            ['\'', not '\\', '\'', ..] => 3,
            _ => 1,
        };

    /// <summary>The first place of a character outside quotes, or the text's length.</summary>
    public static int IndexOutside(ReadOnlySpan<char> text, char wanted)
    {
        int at = 0;
        while (text[at..].IndexOfAny(wanted, '"', '\'') is >= 0 and int distance)
        {
            at += distance;
            if (text[at] == wanted)
            {
                return at;
            }

            at += TokenLength(text[at..]);
        }

        return text.Length;
    }

    /// <summary>The text between the quotes, with its escapes as they are; null for text that is no string.</summary>
    public static string? Inside(string text) =>
        text is ['"', .., '"'] && StringLength(text) == text.Length ? text[1..^1] : null;

    /// <summary>The code of a character constant, with its quotes.</summary>
    public static int CodeOf(ReadOnlySpan<char> constant) =>
        constant[1] == '\\' ? Unescape(constant[2..^1].ToString()) : constant[1];

    /// <summary>Each run of plain characters, and each escape with its backslash.</summary>
    public static MatchCollection Pieces(string inside) => StringPiece().Matches(inside);

    /// <param name="escape">What follows the backslash.</param>
    public static byte Unescape(string escape) =>
        escape switch
        {
            [>= '0' and <= '7', ..] when !escape.AsSpan().ContainsAnyExceptInRange('0', '7') => (byte)
                Convert.ToInt32(escape, 8),
            ['x', _, ..] when escape.Skip(1).All(char.IsAsciiHexDigit) => Convert.ToByte(
                escape[Math.Max(1, escape.Length - 2)..],
                16
            ),
            "b" => 8,
            "t" => 9,
            "n" => 10,
            "f" => 12,
            "r" => 13,
            _ => (byte)escape[0],
        };

    private static int StringLength(ReadOnlySpan<char> text)
    {
        int at = 1;
        while (at < text.Length && text[at] != '"')
        {
            at += text[at] == '\\' ? 2 : 1;
        }

        return Math.Min(text.Length, at + 1);
    }

    [GeneratedRegex(@"\\([0-7]{1,3}|x[0-9a-fA-F]+|.)|[^\\]+")]
    private static partial Regex StringPiece();
}
