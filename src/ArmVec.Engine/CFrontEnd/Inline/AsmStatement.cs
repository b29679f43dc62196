using ArmVec.Assembly;

namespace ArmVec.CFrontEnd;

/// <summary>
/// Gathers one C <c>asm</c> statement from its tokens. It may have been pasted without its start, its end or its lists.
/// </summary>
internal sealed class AsmStatement(TextOrigin origin)
{
    private bool isBracketed;
    private bool hasStrings;
    private int depth;
    private string lastToken = "";

    /// <summary>Where it starts.</summary>
    public TextOrigin Origin => origin;

    public AsmText Text { get; } = new();

    /// <summary>The tokens of each item of each list.</summary>
    public List<List<List<CToken>>> Lists { get; } = [];

    public bool IsClosed { get; private set; }

    /// <summary>Its first fault, with the line that has it.</summary>
    public (SyntaxFault Fault, string Line, TextOrigin Origin)? Error { get; private set; }

    public static bool IsKeyword(ReadOnlySpan<char> word) => word is "asm" or "__asm" or "__asm__";

    /// <summary>Without its brackets, it ends at the first line that cannot be part of it.</summary>
    public bool GoesOnWith(ReadOnlySpan<char> line) =>
        line.TrimStart() switch
        {
            [] or ['"' or ':' or '[' or ',' or ')' or '(', ..] => true,
            var code when IsKeyword(new Scanner(code).Word()) => false,
            var code when CodeLikeness.IsStatement(code) => false,
            _ => isBracketed || !hasStrings || depth > 0 || (Lists.Count > 0 && lastToken is "," or ":"),
        };

    /// <summary>Returns how much of the line it took.</summary>
    public int Read(string line, TextOrigin lineOrigin)
    {
        foreach (var (index, token) in CToken.Split(line, lineOrigin.Line).Index())
        {
            try
            {
                Add(token, lineOrigin.Skip(token.Column), startsLine: index == 0);
            }
            catch (SyntaxFault fault)
            {
                Error ??= (fault.At(0), line[token.Column..], lineOrigin.Skip(token.Column));
                IsClosed = fault.EndsSource;
            }

            lastToken = token.Text;
            if (IsClosed)
            {
                return token.Column + token.Text.Length;
            }
        }

        return line.Length;
    }

    private static bool IsQualifier(string word) => word.Trim('_') is "volatile" or "inline" or "goto";

    private void Add(CToken token, TextOrigin at, bool startsLine)
    {
        switch (token.Text)
        {
            case ")" or ";" when depth == 0:
                IsClosed = true;
                break;
            case ":" when depth == 0:
                Lists.Add([
                    [],
                ]);
                break;
            case "," when depth == 0 && Lists.Count > 0:
                Lists[^1].Add([]);
                break;
            case not null when Lists.Count > 0:
                depth += token.Text == "(" ? 1 : 0;
                depth -= token.Text == ")" ? 1 : 0;
                Lists[^1][^1].Add(token);
                break;
            default:
                AddToText(token, at, startsLine);
                break;
        }
    }

    private void AddToText(CToken token, TextOrigin at, bool startsLine)
    {
        switch (token.Text)
        {
            case ['"', ..] when Quotes.Inside(token.Text) is { } inside:
                hasStrings = true;
                Text.Add(inside, at.Skip(1), startsLine);
                break;
            case ['"', ..]:
                throw new SyntaxFault(0, "this string is not closed on its line");
            case ",":
                Text.EndLine();
                break;
            case "(" when !hasStrings && !isBracketed:
                isBracketed = true;
                break;
            case not null when !hasStrings && !isBracketed && (IsKeyword(token.Text) || IsQualifier(token.Text)):
                break;
            default:
                throw new SyntaxFault(
                    0,
                    $"{Prose.Quote(token.Text)} stands among the strings of inline assembly, "
                        + "but is no macro for one. Paste its #define too"
                );
        }
    }
}
