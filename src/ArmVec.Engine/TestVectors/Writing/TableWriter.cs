namespace ArmVec.TestVectors;

/// <summary>Writes rows in one format. Their cells are in the standard spelling.</summary>
internal abstract class TableWriter(TextWriter text) : IDisposable
{
    public long Rows { get; private set; }

    protected TextWriter Text => text;

    /// <exception cref="CellFault">The row cannot be written in this format.</exception>
    public void Write(TestVector row, IReadOnlyList<KeyValuePair<string, object?>> extras)
    {
        Rows++;
        WriteRow(row, extras);
    }

    public virtual void Finish() { }

    public virtual void Dispose() { }

    protected abstract void WriteRow(TestVector row, IReadOnlyList<KeyValuePair<string, object?>> extras);
}
