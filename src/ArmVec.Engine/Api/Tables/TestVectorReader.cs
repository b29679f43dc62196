using ArmVec.TestVectors;

namespace ArmVec;

/// <summary>Reads table files in CSV or JSON Lines, compressed or not, however they were saved.</summary>
public sealed class TestVectorReader
{
    private readonly ParsedRow parsed = new();
    private readonly List<UnreadableRow> unreadable = [];

    /// <summary>
    /// Gets the error of each row that cannot be read, with the row's number, or with null where the rest of the file
    /// cannot. Without it, the error is thrown. A writer or a checker that is given the other rows still knows of
    /// these.
    /// </summary>
    public Action<ArmVecException, long?>? Refuse { get; init; }

    /// <summary>Gets each warning.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>Reads a file as its rows are asked for.</summary>
    /// <param name="path">The file.</param>
    /// <param name="progress">Gets the share of the file that has been read, or -1 if that is not known.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <returns>The rows that can be read.</returns>
    /// <exception cref="ArmVecException">A row cannot be read, and <see cref="Refuse"/> is not set.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public IEnumerable<ImportedRow> Read(
        string path,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        void RefuseRest(long number, ArmVecException error) => Lose(new(number, error), row: null);

        foreach (var reader in TableFile.Rows(path, RefuseRest, Warn, Cancellable.Of(progress, cancellationToken)))
        {
            if (TryImport(reader) is { } row)
            {
                yield return row;
            }
        }
    }

    private ImportedRow? TryImport(TableReader reader)
    {
        try
        {
            var vector = parsed.Standardise(reader.Cells());
            vector.UnreadableSiblings = unreadable;
            return new(vector, [.. reader.Extras]);
        }
        catch (CellFault fault)
        {
            Lose(new(reader.Row, fault.In(reader.Place)), reader.Row);
            return null;
        }
    }

    private void Lose(UnreadableRow lost, long? row)
    {
        if (unreadable.Count < Limits.ListedMismatches)
        {
            unreadable.Add(lost);
        }

        if (Refuse is null)
        {
            throw lost.Error;
        }

        Refuse(lost.Error, row);
    }
}
