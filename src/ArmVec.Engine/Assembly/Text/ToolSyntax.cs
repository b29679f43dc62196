using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>
/// The ways in which compilers and their viewers write names that an assembler's own syntax has no room for.
/// </summary>
internal static partial class ToolSyntax
{
    /// <summary>As in <c>demo::twice(int*):</c>, alone on its line.</summary>
    public static bool IsDemangledLabel(ReadOnlySpan<char> statement) =>
        statement is [.., ':'] && Demangled().IsMatch(statement);

    /// <summary>As in <c>"foo":</c>. Strings and lists after the colon make it inline assembly.</summary>
    public static bool StartsWithQuotedLabel(ReadOnlySpan<char> line) => QuotedLabel().IsMatch(line);

    /// <summary>The name of a demangled label without its parameters and its return type.</summary>
    public static string BareName(string label) => Demangled().Match($"{label}:").Groups["name"].Value;

    /// <summary>Spaces take the place of the quotes around names, so columns stay true.</summary>
    public static string WithoutQuotes(ReadOnlySpan<char> text) => QuotedName().Replace(text.ToString(), " ${name} ");

    [GeneratedRegex(
        @"^((?<name>\w+(::~?\w+)+)|([\w:<>*& ]+ )?(?<name>[\w:~]+)(<[^;#]*>)?\([\w\s:<>,*&()\[\].]*\)[\w ()\[\].]*):$"
    )]
    private static partial Regex Demangled();

    [GeneratedRegex("""^\s*"[^"\s\\]+":\s*($|[a-z.])""")]
    private static partial Regex QuotedLabel();

    [GeneratedRegex("""(?<![#\w])"(?<name>[A-Za-z_.$][\w.$]*)"(?!\w)""")]
    private static partial Regex QuotedName();
}
