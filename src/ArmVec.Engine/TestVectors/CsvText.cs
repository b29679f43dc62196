namespace ArmVec.TestVectors;

/// <summary>Keeps users' text in a CSV cell from being taken for a formula, in a way that reading undoes.</summary>
internal static class CsvText
{
    public static string Guard(string text) => NeedsGuard(text) ? "'" + text : text;

    public static string Unguard(string text) => text is ['\'', .. var rest] && NeedsGuard(rest) ? rest : text;

    private static bool NeedsGuard(string text)
    {
        bool startsLikeFormula = text.AsSpan().TrimStart("' ") is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
        return startsLikeFormula && !IsNumber(text.TrimStart('\''));
    }

    private static bool IsNumber(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
}
