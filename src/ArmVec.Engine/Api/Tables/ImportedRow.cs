namespace ArmVec;

/// <summary>A row of a table file.</summary>
public sealed class ImportedRow
{
    internal ImportedRow(TestVector vector, IReadOnlyList<KeyValuePair<string, object?>> extras)
    {
        Vector = vector;
        Extras = extras;
    }

    /// <summary>The format's cells, in their standard spelling.</summary>
    public TestVector Vector { get; }

    /// <summary>The cells of the file's other columns.</summary>
    public IReadOnlyList<KeyValuePair<string, object?>> Extras { get; }
}
