namespace ArmVec.PowerShell;

/// <summary>A cmdlet that checks the rows of table files and of the pipeline.</summary>
public abstract class TableCheckCmdlet : TableFileCmdlet
{
    private readonly OwnRows ownRows = new();

    private protected TableCheckCmdlet() { }

    /// <summary>The file's path or the piped row that is being checked.</summary>
    private protected object? Current { get; private set; }

    private protected abstract TestVectorChecker Checker { get; }

    private protected override void Process()
    {
        if (InputObject is not null)
        {
            Take(InputObject);
        }
    }

    private protected override void ReadFile(string path)
    {
        Current = path;
        Checker.CheckFile(path, Progress);
    }

    private void Take(PSObject item)
    {
        if (item.BaseObject is FileInfo file)
        {
            ReadFile(file.FullName);
        }
        else if (Unwrap.IsList(item.BaseObject))
        {
            foreach (var row in Unwrap.Objects(item))
            {
                Take(row);
            }
        }
        else if (!RowArgument.IsEmpty(item))
        {
            Check(item);
        }
    }

    private void Check(PSObject row)
    {
        Current = row;
        if (ownRows.Take(row, out _) is { } own)
        {
            Checker.Check(own);
            return;
        }

        bool mayBeCutShort = RowArgument.MayBeCutShort(row);
        if (mayBeCutShort)
        {
            Warn(
                "A piped row has no QC cell, so its QC is not checked. "
                    + "If it came from a file, it may have been cut short: give the file as -Path, which can tell."
            );
        }

        var cells = RowArgument.Cells(row);
        if (!cells.HasQC && !mayBeCutShort)
        {
            Warn("The piped rows have no QC column, so QC is not checked.");
        }

        Checker.CheckCells(cells);
    }
}
