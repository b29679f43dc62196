using ArmVec.Analysis;
using ArmVec.Emulation;
using static ArmVec.PowerShell.HtmlTable;
using static ArmVec.PowerShell.Markup;

namespace ArmVec.PowerShell;

/// <summary>The instructions of a function that ran, in their order, with each one's saturation beside it.</summary>
internal static class ListingSection
{
    private const int SaturationColumns = 6;
    private const int MostLanesShown = 10;

    public static IEnumerable<Markup> Render(IEnumerable<LineSaturationRow> rows, IProgress<double> progress)
    {
        Column[] columns =
        [
            new("Location"),
            new("Instruction"),
            Numbers("Runs"),
            new("Saturated"),
            Numbers("Share"),
            Numbers("High"),
            Numbers("Low"),
            Numbers("Bits needed"),
            Numbers("Safe inputs"),
        ];
        foreach (var report in rows.GroupBy(row => row.Listing))
        {
            var byLine = report.ToLookup(row => row.Line);
            var clipped = report
                .Select(row => row.Line.FirstClipped)
                .OfType<FinishedCall>()
                .Distinct()
                .SelectMany(
                    call => ClippedLanes.Of(call, MostLanesShown, progress.Report),
                    (call, lane) => (Call: call, Lane: lane)
                )
                .ToLookup(found => (found.Call, found.Lane.Step), found => found.Lane);
            yield return Table(
                columns,
                report.Key.SelectMany(line =>
                    Lines(line, byLine[line].FirstOrDefault(), [.. clipped[(line.FirstClipped!, line.Number)]])
                )
            );
        }
    }

    private static IEnumerable<Markup> Lines(ListedLine line, LineSaturationRow? row, SourcedTraceRow[] clipped)
    {
        foreach (string label in line.Labels)
        {
            yield return Of(
                $"""<tr><td></td><td colspan="{SaturationColumns + 2}"><code><b>{label}:</b></code></td></tr>"""
            );
        }

        var code = Concat(Cell(line.Location), CodeCell(line.Text), NumberCell(Invariant($"{line.Executions:N0}")));
        if (row is null)
        {
            yield return Of($"""<tr class="idle">{code}<td colspan="{SaturationColumns}"></td></tr>""");
            yield break;
        }

        var counts = Concat(
            Cell(SaturationSection.Bar(row)),
            NumberCell(SaturationView.Percent(row.Percent)),
            NumberCell(Invariant($"{row.High:N0}")),
            NumberCell(Invariant($"{row.Low:N0}")),
            NumberCell(row.BitsNeeded),
            RangeCell(SaturationSection.SafeInputs(row))
        );
        yield return Of($"""<tr class="{(row.Saturated > 0 ? "clamped" : "")}">{code}{counts}</tr>""");
        if (clipped is not [])
        {
            yield return Of(
                $"""<tr><td></td><td colspan="{SaturationColumns + 2}">{Sources(row, clipped)}</td></tr>"""
            );
        }
    }

    private static Markup ClippedLane(SourcedTraceRow lane)
    {
        string working = TraceView.WithSources(lane, lane.Explanation);
        return Of($"<li>Run {lane.Execution}, <code>{lane.Register}[{lane.Lane}]</code>: {working}</li>");
    }

    private static Markup Sources(LineSaturationRow row, SourcedTraceRow[] clipped)
    {
        string summary =
            clipped.Length < row.Saturated
                ? Invariant($"The first {clipped.Length} of {row.Saturated:N0} clamped lanes, and their sources")
                : $"{Prose.Count(row.Saturated, "clamped lane")}, with sources";
        var lanes = clipped.Select(ClippedLane);
        return Of($"<details><summary>{summary}</summary>\n<ul>\n{lanes}\n</ul>\n</details>");
    }
}
