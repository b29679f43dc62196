namespace ArmVec;

/// <summary>Pieces of English that messages share.</summary>
internal static class Prose
{
    /// <summary>"a, b or c".</summary>
    public static string List(IEnumerable<string> items, string conjunction)
    {
        string[] all = [.. items];
        if (all.Length < 2)
        {
            return string.Concat(all);
        }

        string leading = string.Join(", ", all[..^1]);
        return $"{leading} {conjunction} {all[^1]}";
    }

    /// <summary>The parts that are not empty, joined.</summary>
    public static string Join(string separator, IEnumerable<string> parts) =>
        string.Join(separator, parts.Where(part => part.Length > 0));

    public static string Count(long count, string noun)
    {
        string plural = count == 1 ? "" : "s";
        return Invariant($"{count:N0} {noun}{plural}");
    }

    /// <summary>A user's text in quotes, on one line and short enough to read.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        const int Longest = 72;
        text = text.Trim();
        string shown = text.Length > Longest ? $"{text[..Longest]}..." : text.ToString();
        string oneLine = string.Concat(shown.Select(c => char.IsControl(c) ? ' ' : c));
        return $"'{oneLine}'";
    }

    public static string Capitalise(string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];
}
