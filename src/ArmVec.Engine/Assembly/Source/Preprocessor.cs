using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>
/// Lines that start with #, and the conditions (<c>#if</c> and <c>.if</c>) that switch other lines off.
/// </summary>
internal sealed partial class Preprocessor(SymbolTable symbols)
{
    private readonly Stack<Condition> conditions = [];

    public bool IsActive { get; private set; } = true;

    /// <summary>The line of a condition that has not been ended.</summary>
    public long? OpenCondition => conditions.TryPeek(out var open) ? open.Line : null;

    public static bool IsDirective(ReadOnlySpan<char> line) =>
        Directive().IsMatch(line) || line.TrimStart().StartsWith("#include");

    /// <summary>Obeys a directive. Any other line that starts with # is a comment.</summary>
    public void ReadHashLine(string line, long number)
    {
        var match = Directive().Match(line);
        string keyword = match.Groups["keyword"].Value;
        string rest = match.Groups["rest"].Value.Trim();
        bool isIndented = match.Groups["gap"].Length > 0;
        if (!match.Success || (isIndented && IsProse(keyword, rest)))
        {
            return;
        }

        if (!TryBranch(keyword, rest, number, preprocessor: true) && IsActive)
        {
            Define(keyword, rest);
        }
    }

    /// <summary>Returns false if the keyword is not one of a condition.</summary>
    public bool TryBranch(string keyword, string rest, long number, bool preprocessor)
    {
        if (keyword.StartsWith("if", StringComparison.Ordinal))
        {
            Open(number);
        }
        else if (!Continues(keyword))
        {
            return false;
        }

        if (!conditions.TryPeek(out var open))
        {
            throw new SyntaxFault(0, $"this {keyword} has no if before it");
        }

        // If the test cannot be read, the condition stays open and its lines are read.
        IsActive = open.IsReachable;
        if (keyword == "endif")
        {
            conditions.Pop();
            return true;
        }

        IsActive = open.IsReachable && !open.IsTaken && Holds(keyword, rest, preprocessor);
        open.IsTaken |= IsActive;
        return true;
    }

    private static bool Continues(string keyword) => keyword is "elif" or "elseif" or "else" or "endif";

    /// <summary>'# define the constants' is a comment, though '# define SHIFT 7' is not.</summary>
    private bool IsProse(string keyword, string rest)
    {
        bool continuesNothing = Continues(keyword) && conditions.Count == 0;
        return continuesNothing || !IndentedDirective().IsMatch($"{keyword} {rest}");
    }

    private void Open(long number)
    {
        if (conditions.Count == Limits.Nesting)
        {
            throw new SyntaxFault(
                0,
                $"conditions are nested more than {Limits.Nesting} deep, which is the limit",
                ErrorId.LimitExceeded
            );
        }

        conditions.Push(new(number, IsActive));
    }

    private void Define(string keyword, string rest)
    {
        var definition = Definition().Match(rest);
        if (!definition.Success)
        {
            throw new SyntaxFault(0, $"#{keyword} needs a name");
        }

        string name = definition.Groups["name"].Value;
        string body = definition.Groups["body"].Value;
        if (body.StartsWith('('))
        {
            symbols.DefineMacro(name, body);
        }
        else
        {
            symbols.DefineText(name, keyword == "undef" ? null : body.Trim());
        }
    }

    private bool Holds(string keyword, string test, bool preprocessor) =>
        keyword switch
        {
            "else" => true,
            "ifdef" => symbols.IsDefined(test),
            "ifndef" or "ifnotdef" => !symbols.IsDefined(test),
            "if" or "ifne" or "elif" or "elseif" => ValueOf(test, preprocessor) != 0,
            "ifeq" => ValueOf(test, preprocessor) == 0,
            _ => throw new SyntaxFault(
                0,
                $".{keyword} belongs to assembler macros, which ArmVec does not expand",
                ErrorId.UnsupportedInstruction
            ),
        };

    private long ValueOf(string test, bool preprocessor)
    {
        string resolved = Defined().Replace(test, match => symbols.IsDefined(match.Groups["name"].Value) ? "1" : "0");
        var scanner = new Scanner(symbols.Expand(resolved));
        long value = new Expression(symbols, preprocessor).Read(ref scanner);
        scanner.ExpectEnd();
        return value;
    }

    [GeneratedRegex(@"^\s*#(?<gap>\s*)(?<keyword>define|undef|ifdef|ifndef|if|elif|else|endif)\b(?<rest>.*)$")]
    private static partial Regex Directive();

    [GeneratedRegex(
        @"^(define [A-Z_][A-Z0-9_]*\b.*|(undef|ifdef|ifndef) \w+|(if|elif) ([^a-z]|defined)+|(else|endif) )$"
    )]
    private static partial Regex IndentedDirective();

    [GeneratedRegex(@"^(?<name>[A-Za-z_]\w*)(?<body>.*)$")]
    private static partial Regex Definition();

    [GeneratedRegex(@"\bdefined\s*(\(\s*(?<name>\w+)\s*\)|(?<name>\w+))")]
    private static partial Regex Defined();

    private sealed record Condition(long Line, bool IsReachable)
    {
        /// <summary>One of its branches has been read, so the rest are not.</summary>
        public bool IsTaken { get; set; }
    }
}
