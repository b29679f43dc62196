namespace ArmVec.Assembly;

/// <summary>Where a piece of an expanded line was written.</summary>
/// <param name="Start">Its offset in the expanded line.</param>
/// <param name="Column">Its offset in the line as written, or that of the macro's name.</param>
/// <param name="Place">Its line, which may be in a macro's definition.</param>
internal readonly record struct TextPiece(int Start, int Column, SourcePlace Place);

/// <summary>Where some text comes from.</summary>
/// <param name="Line">The line that it is part of.</param>
/// <param name="Offset">Its offset in that line, after any expansion.</param>
/// <param name="Pieces">Null unless C macros or strings were expanded in the line.</param>
internal readonly record struct TextOrigin(SourcePlace Line, int Offset = 0, List<TextPiece>? Pieces = null)
{
    /// <summary>
    /// The offset of text whose columns are not those of its line. It stays negative as the text is read.
    /// </summary>
    public const int NoColumn = int.MinValue;

    public bool HasColumns => Offset >= 0 && !Place.IsNested;

    /// <summary>Where its first character was written.</summary>
    public SourcePlace Place => Pieces is null ? Line : PieceAt(Offset).Place;

    public TextOrigin Skip(int characters) => this with { Offset = Offset + characters };

    /// <summary>From 1.</summary>
    public int ColumnAt(int offset)
    {
        if (Pieces is null)
        {
            return Offset + offset + 1;
        }

        var piece = PieceAt(Offset + offset);
        int within = piece.Place.IsNested ? 0 : Offset + offset - piece.Start;
        return piece.Column + within + 1;
    }

    private TextPiece PieceAt(int offset)
    {
        int index = Pieces!.BinarySearch(new(offset, 0, default), ByStart.Instance);
        return Pieces[index >= 0 ? index : Math.Max(0, ~index - 1)];
    }

    private sealed class ByStart : IComparer<TextPiece>
    {
        public static readonly ByStart Instance = new();

        public int Compare(TextPiece x, TextPiece y) => x.Start.CompareTo(y.Start);
    }
}
