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

    /// <summary>From cells in the order of <see cref="Columns"/>.</summary>
    public static RowCells Of(string?[] cells) =>
        new()
        {
            Instruction = cells[Columns.Instruction],
            Encoding = cells[Columns.Encoding],
            VectorLength = cells[Columns.VectorLength],
            Streaming = cells[Columns.Streaming],
            Before = cells[Columns.Before],
            After = cells[Columns.After],
            QC = cells[Columns.QC],
        };
}
