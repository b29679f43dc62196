using ArmVec.TestVectors;

namespace ArmVec;

/// <summary>Checks rows against the architecture. One that cannot be checked counts as failed.</summary>
/// <param name="explain">
/// Whether to list what is wrong in a row, which takes far longer than finding that it is.
/// </param>
public sealed class TestVectorChecker(bool explain = true)
{
    private readonly TableChecker checker = new() { Explains = explain };
    private readonly LostRows lost = new();
    private long givenRows;

    /// <summary>
    /// Gets the error of each row that cannot be checked, with the row's number, or with null where the rest of a file
    /// cannot be read.
    /// </summary>
    public Action<ArmVecException, long?>? Refuse { get; init; }

    /// <summary>Gets each warning.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>Checks every row of a file in CSV or JSON Lines.</summary>
    /// <param name="path">The file.</param>
    /// <param name="progress">Gets the share of the file that has been read, or -1 if that is not known.</param>
    /// <param name="cancellationToken">Stops the checking.</param>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public void CheckFile(
        string path,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        foreach (var reader in TableFile.Rows(path, RefuseRest, Warn, Cancellable.Of(progress, cancellationToken)))
        {
            try
            {
                checker.Check(reader.Cells(), reader.Row);
            }
            catch (CellFault fault)
            {
                RefuseRow(reader.Row, fault.In(reader.Place));
            }
        }
    }

    /// <summary>Checks a generated or imported row, whose cells may have been set since.</summary>
    /// <param name="row">The row.</param>
    public void Check(TestVector row)
    {
        ArgumentNullException.ThrowIfNull(row);
        lost.Note(row);
        CheckGiven(row.Cells);
    }

    /// <summary>Checks a row that is given as cells.</summary>
    /// <param name="row">The row.</param>
    public void CheckCells(TableRow row)
    {
        ArgumentNullException.ThrowIfNull(row);
        lost.Note(row.Origin);
        CheckGiven(row.Cells);
    }

    /// <summary>Sums up. Call it once, after the last row.</summary>
    /// <returns>The outcome, in which the rows that could not be imported beside the given ones have failed.</returns>
    public TableCheck Finish()
    {
        foreach (var (number, error) in lost.All)
        {
            checker.AddUnchecked(number, error);
        }

        lost.Clear();
        if (checker.IsListCut)
        {
            Warn?.Invoke(
                Invariant(
                    $"Only the first {Limits.ListedMismatches:N0} mismatches are listed; Failed counts every row."
                )
            );
        }

        return checker.Result;
    }

    private void CheckGiven(Func<RowCells> cells)
    {
        givenRows++;
        try
        {
            checker.Check(cells(), givenRows);
        }
        catch (CellFault fault)
        {
            RefuseRow(givenRows, fault.In($"{Vocabulary.Current.GivenRow} {givenRows}"));
        }
    }

    private void RefuseRow(long number, ArmVecException error)
    {
        checker.AddUnchecked(number, error);
        Refuse?.Invoke(error, number);
    }

    private void RefuseRest(long number, ArmVecException error)
    {
        checker.AddUnchecked(number, error);
        Refuse?.Invoke(error, null);
    }
}
