using ArmVec.Assembly;

namespace ArmVec.CFrontEnd;

/// <summary>A token of C. The preprocessor, blocks and asm statements all split their lines here.</summary>
/// <param name="Text">Its characters. It is empty for an argument without tokens.</param>
/// <param name="Place">Where it was written.</param>
/// <param name="Column">Its offset in the line that is being expanded, or that of the macro that gave it.</param>
/// <param name="HasSpace">White space comes before it.</param>
internal readonly record struct CToken(string Text, SourcePlace Place, int Column, bool HasSpace)
{
    // The longest come first. Two colons stay two, since the lists of an asm statement may be empty.
    private static readonly string[] Operators =
        "<<= >>= ## << >> -> += -= *= /= %= |= &= ^= == != <= >= && || ++ --".Split(' ');

    /// <summary>It named a macro within that macro's own expansion, so it is never replaced.</summary>
    public bool IsSpent { get; init; }

    public bool IsName => Text is [var first, ..] && Lexemes.IsNameCharacter(first) && !char.IsAsciiDigit(first);

    /// <param name="text">One logical line, without comments.</param>
    /// <param name="place">Its first line.</param>
    /// <param name="joins">The offsets at which its further lines start.</param>
    public static List<CToken> Split(ReadOnlySpan<char> text, SourcePlace place, IReadOnlyList<int>? joins = null)
    {
        var tokens = new List<CToken>();
        int joined = 0;
        int at = 0;
        while (at < text.Length)
        {
            if (text[at] is ' ' or '\t')
            {
                at++;
                continue;
            }

            while (joined < joins?.Count && joins[joined] <= at)
            {
                joined++;
            }

            int length = LengthOfFirst(text[at..]);
            int column = at - (joined == 0 ? 0 : joins![joined - 1]);
            bool hasSpace = at == 0 || text[at - 1] is ' ' or '\t';
            tokens.Add(
                new(text.Slice(at, length).ToString(), place with { Line = place.Line + joined }, column, hasSpace)
            );
            at += length;
        }

        return tokens;
    }

    /// <summary>Tokens as text. Two that met only through expansion stay two.</summary>
    /// <param name="tokens">The tokens.</param>
    /// <param name="pieces">If given, gets where each came from.</param>
    public static string Join(IEnumerable<CToken> tokens, List<TextPiece>? pieces = null)
    {
        var text = new StringBuilder();
        foreach (var token in tokens.Where(token => token.Text.Length > 0))
        {
            if (text.Length > 0 && (token.HasSpace || WouldMerge(text[^1], token.Text[0])))
            {
                text.Append(' ');
            }

            pieces?.Add(new(text.Length, token.Column, token.Place));
            text.Append(token.Text);
        }

        return text.ToString();
    }

    private static int LengthOfFirst(ReadOnlySpan<char> text)
    {
        foreach (string candidate in Operators)
        {
            if (text.StartsWith(candidate))
            {
                return candidate.Length;
            }
        }

        int length = Lexemes.LengthOfFirst(text);
        bool isNumber = text[0] is '.' or (>= '0' and <= '9') && length > 1;
        bool endsInPower = text is ['0', 'x' or 'X', ..]
            ? text[length - 1] is 'p' or 'P'
            : text[length - 1] is 'e' or 'E';
        bool hasSignedPower = isNumber && endsInPower && text[length..] is ['+' or '-', >= '0' and <= '9', ..];
        return hasSignedPower ? length + 1 + Lexemes.LengthOfFirst(text[(length + 1)..]) : length;
    }

    private static bool WouldMerge(char last, char next) =>
        Lexemes.IsNameCharacter(last) ? Lexemes.IsNameCharacter(next) : Operators.Contains($"{last}{next}");
}
