namespace ArmVec.PowerShell;

[Cmdlet(VerbsDiagnostic.Test, "ArmTestVector")]
[OutputType(typeof(bool), typeof(TableCheck))]
public sealed class TestArmTestVectorCommand : TableFileCmdlet
{
    private const int MostErrors = 100;

    private TestVectorChecker checker = null!;
    private long errors;

    // The file's path or the piped row that is being checked.
    private object? current;

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected override void Begin()
    {
        checker = new(explain: Detailed) { Refuse = Refuse, Warn = Warn };
        base.Begin();
    }

    private protected override void Process()
    {
        if (InputObject is not null)
        {
            Take(InputObject);
        }
    }

    private protected override void End()
    {
        if (errors > MostErrors)
        {
            Warn($"{Phrases.Count(errors - MostErrors, "more row")} could not be checked. -Detailed lists them.");
        }

        var result = checker.Finish();
        if (result.Total == 0)
        {
            Fail(new ArmVecException(ErrorId.InvalidTable, "No rows arrived, so nothing was checked."), null);
        }

        WriteObject(Detailed ? result : result.Passed);
    }

    private protected override void ReadFile(string path)
    {
        current = path;
        checker.CheckFile(path, Progress);
    }

    private void Refuse(ArmVecException error, long? row)
    {
        errors++;
        if (errors <= MostErrors)
        {
            bool isRowOfFile = current is string && row is not null;
            Fail(error, isRowOfFile ? row : current);
        }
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
        current = row;
        if (RowArgument.AsOwn(row) is { } own)
        {
            checker.Check(own);
            return;
        }

        if (RowArgument.MayBeCutShort(row))
        {
            Warn(
                "A piped row has no QC cell, so its QC is not checked. "
                    + "If it came from a file, it may have been cut short: give the file as -Path, which can tell."
            );
        }

        checker.CheckCells(RowArgument.Cells(row));
    }
}
