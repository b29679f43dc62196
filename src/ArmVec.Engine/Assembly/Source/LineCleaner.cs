using System.Buffers;

namespace ArmVec.Assembly;

/// <summary>
/// Blanks out of a line all that is not assembly: comments, the wrapping of a C string, a listing's address and word.
/// The line keeps its length, so that columns stay true.
/// </summary>
internal sealed class LineCleaner
{
    private static readonly SearchValues<char> Plain = SearchValues.Create(
        "\t !#$%&()*+,-.0123456789=?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_abcdefghijklmnopqrstuvwxyz{|}~"
    );

    private readonly Comments comments = new();
    private readonly InlineAssembly inlineAssembly = new();

    /// <summary>The line on which a block comment opened that is still open.</summary>
    public long? OpenComment => comments.OpenSince;

    /// <summary>The word that the last line's listing gave beside its text.</summary>
    public uint? ListedWord { get; private set; }

    public ReadOnlySpan<char> Clean(ReadOnlySpan<char> line, long number)
    {
        ListedWord = null;
        if (OpenComment is null && !inlineAssembly.IsOpen && NeedsNothing(line))
        {
            return line;
        }

        Span<char> text = line.ToArray();
        foreach (ref char character in text)
        {
            character = AsTyped(character);
        }

        if (OpenComment is null && Listing.IsNoise(text))
        {
            return [];
        }

        comments.Blank(text, number);
        if (inlineAssembly.Holds(text))
        {
            inlineAssembly.Unwrap(text);
            comments.Blank(text, number);
        }
        else if (text.Contains(':'))
        {
            ListedWord = Listing.BlankPrefix(text);
        }

        return text;
    }

    /// <summary>Text from a web page or a word processor has typographic dashes, quotes and spaces.</summary>
    private static char AsTyped(char character) =>
        character switch
        {
            >= '\u2010' and <= '\u2015' or '\u2212' => '-',
            '\u201c' or '\u201d' => '"',
            '\u200b' or '\ufeff' or '\u001a' => ' ',
            _ => char.IsWhiteSpace(character) ? ' ' : character,
        };

    // Nearly every line of a large source is plain, apart from the slash of a governing predicate.
    private static bool NeedsNothing(ReadOnlySpan<char> line)
    {
        int special = line.IndexOfAnyExcept(Plain);
        if (special >= 0)
        {
            bool isPredicateSlash = line[special..] is ['/', 'm' or 'z', ..];
            if (!isPredicateSlash || line[(special + 1)..].ContainsAnyExcept(Plain))
            {
                return false;
            }
        }

        var code = line.TrimStart();
        bool mayBeAsmKeyword = code is ['a' or '_', 's' or '_', 'm' or 'a', ..];
        return !mayBeAsmKeyword && code is not "...";
    }
}
