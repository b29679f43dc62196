using System.Text.RegularExpressions;

namespace ArmVec.CFrontEnd;

/// <summary>Tells a directive of the C preprocessor from a comment, since both start with #.</summary>
internal static partial class HashLine
{
    /// <summary>
    /// A keyword straight after the # makes a directive. With a space between, it may be the first word of a sentence:
    /// '# define the constants' is a comment, though '# define SHIFT 7' is not.
    /// </summary>
    /// <param name="line">The line, with its comments.</param>
    /// <param name="macros">The macros so far.</param>
    /// <param name="isInCondition">It stands within an <c>#if</c>.</param>
    public static bool IsDirective(string line, CMacroTable macros, bool isInCondition)
    {
        var match = Directive().Match(line);
        if (!match.Success || match.Groups["gap"].Length == 0)
        {
            return match.Success;
        }

        string rest = match.Groups["rest"].Value.Trim();
        bool isSentence = PlainWords().IsMatch(rest) && rest.Split(' ').Take(2).All(word => macros.Find(word) is null);
        return match.Groups["keyword"].Value switch
        {
            "define" => rest.Length > 0 && !isSentence,
            "undef" or "ifdef" or "ifndef" => OneName().IsMatch(rest),
            "if" => IsTest(rest, macros),
            "elif" => isInCondition && IsTest(rest, macros),
            "elifdef" or "elifndef" => isInCondition,
            "else" or "endif" => isInCondition && !rest.Any(char.IsAsciiLetterLower),
            "error" or "warning" => isInCondition || rest is ['"', ..],
            "pragma" => true,
            _ => rest is ['"' or '<', ..] || macros.Find(rest) is not null,
        };
    }

    /// <summary>It has no word in lower case that C would not know.</summary>
    private static bool IsTest(string rest, CMacroTable macros)
    {
        var words = LowerCaseWord().Matches(DefinedName().Replace(rest, "0"));
        return rest.Length > 0 && words.All(word => macros.Find(word.ValueSpan) is not null);
    }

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
