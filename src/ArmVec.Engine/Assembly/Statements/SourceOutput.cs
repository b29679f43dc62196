namespace ArmVec.Assembly;

/// <summary>Where every stage of reading a source sends its statements, errors and warnings.</summary>
internal sealed class SourceOutput(Action<Statement> take, Action<string>? warn)
{
    private long linesLeft = Limits.ExpandedLines;
    private long charactersLeft = Limits.ExpandedLines * Limits.CharactersPerExpandedLine;

    /// <summary>Nothing more is read, because of <c>.end</c> or of a limit.</summary>
    public bool HasEnded { get; set; }

    /// <summary>It has looked for no file and given no warning, so the same text always gives the same.</summary>
    public bool IsSelfContained { get; set; } = true;

    public static ArmVecException ErrorOf(SyntaxFault fault, string text, TextOrigin origin)
    {
        var place = origin.Place;
        string column = origin.HasColumns ? $", column {origin.ColumnAt(fault.Offset)}" : "";
        string end = fault.Message is [.., '?' or '.' or '!'] ? "" : ".";
        return place.Error(fault.Id, $"{column}, in {Prose.Quote(text)}: {fault.Message}{end}");
    }

    public void Take(Statement statement) => take(statement);

    public void Refuse(SyntaxFault fault, ReadOnlySpan<char> text, TextOrigin origin)
    {
        var error = ErrorOf(fault, text.ToString(), origin);
        HasEnded |= fault.EndsSource;
        take(new(origin.Place, null, new(() => error)));
    }

    public void Refuse(SourcePlace place, ErrorId id, string problem) =>
        take(new(place, null, new(() => place.Error(id, $": {problem}"))));

    public void Warn(SourcePlace place, string message)
    {
        IsSelfContained = false;
        warn?.Invoke($"{place.Heading}: {message}");
    }

    /// <summary>A longer source may expand to more, so only a runaway meets the limit.</summary>
    public void CountSourceLine()
    {
        linesLeft += Limits.ExpandedLinesPerLine;
        charactersLeft += Limits.ExpandedLinesPerLine * Limits.CharactersPerExpandedLine;
    }

    /// <exception cref="SyntaxFault">Expanding so many lines would pass the limit.</exception>
    public void EnsureRoom(Int128 lines)
    {
        if (lines > linesLeft || charactersLeft < 0)
        {
            throw SyntaxFault.Runaway(
                Invariant($"the source expands past the limit of {Limits.ExpandedLines:N0} lines, or as much text as ")
                    + "they would hold. Check its counts, and what ends its recursion"
            );
        }
    }

    /// <exception cref="SyntaxFault">The source has expanded past the limit.</exception>
    public void CountExpansion(int lines, int characters)
    {
        linesLeft -= lines;
        charactersLeft -= characters;
        if ((linesLeft | charactersLeft) < 0)
        {
            EnsureRoom(0);
        }
    }
}
