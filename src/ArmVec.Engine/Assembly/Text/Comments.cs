using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>Blanks out comments, which may run on from one line to the next.</summary>
internal sealed partial class Comments
{
    private bool isCompilerOutput;
    private bool hasSemicolonProse;
    private bool hasSeenText;
    private bool hasWarned;

    public Action<SourcePlace, string>? Warn { get; init; }

    /// <summary>The line on which a block comment opened that is still open.</summary>
    public SourcePlace? OpenSince { get; set; }

    public void Blank(Span<char> text, SourcePlace place)
    {
        if (!hasSeenText && OpenSince is null && !text.IsWhiteSpace())
        {
            hasSemicolonProse =
                text.TrimStart() is [';', .. var words] && IsProse(words) && !StartsLineComment(text.TrimStart());
            hasSeenText = true;
        }

        var rest = text;
        while (!rest.IsEmpty)
        {
            if (OpenSince is not null || rest is ['/', '*', ..])
            {
                rest = rest[BlankBlock(rest, place)..];
            }
            else if (StartsLineComment(rest))
            {
                isCompilerOutput |= CompilerHeading().IsMatch(rest);
                bool followsCode = !text[..^rest.Length].IsWhiteSpace();
                if (hasSemicolonProse && followsCode && rest[0] == ';' && !hasWarned)
                {
                    Warn?.Invoke(place, "what follows the semicolon is taken as a comment, as on the first line.");
                    hasWarned = true;
                }

                rest.Fill(' ');
                return;
            }
            else
            {
                if (hasSemicolonProse && rest is [';', .. var after] && !after.IsWhiteSpace())
                {
                    Warn?.Invoke(place, "what follows the semicolon is run as code. Start a comment with //.");
                }

                rest = rest[Quotes.TokenLength(rest)..];
            }
        }
    }

    /// <summary>A source that opens with such words after a semicolon has its comments in that style.</summary>
    private static bool IsProse(ReadOnlySpan<char> words) =>
        !words.IsWhiteSpace() && !CodeLikeness.IsStatement(words) && !CodeStart().IsMatch(words);

    [GeneratedRegex(@"^\s*([\w.$]+:\s*$|[\w *]+[=(].*;)|^\s*\w+\s*[=(]")]
    private static partial Regex CodeStart();

    /// <summary>Returns how much of the text the comment takes.</summary>
    private int BlankBlock(Span<char> text, SourcePlace place)
    {
        int opening = OpenSince is null ? 2 : 0;
        int close = text[opening..].IndexOf("*/");
        bool staysOpen = close < 0;
        int length = staysOpen ? text.Length : opening + close + 2;
        OpenSince = staysOpen ? OpenSince ?? place : null;
        text[..length].Fill(' ');
        return length;
    }

    private bool StartsLineComment(ReadOnlySpan<char> text) =>
        text switch
        {
            [';', ..] when isCompilerOutput => true,
            [';', ';', .. var rest] => !CodeLikeness.IsStatement(rest.TrimStart(';')),
            [';', .. var words] when hasSemicolonProse && IsProse(words) => true,
            [';', ..] => CompilerRemark().IsMatch(text) || CompilerHeading().IsMatch(text),
            _ => text is ['/', '/', ..],
        };

    // Clang for Apple platforms and the .NET JIT start their remarks with a semicolon, which otherwise separates
    // statements. Until a source has shown itself to be such output, only the remarks that cannot be code are comments.
    [GeneratedRegex(@"^;( *[=%@<]| -- | (encoding|kill|implicit-def):| [0-9]+-byte )")]
    private static partial Regex CompilerRemark();

    [GeneratedRegex(
        @"^;( -- Begin function| @\S+ *$| %bb\.| Assembly listing for method| Total bytes of code|; (offset|size)=)"
    )]
    private static partial Regex CompilerHeading();
}
