using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>Blanks out comments, which may run on from one line to the next.</summary>
internal sealed partial class Comments
{
    private bool isAppleCompilerOutput;

    /// <summary>The line on which a block comment opened that is still open.</summary>
    public long? OpenSince { get; private set; }

    public void Blank(Span<char> text, long line)
    {
        var rest = text;
        while (!rest.IsEmpty)
        {
            if (OpenSince is not null || rest is ['/', '*', ..])
            {
                rest = rest[BlankBlock(rest, line)..];
            }
            else if (StartsLineComment(rest))
            {
                isAppleCompilerOutput |= rest.StartsWith("; -- Begin function") || rest.StartsWith("; %bb.");
                rest.Fill(' ');
                return;
            }
            else
            {
                rest = rest[0] == '"' ? rest[StringLength(rest)..] : rest[1..];
            }
        }
    }

    /// <summary>With both its quotes; one that is not closed takes the rest of the line.</summary>
    private static int StringLength(ReadOnlySpan<char> text)
    {
        int at = 1;
        while (at < text.Length && text[at] != '"')
        {
            at += text[at] == '\\' ? 2 : 1;
        }

        return Math.Min(text.Length, at + 1);
    }

    /// <summary>Returns how much of the text the comment takes.</summary>
    private int BlankBlock(Span<char> text, long line)
    {
        int opening = OpenSince is null ? 2 : 0;
        int close = text[opening..].IndexOf("*/");
        bool staysOpen = close < 0;
        int length = staysOpen ? text.Length : opening + close + 2;
        OpenSince = staysOpen ? OpenSince ?? line : null;
        text[..length].Fill(' ');
        return length;
    }

    private bool StartsLineComment(ReadOnlySpan<char> text)
    {
        if (text[0] == ';')
        {
            return isAppleCompilerOutput || CompilerRemark().IsMatch(text);
        }

        return text is ['/', '/', ..];
    }

    // Clang for Apple platforms starts its remarks with a semicolon, which otherwise separates statements. Until a
    // source has shown itself to be such output, only the remarks that cannot be code are taken as comments.
    [GeneratedRegex(@"^;( *[=%@]| -- | (encoding|kill|implicit-def):| [0-9]+-byte |;)")]
    private static partial Regex CompilerRemark();
}
