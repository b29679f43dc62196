using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>
/// Gives each definition of a label such as <c>1:</c> a name of its own, for <c>1b</c> and <c>1f</c> to find.
/// </summary>
internal sealed partial class NumberedLabels
{
    private readonly Dictionary<string, int> definitions = [];

    public static bool IsReference(ReadOnlySpan<char> word) => word is [_, .., 'b' or 'f'] && AreDigits(word[..^1]);

    /// <summary>A label or a symbol as the source has it.</summary>
    public static string Shown(string name) =>
        Versioned().Match(name) is { Success: true } match ? match.Groups[1].Value : ToolSyntax.AsWritten(name);

    /// <summary>The name of one of several definitions.</summary>
    public static string NameOf(string written, int definition) => Invariant($"${written}${definition}");

    /// <summary>Any other label keeps its name.</summary>
    public string Define(string label)
    {
        if (!AreDigits(label))
        {
            return label;
        }

        string number = label.TrimStart('0').PadLeft(1, '0');
        definitions[number] = definitions.GetValueOrDefault(number) + 1;
        return NameOf(number, definitions[number]);
    }

    public string Resolve(ReadOnlySpan<char> reference)
    {
        string number = reference[..^1].TrimStart('0').ToString().PadLeft(1, '0');
        return NameOf(number, definitions.GetValueOrDefault(number) + (reference[^1] == 'f' ? 1 : 0));
    }

    private static bool AreDigits(ReadOnlySpan<char> text) => !text.ContainsAnyExceptInRange('0', '9');

    [GeneratedRegex(@"^\$(.+)\$\d+$")]
    private static partial Regex Versioned();
}
