namespace ArmVec.Assembly;

/// <summary>A file that is being read, or one call of a macro.</summary>
/// <param name="File">The file that its lines stand in; null for text.</param>
/// <param name="Macro">Null for a file.</param>
/// <param name="Caller">The line that calls or includes it; null for what the user gave.</param>
internal sealed record SourceFrame(string? File, string? Macro = null, SourcePlace? Caller = null);

/// <summary>
/// A line, and the includes and macro calls that led to it. Line 0 is a word that was given by itself.
/// </summary>
internal readonly record struct SourcePlace(long Line, SourceFrame? Frame = null)
{
    private const int MostCallsShown = 8;

    public bool IsNested => Frame?.Caller is not null;

    /// <summary>The line of the user's own file or text that it comes from.</summary>
    public SourcePlace Outermost => Chain().Last();

    /// <summary>How a message starts.</summary>
    public string Heading => IsNested ? $"At {Location}" : $"Line {Line}";

    /// <summary>The file and line, and each call in turn. Deep recursion loses its middle.</summary>
    public string Location
    {
        get
        {
            string[] links = [.. Chain().Select(place => place.Link())];
            if (links.Length > MostCallsShown)
            {
                string hidden = $"{links.Length - MostCallsShown} more calls, from";
                links = [.. links[..(MostCallsShown - 1)], hidden, links[^1]];
            }

            return string.Join(' ', links);
        }
    }

    /// <summary>The same place, when the lines of one frame are read as those of another.</summary>
    public SourcePlace Moved(SourceFrame? from, SourceFrame to)
    {
        if (ReferenceEquals(Frame, from) || Frame?.Caller is not { } caller)
        {
            return new(Line, to);
        }

        return new(Line, Frame with { Caller = caller.Moved(from, to) });
    }

    /// <summary>An error here. The text goes on straight from the heading.</summary>
    public ArmVecException Error(ErrorId id, string text) => new(id, Heading + text) { NamesFile = IsNested };

    /// <summary>Within a sentence. The user knows which file they gave.</summary>
    public override string ToString() => IsNested ? Location : $"line {Line}";

    /// <summary>It, and then each call or include that leads to it.</summary>
    public IEnumerable<SourcePlace> Chain()
    {
        for (SourcePlace? place = this; place is { } link; place = link.Frame?.Caller)
        {
            yield return link;
        }
    }

    private string Link()
    {
        string own = Frame?.File is { } file ? $"{file}:{Line}" : $"line {Line}";
        if (!IsNested)
        {
            return own;
        }

        return Frame!.Macro is { } macro ? $"{own}, in macro {macro} called from" : $"{own}, included from";
    }
}
