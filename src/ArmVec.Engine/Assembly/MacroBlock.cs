using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>A <c>.macro</c>, <c>.rept</c> or <c>.irp</c> block. It is not expanded, so it counts as one unsupported statement.</summary>
internal sealed partial class MacroBlock(string keyword, string header, long line)
{
    private readonly StringBuilder body = new();
    private int depth = 1;

    public long Line => line;

    public static bool Opens(string keyword) => keyword is "macro" or "rept" or "irp" or "irpc";

    /// <summary>Any register that the text names may be written; one put together from an argument may be any at all.</summary>
    public static IEnumerable<int> Writes(string text, SymbolTable symbols) =>
        ComposedRegister().IsMatch(text)
        || Words().Matches(text).Skip(1).Any(word => symbols.MacroBody(word.Value) is { Length: > 0 })
            ? Enumerable.Range(0, Slot.Count)
            : OtherInstructions.Mentioned(
                string.Join(
                    ' ',
                    Words().Matches(text).Select(word => $"{word.Value} {symbols.TextOf(word.Value)}").Prepend(text)
                )
            );

    /// <summary>Takes the next statement, and returns true if it ends the block.</summary>
    public bool Take(string directive, ReadOnlySpan<char> statement)
    {
        body.Append(statement).Append('\n');
        depth +=
            Opens(directive) ? 1
            : directive is "endm" or "endr" or "endmacro" ? -1
            : 0;
        return depth == 0;
    }

    public Statement Close(SymbolTable symbols)
    {
        if (keyword == "macro")
        {
            symbols.DefineMacro(Words().Match(header).Value, body.ToString());
        }

        string text = $".{keyword} {header}";
        var error = new ArmVecException(
            ErrorId.UnsupportedInstruction,
            $"Line {line}, in {Prose.Quote(text)}: ArmVec does not expand assembler macros. Write the instructions out, or let -SkipUnsupported pass over the block."
        );
        return new(
            line,
            null,
            error,
            new(text, line, keyword == "macro" ? [] : [.. Writes($"{text} {body}", symbols)])
        );
    }

    [GeneratedRegex(@"\b[vzpbhsdqwx](\\|\s*##)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ComposedRegister();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Words();
}
