using System.Text.RegularExpressions;

namespace ArmVec.CFrontEnd;

/// <summary>What a line that starts with # is.</summary>
internal enum HashKind
{
    Comment,
    Directive,

    /// <summary>It reads as a sentence and as a test: '# if negative'.</summary>
    OpenTest,

    /// <summary>It reads as a sentence and as a definition: '# define the constants'.</summary>
    OpenDefinition,

    /// <summary>It is taken for a comment, though a C preprocessor would obey it.</summary>
    DoubtfulComment,
}

/// <summary>Tells a directive of the C preprocessor from a comment, since both start with #.</summary>
internal static partial class HashLine
{
    /// <summary>
    /// A keyword straight after the # makes a directive. With a space between, it may start a sentence.
    /// </summary>
    /// <param name="line">The line, with its comments.</param>
    /// <param name="macros">The macros so far.</param>
    /// <param name="isInCondition">It stands within an <c>#if</c>.</param>
    public static HashKind KindOf(string line, CMacroTable macros, bool isInCondition)
    {
        var match = Directive().Match(line);
        if (!match.Success || match.Groups["gap"].Length == 0)
        {
            return Either(match.Success);
        }

        string rest = match.Groups["rest"].Value.Trim();
        bool isSentence = PlainWords().IsMatch(rest) && rest.Split(' ').Take(2).All(word => macros.Find(word) is null);
        return match.Groups["keyword"].Value switch
        {
            "define" => isSentence ? HashKind.OpenDefinition : Either(rest.Length > 0),
            "undef" or "ifdef" or "ifndef" => Either(OneName().IsMatch(rest)),
            "if" => TestKind(rest, macros),
            "elif" when !isInCondition => HashKind.Comment,
            "elif" => TestKind(rest, macros) == HashKind.Comment ? HashKind.DoubtfulComment : HashKind.Directive,
            "elifdef" or "elifndef" => Either(isInCondition),
            "else" or "endif" when !isInCondition => HashKind.Comment,
            "else" => rest.Any(char.IsAsciiLetterLower) ? HashKind.DoubtfulComment : HashKind.Directive,
            "endif" => Either(!rest.Contains(' ') || !rest.Any(char.IsAsciiLetterLower)),
            "error" or "warning" => Either(isInCondition || rest is ['"', ..]),
            "pragma" => HashKind.Directive,
            _ => Either(rest is ['"' or '<', ..] || macros.Find(rest) is not null),
        };
    }

    /// <summary>The words after the keyword.</summary>
    public static string[] WordsOf(string line) =>
        Directive().Match(line).Groups["rest"].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public static bool IsEnd(string line) => Directive().Match(line).Groups["keyword"].Value == "endif";

    /// <summary>1 for a line that closes a condition, -1 for one that plainly opens one, and else 0.</summary>
    public static int Closes(string line, CMacroTable macros)
    {
        string keyword = Directive().Match(line).Groups["keyword"].Value;
        bool opens =
            keyword.StartsWith("if", StringComparison.Ordinal)
            && KindOf(line, macros, isInCondition: true) == HashKind.Directive;
        return opens ? -1 : Convert.ToInt32(keyword == "endif");
    }

    private static HashKind Either(bool isDirective) => isDirective ? HashKind.Directive : HashKind.Comment;

    /// <summary>
    /// A sentence has two words in a row. A test is plainly one if C knows all its words in lower case.
    /// </summary>
    private static HashKind TestKind(string rest, CMacroTable macros)
    {
        string test = DefinedName().Replace(rest, "0");
        if (rest.Length > 0 && LowerCaseWord().Matches(test).All(word => macros.Find(word.ValueSpan) is not null))
        {
            return HashKind.Directive;
        }

        return rest.Length == 0 || Wordy().IsMatch(test) ? HashKind.Comment : HashKind.OpenTest;
    }

    [GeneratedRegex(@"\w\s+\w|[,.;]")]
    private static partial Regex Wordy();

    [GeneratedRegex(
        @"^\s*#(?<gap>\s*)(?<keyword>define|undef|(el)?if(n?def)?|else|endif|include(_next)?|error|warning|pragma)\b"
            + @"(?<rest>.*?)(//|/\*|$)"
    )]
    private static partial Regex Directive();

    [GeneratedRegex(@"^[a-z]+ +(?!(sp|lr|fp|[wx]zr)\b)[a-z]+\b(?!.* [vzpbhsdqwx][0-9]+[.,])")]
    private static partial Regex PlainWords();

    [GeneratedRegex(@"^\w+$")]
    private static partial Regex OneName();

    [GeneratedRegex(@"\bdefined\b[\s(]*\w+|__has_include\s*\([^)]*")]
    private static partial Regex DefinedName();

    [GeneratedRegex(@"\b[a-z]+\b")]
    private static partial Regex LowerCaseWord();
}
