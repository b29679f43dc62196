namespace ArmVec.PowerShell;

/// <summary>PowerShell's wildcards, in any letter case.</summary>
internal static class Wildcards
{
    public static Func<string, bool> Matcher(string text)
    {
        try
        {
            var pattern = new WildcardPattern(text, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);

            // A pattern is checked only when it is first used.
            pattern.IsMatch("");
            return pattern.IsMatch;
        }
        catch (WildcardPatternException)
        {
            throw Refusal.InvalidValue(
                $"{Phrases.Quote(text)} is not a valid wildcard pattern. Use * for any letters, as in sq*."
            );
        }
    }

    public static List<T> Filter<T>(IEnumerable<T> items, string text, Func<T, string[]> namesOf)
    {
        var matches = Matcher(text);
        return [.. items.Where(item => namesOf(item).Any(matches))];
    }
}
