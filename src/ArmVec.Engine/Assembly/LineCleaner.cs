using System.Buffers;
using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>
/// Blanks out of a line all that is not assembly: comments, the wrapping of a C string, a listing's address and
/// word. The line keeps its length, so that columns stay true.
/// </summary>
internal sealed partial class LineCleaner
{
    /// <summary>Separates statements in a cleaned line.</summary>
    public const char Separator = ';';

    private static readonly SearchValues<char> Plain = SearchValues.Create(
        "\t !#$%&()*+,-.0123456789=?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_abcdefghijklmnopqrstuvwxyz{|}~"
    );

    private bool inAsmStatement;
    private bool operandsBegun;
    private bool isAppleCompilerOutput;

    /// <summary>The line on which a block comment opened that is still open.</summary>
    public long? OpenComment { get; private set; }

    /// <summary>The word that the last line's listing gave beside its text.</summary>
    public uint? ListedWord { get; private set; }

    public ReadOnlySpan<char> Clean(ReadOnlySpan<char> line, long number)
    {
        ListedWord = null;
        if (OpenComment is null && !inAsmStatement && NeedsNothing(line))
        {
            return line;
        }

        Span<char> text = line.ToArray();
        foreach (ref char c in text)
        {
            c = c switch
            {
                >= '\u2010' and <= '\u2015' or '\u2212' => '-',
                '\u201c' or '\u201d' => '"',
                '\u200b' or '\ufeff' or '\u001a' => ' ',
                _ => char.IsWhiteSpace(c) ? ' ' : c,
            };
        }

        if (OpenComment is null && ListingNoise().IsMatch(text))
        {
            return [];
        }

        BlankComments(text, number);
        if (
            AsmStatement().IsMatch(text)
            || text.TrimStart() is ['"', ..]
            || (inAsmStatement && text.TrimStart() is [':' or ')' or '(', ..])
        )
        {
            inAsmStatement = !text.TrimEnd().EndsWith(");");
            UnwrapStrings(text);
            BlankComments(text, number);
        }
        else if (text.Contains(':'))
        {
            BlankListing(text);
        }

        return text;
    }

    // Nearly every line of a large source is plain, apart from the slash of a governing predicate.
    private static bool NeedsNothing(ReadOnlySpan<char> line)
    {
        int at = line.IndexOfAnyExcept(Plain);
        return (at < 0 || (line[at..] is ['/', 'm' or 'z', ..] && !line[(at + 1)..].ContainsAnyExcept(Plain)))
            && line.TrimStart() is not (['a' or '_', 's' or '_', 'm' or 'a', ..] or "...");
    }

    /// <summary>Keeps the contents of the strings that come before the statement's operand lists.</summary>
    private void UnwrapStrings(Span<char> text)
    {
        bool inside = false,
            inComment = false,
            inOperands = operandsBegun && text.TrimStart() is not ['a' or '_', ..];
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            inOperands |= !inside && c == ':';
            inComment |= inside && text[i..] is ['/', '/', ..];
            text[i] = inside && !inComment && !inOperands && c is not ('"' or '\\') ? c : ' ';
            if (c == '"')
            {
                inside = !inside;
            }
            else if (inside && c == '\\' && i + 1 < text.Length)
            {
                bool newline = text[++i] == 'n';
                text[i] = newline && !inOperands ? Separator : ' ';
                inComment &= !newline;
            }
        }

        operandsBegun = inOperands && inAsmStatement;
    }

    private void BlankComments(Span<char> text, long number)
    {
        bool inString = false;
        for (int i = 0; i < text.Length; i++)
        {
            var rest = text[i..];
            if (OpenComment is not null || (!inString && rest is ['/', '*', ..]))
            {
                int from = OpenComment is null ? 2 : 0;
                int close = rest[from..].IndexOf("*/");
                int length = close < 0 ? rest.Length : from + close + 2;
                OpenComment = close < 0 ? OpenComment ?? number : null;
                rest[..length].Fill(' ');
                i += length - 1;
            }
            else if (inString)
            {
                inString = rest[0] != '"';
                i += rest[0] == '\\' ? 1 : 0;
            }
            else if (
                rest is ['/', '/', ..]
                || (rest[0] == Separator && (isAppleCompilerOutput || CompilerRemark().IsMatch(rest)))
            )
            {
                isAppleCompilerOutput |= rest.StartsWith("; -- Begin function") || rest.StartsWith("; %bb.");
                rest.Fill(' ');
                return;
            }
            else
            {
                inString = rest[0] == '"';
            }
        }
    }

    private void BlankListing(Span<char> text)
    {
        var match = ListingPrefix().Match(text.ToString());
        if (!match.Success)
        {
            return;
        }

        text[..match.Length].Fill(' ');
        string digits =
            match.Groups["word"].Value
            + string.Concat(match.Groups["byte"].Captures.Select(capture => capture.Value).Reverse());
        ListedWord =
            digits.Length == 0
                ? null
                : uint.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        if (ListedWord is not null && text.TrimStart() is ['<', ..] or ['.', 'i', ..])
        {
            text.Fill(' ');
        }
    }

    [GeneratedRegex(
        @"^ *((.+: +file format [\w -]+|""[^"" ]+""(:| = [0-9]+)|Disassembly of section .+:|(0x)?[0-9a-f]{8,16} <.+>:|\.\.\.|[0-9a-f]+: +R_AARCH64_.*) *$)"
    )]
    private static partial Regex ListingNoise();

    [GeneratedRegex(
        @"^ *(=> *)?(0x[0-9a-f]+ <[^>]*>:|(0x)?[0-9a-f]+:(?= +[0-9a-f]{2}))( +(?<word>[0-9a-f]{8})(?= |$)|( +(?<byte>[0-9a-f]{2})){4}(?= |$))?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ListingPrefix();

    [GeneratedRegex(@"^ *(asm|__asm|__asm__)( +(volatile|__volatile|__volatile__))* *(\(|$)")]
    private static partial Regex AsmStatement();

    // Clang for Apple platforms starts its remarks with a semicolon, which otherwise separates statements. Until a source
    // has shown itself to be such output, only the remarks that cannot be code are taken as comments.
    [GeneratedRegex(@"^;( *[=%@]| -- | (encoding|kill|implicit-def):| [0-9]+-byte |;)")]
    private static partial Regex CompilerRemark();
}
