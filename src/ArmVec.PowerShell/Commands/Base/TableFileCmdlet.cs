namespace ArmVec.PowerShell;

/// <summary>A cmdlet that reads table files.</summary>
public abstract class TableFileCmdlet : ArmCmdlet
{
    private const int RowsPerReport = 256;

    private protected TableFileCmdlet() { }

    [Parameter(Position = 0)]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter]
    public string[]? LiteralPath { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected override void Begin()
    {
        if (Path is null && LiteralPath is null && InputObject is null && !MyInvocation.ExpectingInput)
        {
            throw ArmVecException.InvalidValue(
                "There is no table to read. Give a file with -Path, or use the pipeline."
            );
        }

        foreach (string file in PathArgument.Existing(this, Path, LiteralPath).ToList())
        {
            ReadFile(file);
        }
    }

    private protected void ReadFile(string path)
    {
        TableReader? reader = null;
        try
        {
            reader = TableReader.Open(path, PrivateDependencies.OpenCsv);
            if (!reader.HasQCColumn)
            {
                Warn($"{System.IO.Path.GetFileName(path)} has no QC column, so QC is not checked.");
            }

            while (reader.Read())
            {
                TryRow(reader);
                if (reader.Row % RowsPerReport == 0)
                {
                    Report(reader.Done);
                }
            }
        }
        catch (ArmVecException error)
        {
            Refuse((reader?.Row ?? 0) + 1, error, path);
        }
        finally
        {
            reader?.Dispose();
        }
    }

    private protected abstract void TakeRow(TableReader reader);

    /// <summary>A row, or the rest of a file from this row on, cannot be used.</summary>
    private protected abstract void Refuse(long row, ArmVecException reason, object? target);

    private void TryRow(TableReader reader)
    {
        try
        {
            TakeRow(reader);
        }
        catch (CellFault fault)
        {
            Refuse(reader.Row, fault.In(reader.Place), reader.Row);
        }
    }
}
