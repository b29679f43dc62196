using System.Text.RegularExpressions;
using ArmVec.Registers;

namespace ArmVec.Assembly;

/// <summary>
/// A <c>.macro</c>, <c>.rept</c> or <c>.irp</c> block. It is not expanded, so it counts as one unsupported statement.
/// </summary>
internal sealed partial class MacroBlock(string keyword, string header, long line)
{
    private readonly StringBuilder body = new();
    private int depth = 1;

    public long Line => line;

    public static bool Opens(string keyword) => keyword is "macro" or "rept" or "irp" or "irpc";

    /// <summary>
    /// Any register that the text names may be written; one put together from an argument may be any at all.
    /// </summary>
    public static IEnumerable<int> Writes(string text, SymbolTable symbols)
    {
        string[] words = [.. Words().Matches(text).Select(word => word.Value)];
        bool callsAnotherMacro = words.Skip(1).Any(word => symbols.MacroBody(word) is { Length: > 0 });
        if (callsAnotherMacro || ComposedRegister().IsMatch(text))
        {
            return Slot.All;
        }

        var withAliases = words.Select(word => $"{word} {symbols.TextOf(word)}");
        return OtherWrites.Mentioned($"{text} {string.Join(' ', withAliases)}");
    }

    /// <summary>Takes the next statement, and returns true if it ends the block.</summary>
    public bool Take(string directive, ReadOnlySpan<char> statement)
    {
        body.Append(statement).Append('\n');
        if (Opens(directive))
        {
            depth++;
        }
        else if (directive is "endm" or "endr" or "endmacro")
        {
            depth--;
        }

        return depth == 0;
    }

    public Statement Close(SymbolTable symbols)
    {
        bool isDefinition = keyword == "macro";
        if (isDefinition)
        {
            symbols.DefineMacro(Words().Match(header).Value, body.ToString());
        }

        string text = $".{keyword} {header}";
        int[] writes = isDefinition ? [] : [.. Writes($"{text} {body}", symbols)];
        string message =
            $"Line {line}, in {Prose.Quote(text)}: ArmVec does not expand assembler macros. "
            + $"Write the instructions out, or let {Vocabulary.Current.SkipUnsupported} pass over the block.";
        return Statement.Refused(line, ErrorId.UnsupportedInstruction, message, new(text, line, writes));
    }

    [GeneratedRegex(@"\b[vzpbhsdqwx](\\|\s*##)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ComposedRegister();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Words();
}
