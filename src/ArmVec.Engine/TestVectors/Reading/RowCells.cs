namespace ArmVec.TestVectors;

/// <summary>A row's cells as text, from a file or from an object. A missing cell is empty.</summary>
internal ref struct RowCells
{
    public ReadOnlySpan<char> Instruction;
    public ReadOnlySpan<char> Encoding;
    public ReadOnlySpan<char> VectorLength;
    public ReadOnlySpan<char> Streaming;
    public ReadOnlySpan<char> Before;
    public ReadOnlySpan<char> After;
    public ReadOnlySpan<char> QC;

    /// <summary>From cells in the order of <see cref="TestVector.Columns"/>.</summary>
    public static RowCells Of(string?[] cells) =>
        new()
        {
            Instruction = cells[0],
            Encoding = cells[1],
            VectorLength = cells[2],
            Streaming = cells[3],
            Before = cells[4],
            After = cells[5],
            QC = cells[6],
        };

    /// <summary>The position of a column in format 1, or -1. Letter case, spaces and underscores do not matter.</summary>
    public static int ColumnOf(string header)
    {
        string name = string.Concat(
            header.Where(c => !char.IsWhiteSpace(c) && c is not ('_' or '"' or '\ufeff' or '\u200b'))
        );
        return Array.FindIndex(TestVector.Columns, column => column.Equals(name, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>What a row with these columns lacks, or null.</summary>
    public static string? Missing(Predicate<int> hasColumn) =>
        !hasColumn(0) && !hasColumn(1) ? "Instruction or Encoding"
        : !hasColumn(4) ? "Before"
        : !hasColumn(5) ? "After"
        : null;
}

/// <summary>What is wrong with a row. Whoever knows the row's number makes the user's error of it.</summary>
internal sealed class CellFault(string? column, string message, ErrorId id = ErrorId.InvalidTable) : Exception(message)
{
    public ArmVecException In(string row) => new(id, $"{row}{(column is null ? "" : $", column {column}")}: {Message}");
}
