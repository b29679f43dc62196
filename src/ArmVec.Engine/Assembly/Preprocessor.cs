using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>Lines that start with #, and the conditions (<c>#if</c> and <c>.if</c>) that switch other lines off.</summary>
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
        string keyword = match.Groups["keyword"].Value,
            rest = match.Groups["rest"].Value.Trim();

        // '# define the constants' is a comment, though '# define SHIFT 7' is not.
        if (
            !match.Success
            || (match.Groups["gap"].Length > 0 && !IndentedDirective().IsMatch($"{keyword} {rest}"))
            || (keyword[0] == 'e' && conditions.Count == 0 && match.Groups["gap"].Length > 0)
        )
        {
            return;
        }

        if (TryBranch(keyword, rest, number, preprocessor: true) || !IsActive)
        {
            return;
        }

        var definition = Definition().Match(rest);
        string name = definition.Groups["name"].Value,
            body = definition.Groups["body"].Value;
        if (!definition.Success)
        {
            throw new SyntaxFault(0, $"#{keyword} needs a name");
        }

        if (body.StartsWith('('))
        {
            symbols.DefineMacro(name, body);
        }
        else
        {
            symbols.DefineText(name, keyword == "undef" ? null : body.Trim());
        }
    }

    /// <summary>Returns false if the keyword is not one of a condition.</summary>
    public bool TryBranch(string keyword, string rest, long number, bool preprocessor)
    {
        if (keyword.StartsWith("if", StringComparison.Ordinal))
        {
            if (conditions.Count == Limits.Nesting)
            {
                throw new SyntaxFault(
                    0,
                    $"conditions are nested more than {Limits.Nesting} deep, which is the limit",
                    ErrorId.LimitExceeded
                );
            }

            conditions.Push(new(number, IsActive, Taken: false));
        }
        else if (keyword is not ("elif" or "elseif" or "else" or "endif"))
        {
            return false;
        }

        if (!conditions.TryPop(out var open))
        {
            throw new SyntaxFault(0, $"this {keyword} has no if before it");
        }

        IsActive = open.Reachable;
        if (keyword != "endif")
        {
            // The condition stays on the stack even if its test cannot be read.
            conditions.Push(open);
            IsActive = open.Reachable && !open.Taken && Holds(keyword, rest, preprocessor);
            conditions.Push(conditions.Pop() with { Taken = open.Taken || IsActive });
        }

        return true;
    }

    private bool Holds(string keyword, string test, bool preprocessor)
    {
        long Value()
        {
            string resolved = Defined()
                .Replace(test, match => symbols.IsDefined(match.Groups["name"].Value) ? "1" : "0");
            var scanner = new Scanner(symbols.Expand(resolved));
            long value = new Expression(symbols, preprocessor).Read(ref scanner);
            scanner.ExpectEnd();
            return value;
        }

        return keyword switch
        {
            "else" => true,
            "ifdef" => symbols.IsDefined(test),
            "ifndef" or "ifnotdef" => !symbols.IsDefined(test),
            "if" or "ifne" or "elif" or "elseif" => Value() != 0,
            "ifeq" => Value() == 0,
            _ => throw new SyntaxFault(
                0,
                $".{keyword} belongs to assembler macros, which ArmVec does not expand",
                ErrorId.UnsupportedInstruction
            ),
        };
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

    private readonly record struct Condition(long Line, bool Reachable, bool Taken);
}
