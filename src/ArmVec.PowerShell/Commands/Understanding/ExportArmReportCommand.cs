namespace ArmVec.PowerShell;

[Cmdlet(VerbsData.Export, "ArmReport", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportArmReportCommand : OutputFileCmdlet
{
    private readonly ReportItems items = new();

    [Parameter]
    public string Title { get; set; } = "ArmVec report";

    private protected override void Process()
    {
        foreach (object? item in InputObject is null ? [] : Unwrap.Items(InputObject))
        {
            Attempt(() => items.Add(item, Progress), item);
            items.EnsureWithinLimit();
        }
    }

    private protected override void End()
    {
        if (items.IsEmpty)
        {
            throw Refusal.InvalidValue(
                "There is nothing to report, so no file was written. "
                    + "Pipe in traces, saturation reports, ranges or comparisons."
            );
        }

        if (Target is not null)
        {
            items.Save(Target, Title, overwrite: !NoClobber, Progress);
            PassFileThru();
        }
    }
}
