namespace ArmVec.PowerShell;

[Cmdlet(VerbsDiagnostic.Test, "ArmTestVector")]
[OutputType(typeof(bool), typeof(TableCheck))]
public sealed class TestArmTestVectorCommand : TableFileCmdlet
{
    private const int MostErrors = 100;

    private readonly RowArgument rows = new();
    private TableChecker checker = null!;
    private long pipedRows;
    private long errors;

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected override void Begin()
    {
        checker = new() { Explains = Detailed };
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
        foreach (var (row, error) in rows.Unreadable.SelectMany(file => file))
        {
            checker.AddUnchecked(row, error);
        }

        var result = checker.Result;
        if (result.Total == 0)
        {
            Fail(new ArmVecException(ErrorId.InvalidTable, "No rows arrived, so nothing was checked."), null);
        }

        if (errors > MostErrors)
        {
            Warn($"{Prose.Count(errors - MostErrors, "more row")} could not be checked. -Detailed lists them.");
        }

        if (checker.IsListCut)
        {
            Warn(
                Invariant(
                    $"Only the first {Limits.ListedMismatches:N0} mismatches are listed; Failed counts every row."
                )
            );
        }

        WriteObject(Detailed ? result : result.Passed);
    }

    private protected override void TakeRow(TableReader reader) => checker.Check(reader.Cells(), reader.Row);

    private protected override void Refuse(long row, ArmVecException reason, object? target)
    {
        checker.AddUnchecked(row, reason);
        if (++errors <= MostErrors)
        {
            Fail(reason, target);
        }
    }

    private void Take(PSObject item)
    {
        if (item.BaseObject is FileInfo file)
        {
            ReadFile(file.FullName);
            return;
        }

        if (Unwrap.IsList(item.BaseObject))
        {
            Array.ForEach([.. Unwrap.Items(item).OfType<object>()], row => Take(PSObject.AsPSObject(row)));
            return;
        }

        if (RowArgument.IsEmpty(item))
        {
            return;
        }

        if (RowArgument.MayBeCutShort(item))
        {
            Warn(
                "A piped row has no QC cell, so its QC is not checked. If it came from a file, it may have been cut short: give the file as -Path, which can tell."
            );
        }

        try
        {
            pipedRows++;
            checker.Check(rows.Cells(item), pipedRows);
        }
        catch (CellFault fault)
        {
            Refuse(pipedRows, fault.In(RowArgument.Place(pipedRows)), item);
        }
    }
}
