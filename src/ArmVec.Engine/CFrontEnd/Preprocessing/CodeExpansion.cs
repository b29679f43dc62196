using ArmVec.Assembly;

namespace ArmVec.CFrontEnd;

/// <summary>Expands the C macros in lines of code, and holds a line back while a macro's arguments go on.</summary>
internal sealed class CodeExpansion(CMacroTable macros, SourceOutput output)
{
    private static readonly string[] Defining = ["equ", "set", "equiv", "eqv", "ifdef", "ifndef", "ifnotdef", "unreq"];

    private readonly List<CToken> held = [];
    private int openBrackets;

    public SourcePlace? OpenSince => held.Count == 0 ? null : held[0].Place;

    public bool IsNeededFor(ReadOnlySpan<char> line) => held.Count > 0 || macros.AppearIn(line);

    public void Drop() => held.Clear();

    /// <summary>Null while it is held back.</summary>
    /// <exception cref="SyntaxFault">A macro's use is wrong, or past a limit.</exception>
    public (string Text, TextOrigin Origin)? Expand(
        ReadOnlySpan<char> line,
        SourcePlace place,
        IReadOnlyList<int>? joins
    )
    {
        var tokens = CToken.Split(line, place, joins);
        KeepDefinedNames(tokens);
        bool wasHeld = held.Count > 0;
        int opened = tokens.Count(token => token.Text == "(") - tokens.Count(token => token.Text == ")");
        openBrackets = wasHeld ? openBrackets + opened : OpenAtEnd(tokens);
        held.AddRange(tokens);
        if (held.Count > Limits.LineLength)
        {
            throw SyntaxFault.Runaway(
                Invariant($"a macro's arguments go on past the limit of {Limits.LineLength:N0} tokens")
            );
        }

        // Trying again at every line would take quadratic time.
        if (
            (wasHeld && opened >= 0 && openBrackets > 0)
            || new CMacroExpander(macros, output).TryExpand(held) is not { } expanded
        )
        {
            return null;
        }

        var pieces = new List<TextPiece>(expanded.Count);
        string text = CToken.Join(expanded, pieces);
        var origin = new TextOrigin(held[0].Place, 0, pieces.Count == 0 ? null : pieces);
        held.Clear();
        return (text, origin);
    }

    private static int OpenAtEnd(List<CToken> tokens) => tokens.Aggregate(0, (open, token) => token.Text switch
            {
                "(" => open + 1,
                ")" => Math.Max(0, open - 1),
                _ => open,
            });

    /// <summary>
    /// The caller's symbols override the assembler's, so <c>.equ N, 1</c> must not become <c>.equ 8, 1</c>. Nor could
    /// any other number stand there.
    /// </summary>
    private void KeepDefinedNames(List<CToken> tokens)
    {
        for (int i = 0; i < tokens.Count; i++)
        {
            if (
                IsBeingDefined(tokens, i)
                && macros.Find(tokens[i].Text) is { IsGiven: true } or { Body: [{ Text: [>= '0' and <= '9', ..] }] }
            )
            {
                tokens[i] = tokens[i] with { IsSpent = true };
            }
        }
    }

    private static bool IsBeingDefined(List<CToken> tokens, int index)
    {
        string TextAt(int distance) => tokens.ElementAtOrDefault(index + distance).Text ?? ";";

        bool followsDirective = TextAt(-2) == "." && Defining.Contains(TextAt(-1), StringComparer.OrdinalIgnoreCase);
        bool isAssigned = TextAt(1) == "=" || (TextAt(1) == "." && TextAt(2) == "req");
        return followsDirective || (isAssigned && TextAt(-1) is ";" or ":");
    }
}
