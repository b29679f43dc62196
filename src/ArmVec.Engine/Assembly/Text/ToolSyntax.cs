using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>
/// The ways in which compilers and their viewers write names that an assembler's own syntax has no room for.
/// </summary>
internal static partial class ToolSyntax
{
    private const string EscapeMark = "_$q";

    /// <summary>As in <c>demo::twice(int*):</c>, alone on its line.</summary>
    public static bool IsDemangledLabel(ReadOnlySpan<char> statement) =>
        statement is [.., ':'] && Demangled().IsMatch(statement);

    /// <summary>
    /// As in <c>"foo":</c> or <c>"foo" = 1</c>. Strings and lists after the colon make it inline assembly.
    /// </summary>
    public static bool StartsWithQuotedLabel(ReadOnlySpan<char> line) => QuotedLabel().IsMatch(line);

    /// <summary>The name of a demangled label without its parameters and its return type.</summary>
    public static string BareName(string label) => Demangled().Match($"{label}:").Groups["name"].Value;

    /// <summary>Spaces take the place of the quotes around names, so columns stay true.</summary>
    public static string WithoutQuotes(ReadOnlySpan<char> text) =>
        QuotedName().Replace(text.ToString(), name => $" {AsWord(name.Groups["name"].Value)} ");

    /// <summary>A name that any stage can take for one word, whatever characters it has.</summary>
    public static string AsWord(string name) =>
        PlainName().IsMatch(name)
            ? name
            : EscapeMark + Special().Replace(name, character => Invariant($"${(int)character.Value[0]:x}_"));

    /// <summary>Undoes <see cref="AsWord"/>.</summary>
    public static string AsWritten(string word) =>
        word.StartsWith(EscapeMark, StringComparison.Ordinal)
            ? Escape().Replace(word[EscapeMark.Length..], code => $"{(char)Convert.ToInt32(code.Groups[1].Value, 16)}")
            : word;

    [GeneratedRegex(@"^[A-Za-z_.$][\w.$]*$")]
    private static partial Regex PlainName();

    [GeneratedRegex("[^A-Za-z0-9_.]")]
    private static partial Regex Special();

    [GeneratedRegex(@"\$([0-9a-f]{1,4})_")]
    private static partial Regex Escape();

    [GeneratedRegex(
        @"^((?<name>\w+(::~?\w+)+)|([\w:<>*& ]+ )?(?<name>[\w:~]+)(<[^;#]*>)?\([\w\s:<>,*&()\[\].]*\)[\w ()\[\].]*):$"
    )]
    private static partial Regex Demangled();

    [GeneratedRegex("""^\s*"[^"\s\\]+"(:\s*($|[a-z.])|\s*=)""")]
    private static partial Regex QuotedLabel();

    // Compilers for Windows write one symbol with an at sign and without quotes.
    [GeneratedRegex("""(?<![#\w'])("(?<name>[^"\\,]+)"(?!\w)|(?<name>@feat\.00))""")]
    private static partial Regex QuotedName();
}
