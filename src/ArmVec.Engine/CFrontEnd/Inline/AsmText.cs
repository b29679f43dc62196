using System.Text.RegularExpressions;
using ArmVec.Assembly;

namespace ArmVec.CFrontEnd;

/// <summary>Joins the strings of a C <c>asm</c> statement, and cuts them into lines at each <c>\n</c>.</summary>
internal sealed partial class AsmText
{
    private readonly List<(string Text, TextOrigin Origin)> lines = [];
    private readonly StringBuilder line = new();
    private readonly Comments comments = new();
    private TextOrigin? lineOrigin;

    public List<(string Text, TextOrigin Origin)> Finish()
    {
        EndLine();
        return lines;
    }

    /// <param name="inside">What stands between the quotes.</param>
    /// <param name="origin">Where that starts.</param>
    /// <param name="startsSourceLine">No string comes before it on its line.</param>
    public void Add(string inside, TextOrigin origin, bool startsSourceLine)
    {
        if (startsSourceLine && LacksNewline(inside))
        {
            EndLine();
        }

        foreach (Match piece in Quotes.Pieces(inside))
        {
            string text = piece.Value[0] == '\\' ? $"{(char)Quotes.Unescape(piece.Value[1..])}" : piece.Value;
            if (text is "\n" or "\r")
            {
                EndLine();
            }
            else if (lineOrigin is not null || !string.IsNullOrWhiteSpace(text))
            {
                var start = origin.Skip(piece.Index);
                lineOrigin ??= new(start.Place, start.HasColumns ? start.ColumnAt(0) - 1 : TextOrigin.NoColumn);
                line.Append(text);
            }
        }

        if (line.Length > Limits.LineLength)
        {
            throw SyntaxFault.Runaway(
                Invariant($"its strings make a line longer than the limit of {Limits.LineLength:N0} characters")
            );
        }
    }

    public void EndLine()
    {
        if (lineOrigin is { } origin)
        {
            char[] text = LineCleaner.AsTyped(line.ToString());
            comments.Blank(text, origin.Place);
            lines.Add((new(text), origin));
        }

        line.Clear();
        lineOrigin = null;
    }

    [GeneratedRegex(@"^(?!.*//).*[\w\]}!] *$")]
    private static partial Regex Finished();

    [GeneratedRegex(@"^ *([\w.$%=]+:|\.[a-z]{2})")]
    private static partial Regex LabelOrDirective();

    /// <summary>
    /// C would join two whole statements into nonsense, so a list of lines without their ends is read as lines.
    /// </summary>
    private bool LacksNewline(string following) =>
        line.Length > 0
        && Finished().IsMatch(line.ToString())
        && (
            CodeLikeness.IsInstruction(following.Replace("\\t", " ").Split('\\')[0])
            || LabelOrDirective().IsMatch(following)
        );
}
