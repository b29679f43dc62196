namespace ArmVec.Assembly;

/// <summary>A position in one statement's text.</summary>
internal ref struct Scanner(ReadOnlySpan<char> text, int position = 0)
{
    /// <summary>Separates the statements of a line.</summary>
    public const char Separator = ';';

    private static readonly bool[] AsciiWordCharacters =
    [
        .. Enumerable.Range(0, 128).Select(code => char.IsAsciiLetterOrDigit((char)code) || code is '_' or '.' or '$'),
    ];

    public ReadOnlySpan<char> Text { get; } = text;

    public int Position { get; set; } = position;

    public readonly ReadOnlySpan<char> Rest => Text[Position..];

    public bool AtEnd
    {
        get
        {
            SkipSpaces();
            return Position == Text.Length;
        }
    }

    /// <summary>ASCII is looked up, since telling letters from digits is a branch that cannot be foreseen.</summary>
    public static bool IsWordCharacter(char c) =>
        c < AsciiWordCharacters.Length ? AsciiWordCharacters[c] : char.IsLetter(c);

    public void SkipSpaces() => Peek();

    /// <summary>Moves past spaces and returns the next character, or NUL at the end.</summary>
    public char Peek()
    {
        var text = Text;
        for (int at = Position; at < text.Length; at++)
        {
            if (text[at] is not (' ' or '\t'))
            {
                Position = at;
                return text[at];
            }
        }

        Position = text.Length;
        return '\0';
    }

    public bool Take(char c)
    {
        if (Peek() != c)
        {
            return false;
        }

        Position++;
        return true;
    }

    /// <summary>Letters, digits, dots, underscores and dollars; empty where none follow.</summary>
    public ReadOnlySpan<char> Word()
    {
        SkipSpaces();
        var text = Text;
        int start = Position;
        int end = start;
        while (end < text.Length && IsWordCharacter(text[end]))
        {
            end++;
        }

        Position = end;
        return text[start..end];
    }

    public void Expect(char c)
    {
        if (!Take(c))
        {
            throw Unexpected($"'{c}'");
        }
    }

    public void ExpectEnd()
    {
        if (!AtEnd)
        {
            throw Unexpected("a comma or the end of the statement");
        }
    }

    public SyntaxFault Unexpected(string expected)
    {
        int offset = Position;
        string message = AtEnd
            ? $"the text ends where {expected} should follow"
            : $"expected {expected}, but found {Prose.Quote(Rest)}";
        return new(offset, message);
    }
}
