namespace ArmVec.PowerShell;

[Cmdlet(VerbsDiagnostic.Test, "ArmTestVector")]
[OutputType(typeof(bool), typeof(TableCheck))]
public sealed class TestArmTestVectorCommand : TableCheckCmdlet
{
    private const int MostErrors = 100;

    private long errors;

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected override TestVectorChecker Checker =>
        field ??= new(explain: Detailed) { Refuse = Refuse, Warn = Warn };

    private protected override void End()
    {
        if (errors > MostErrors)
        {
            Warn($"{Phrases.Count(errors - MostErrors, "more row")} could not be checked. -Detailed lists them.");
        }

        var result = Checker.Finish();
        if (result.Total == 0)
        {
            Fail(new ArmVecException(ErrorId.InvalidTable, "No rows arrived, so nothing was checked."), null);
        }

        WriteObject(Detailed ? result : result.Passed);
    }

    private void Refuse(ArmVecException error, long? row)
    {
        errors++;
        if (errors <= MostErrors)
        {
            bool isRowOfFile = Current is string && row is not null;
            Fail(error, isRowOfFile ? row : Current);
        }
    }
}
