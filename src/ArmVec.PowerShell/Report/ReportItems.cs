using ArmVec.Execution;
using ArmVec.Files;

namespace ArmVec.PowerShell;

/// <summary>
/// What a report is to show. A run's result stands for its trace, and a batch or a call for its saturation.
/// </summary>
internal sealed class ReportItems
{
    private readonly List<object> items = [];
    private readonly HashSet<IRecording> traced = [];

    public bool IsEmpty => items.Count == 0;

    public void Add(object? item, IProgress<double> progress) => items.AddRange(Expand(item, progress));

    public void EnsureWithinLimit()
    {
        if (items.Count > Limits.ReportRows)
        {
            string limit = Prose.Count(Limits.ReportRows, "row");
            throw Limits.Exceeded(
                $"A report holds at most {limit}. "
                    + "Filter the rows with Where-Object, or sum them with Get-SaturationReport."
            );
        }
    }

    public void Save(string path, string title, bool overwrite, IProgress<double> progress)
    {
        FileNames.EnsureNotOtherKind(path, "A report is one HTML page (.html)", ".html", ".htm");
        using var file = new PendingFile(path, overwrite);
        file.Stream.Write(Encoding.UTF8.GetBytes(ReportPage.Render(title, items, progress)));

        // A report throws after Ctrl+C, which leaves the old file in its place.
        progress.Report(1);
        file.Commit();
    }

    private static ValueList<SaturationRow> SaturationOf(CallResult call, IProgress<double> progress)
    {
        var report = new SaturationReport();
        report.AddCall(call, progress);
        return report.Rows;
    }

    private static ValueList<SaturationRow> SaturationOf(BatchResult batch, IProgress<double> progress)
    {
        var report = new SaturationReport();
        report.AddBatch(batch, progress);
        return report.Rows;
    }

    private IEnumerable<object> Expand(object? item, IProgress<double> progress) =>
        item switch
        {
            TraceRow
            or SaturationRow
            or WrapRow
            or RangeRow
            or FunctionRangeRow
            or ComparisonResult
            or FunctionComparison
            or LaneDifference => [item],
            Register { Origin: { } run } => traced.Add(run) ? TraceRow.Of(run).Take(Limits.ReportRows + 1) : [],
            CallResult call => SaturationOf(call, progress),
            BatchResult batch => SaturationOf(batch, progress),
            _ => throw Refusal.InvalidValue(
                $"A report cannot show {Phrases.Describe(item)}. Pipe in what Trace-ArmInstruction, "
                    + "Get-SaturationReport, Get-ArmRange, or a Compare cmdlet gives in "
                    + "this process, without Select-Object -Property or a Format cmdlet between."
            ),
        };
}
