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

    /// <summary>Refuses a row that the readers would.</summary>
    /// <param name="row">The row.</param>
    /// <param name="extraLength">How many characters its further cells take.</param>
    protected static void EnsureReadable(TestVector row, long extraLength)
    {
        const int NamesAndNumbers = 128;
        long cells = row.Instruction.Length + row.Encoding.Length + row.Before.Length + row.After.Length;
        if (cells + extraLength + NamesAndNumbers > Limits.TableRowLength)
        {
            throw new CellFault(
                null,
                Invariant($"it is longer than the limit of {Limits.TableRowLength:N0} characters, ")
                    + "so it could not be read back. Shorten the sequence or its further columns.",
                ErrorId.LimitExceeded
            );
        }
    }
}
