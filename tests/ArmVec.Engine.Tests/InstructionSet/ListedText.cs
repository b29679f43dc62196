using System.Text.RegularExpressions;

namespace ArmVec.Tests;

/// <summary>A disassembled instruction, taken apart into its numbers and the text around them.</summary>
internal sealed partial class ListedText
{
    public const char Gap = '\0';

    public ListedText(string text)
    {
        Text = Target().Replace(text, "label");
        var numbers = Number().Matches(Text);
        Skeleton = Number().Replace(Text, number => $"{LettersOf(number)}{Gap}");
        Numbers = [.. numbers.Select(number => (LettersOf(number), number.Value, ValueOf(number)))];
    }

    public string Text { get; }

    /// <summary>The text with a gap for each number.</summary>
    public string Skeleton { get; }

    /// <summary>A register has letters. A number that is not whole has no value.</summary>
    public (string Letters, string Text, long? Value)[] Numbers { get; }

    public static ListedText? Of(string? text) => text is null ? null : new(text);

    [GeneratedRegex(@"0x[0-9a-f]+ <.*>")]
    private static partial Regex Target();

    [GeneratedRegex(
        @"(?<=[ \[{,])((?<letters>pn|za|[vzpbhsdqwxc])(?<digits>\d+)(?!\d)|(?<letters>[wx])zr|sp\b)"
            + @"|(?<=[ #\[:])(?<digits>-?\d[\w.+]*)|(?<=S\w*_C?|\bS)(?<digits>\d+)"
    )]
    private static partial Regex Number();

    private static string LettersOf(Match number) => number.Value == "sp" ? "x" : number.Groups["letters"].Value;

    private static long? ValueOf(Match number)
    {
        var digits = number.Groups["digits"];
        if (digits.Value is ['0', 'x', .. var hex] && hex.Length < 16)
        {
            return Convert.ToInt64(hex, 16);
        }

        long? whole = long.TryParse(digits.Value, out long value) ? value : null;
        return digits.Success ? whole : 31;
    }
}
