namespace ArmVec.PowerShell;

[Cmdlet(VerbsData.Export, "ArmReport", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportArmReportCommand : OutputFileCmdlet
{
    private readonly List<object> items = [];
    private readonly HashSet<Recording> traced = [];

    [Parameter]
    public string Title { get; set; } = "ArmVec report";

    private protected override void Process()
    {
        foreach (object? item in InputObject is null ? [] : Unwrap.Items(InputObject))
        {
            Attempt(() => items.AddRange(Expand(item)), item);
            if (items.Count > Limits.ReportRows)
            {
                throw Limits.Exceeded(
                    Invariant(
                        $"A report holds at most {Limits.ReportRows:N0} rows. Filter the rows with Where-Object, or sum them with Get-SaturationReport."
                    )
                );
            }
        }
    }

    private protected override void End()
    {
        if (items.Count == 0)
        {
            throw ArmVecException.InvalidValue(
                "There is nothing to report, so no file was written. Pipe in traces, saturation reports or comparisons."
            );
        }

        if (Target is not null)
        {
            using var file = new PendingFile(Target, overwrite: !NoClobber);
            file.Stream.Write(Encoding.UTF8.GetBytes(ReportPage.Render(Title, items)));
            file.Commit();
            PassFileThru();
        }
    }

    private IEnumerable<object> Expand(object? item)
    {
        var report = new SaturationReport();
        switch (item)
        {
            case TraceRow or SaturationRow or ComparisonResult or LaneDifference:
                return [item];
            case Register { Origin: { } run }:
                return traced.Add(run) ? TraceRow.Of(run) : [];
            case BatchResult batch:
                report.Add(batch, Report);
                return report.Rows;
            default:
                throw ArmVecException.InvalidValue(
                    $"A report cannot show {Unwrap.Describe(item)}. Pipe in what Trace-ArmInstruction, Get-SaturationReport, Compare-ArmInstruction or Compare-ArmRegister gives in this process, without Select-Object -Property or a Format cmdlet between."
                );
        }
    }
}
