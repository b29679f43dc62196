using ArmVec.Analysis;
using static ArmVec.PowerShell.HtmlTable;
using static ArmVec.PowerShell.Markup;

namespace ArmVec.PowerShell;

/// <summary>The instructions of a function that ran, in their order, with each one's saturation beside it.</summary>
internal static class ListingSection
{
    private const int SaturationColumns = 6;

    public static IEnumerable<Markup> Render(IEnumerable<LineSaturationRow> rows)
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
            yield return Table(columns, report.Key.SelectMany(line => Lines(line, byLine[line].FirstOrDefault())));
        }
    }

    private static IEnumerable<Markup> Lines(ListedLine line, LineSaturationRow? row)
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
            NumberCell(SaturationView.Percent(row)),
            NumberCell(Invariant($"{row.High:N0}")),
            NumberCell(Invariant($"{row.Low:N0}")),
            NumberCell(row.BitsNeeded),
            RangeCell(SaturationSection.SafeInputs(row))
        );
        yield return Of($"""<tr class="{(row.Saturated > 0 ? "clamped" : "")}">{code}{counts}</tr>""");
    }
}
