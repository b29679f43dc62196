using System.Text.RegularExpressions;

namespace ArmVec.Linking;

/// <summary>Finds the qualified name of C++ in a symbol. The types of its parameters are not needed.</summary>
internal static partial class CppNames
{
    /// <summary>
    /// The name with its template arguments, where they are simple, and then without. None for other symbols.
    /// </summary>
    public static string[] Of(string symbol) =>
        symbol switch
        {
            ['_', 'Z', ..] => new ItaniumName(symbol).Read(),
            ['?', ..] => OfMicrosoft(symbol),
            _ => [],
        };

    /// <summary>The innermost name comes first, and each ends in an at sign.</summary>
    private static string[] OfMicrosoft(string symbol)
    {
        var parts = Microsoft().Match(symbol).Groups["part"].Captures.Select(part => part.Value);
        return parts.Any() ? [string.Join("::", parts.Reverse())] : [];
    }

    [GeneratedRegex(@"^\?((?<part>\w+)@|\?\$(?<part>\w+)@([A-Z_]|\$0\??(\d|[A-P]+@))+@)((?<part>\w+)@)*@")]
    private static partial Regex Microsoft();
}
