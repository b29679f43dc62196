namespace ArmVec.PowerShell;

/// <summary>Lets the cmdlets' messages quote, count and list as the engine's do.</summary>
internal static class Phrases
{
    public static string Quote(string? text) => Prose.Quote(text);

    public static string Count(long count, string noun) => Prose.Count(count, noun);

    public static string List(IEnumerable<string> items) => Prose.List(items, "and");

    public static string Describe(object? value) => LaneValue.Describe(value);
}
