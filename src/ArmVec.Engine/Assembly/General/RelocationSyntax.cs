using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>Brings the other ways to name part of an address to the one that the rows' operands are read in.</summary>
internal static partial class RelocationSyntax
{
    public static bool IsApples(string text) => text.Contains('@') && Suffixed().IsMatch(text);

    public static string Usual(string text)
    {
        if (text.Contains('@'))
        {
            return Suffixed().Replace(text, match => $"{PrefixOf(match.Groups["kind"].Value)}{match.Groups["symbol"]}");
        }

        // A part of 16 bits gives its instruction the shift too.
        bool mayHavePart = text.Contains(":abs_", StringComparison.OrdinalIgnoreCase);
        var part = mayHavePart ? Halfword().Match(text) : Match.Empty;
        return part.Success ? Invariant($"{text}, lsl #{16 * (part.Groups["number"].Value[0] - '0')}") : text;
    }

    private static string PrefixOf(string kind) =>
        kind.ToUpperInvariant() switch
        {
            "PAGEOFF" => ":lo12:",
            "GOTPAGE" => ":got:",
            "GOTPAGEOFF" => ":got_lo12:",
            _ => ":pg_hi21:",
        };

    [GeneratedRegex(
        @"(?<=,)\s*#?(?<symbol>[^,@\[]+)@(?<kind>(GOT)?PAGE(OFF)?)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Suffixed();

    [GeneratedRegex(":abs_g(?<number>[0-3])(_nc)?:[^,]*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Halfword();
}
