using static ArmVec.PowerShell.HtmlTable;
using static ArmVec.PowerShell.Markup;

namespace ArmVec.PowerShell;

/// <summary>One self-contained page: no script, and nothing that is fetched.</summary>
internal static class ReportPage
{
    public static string Render(string title, List<object> items, IProgress<double> progress)
    {
        var saturation = items.OfType<SaturationRow>().Where(row => row is not LineSaturationRow).ToList();
        var sections = Join(
            SaturationSection.Render(saturation),
            Section(
                "Saturation by line",
                Gather(ListingSection.Render(items.OfType<LineSaturationRow>(), progress), progress)
            ),
            Wraps([.. items.OfType<WrapRow>()]),
            Section("Ranges", [.. RangeSection.Render([.. items.OfType<RangeRow>()])]),
            Section("Ranges by line", Gather(RangeSection.Render(items.OfType<FunctionRangeRow>()), progress)),
            Section("Lanes", Gather(TraceSection.Render(items.OfType<TraceRow>(), saturation), progress)),
            Section(
                "Comparisons",
                [
                    .. items.OfType<ComparisonResult>().Select(Comparison),
                    .. items.OfType<FunctionComparison>().Select(Comparison),
                ]
            ),
            Differences([.. items.OfType<LaneDifference>()])
        );
        var page = Of(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>
            {StyleSheet()}
            </head>
            <body>
            <h1>{title}</h1>
            {sections}
            </body>
            </html>

            """
        );
        return page.ToString();
    }

    private static List<Markup> Gather(IEnumerable<Markup> parts, IProgress<double> progress)
    {
        var gathered = new List<Markup>();
        foreach (var part in parts)
        {
            progress.Report(-1);
            gathered.Add(part);
        }

        return gathered;
    }

    private static Markup Section(string heading, List<Markup> parts) =>
        parts.Count == 0 ? default : Of($"<h2>{heading}</h2>\n{parts}");

    private static Markup Comparison(ComparisonResult comparison)
    {
        string style = comparison is { Equivalent: true, Proved: true } ? "" : "clamped";
        var facts = ComparisonView.Facts(comparison).Select(fact => Row(Heading(fact.Label), CodeCell(fact.Text)));
        return Join(
            Of($"""<p class="{style}"><strong>{comparison.Verdict}</strong></p>"""),
            Table(facts),
            AssumptionList.Of(comparison.Assumptions)
        );
    }

    private static Markup Comparison(FunctionComparison comparison)
    {
        string style = comparison is { Equivalent: true, Proved: true } ? "" : "clamped";
        var facts = FunctionComparisonView
            .Facts(comparison)
            .Select(fact => Row(Heading(fact.Label), CodeCell(fact.Text)));
        string[][] rows = comparison.Shown is { Part.Count: > 1 } shown
            ? [.. FunctionComparisonView.NeighbourRows(shown)]
            : [];
        Markup Neighbour(string[] row) =>
            Of($"""<tr class="{(row[1] == row[2] ? "" : "clamped")}">{Concat(row.Select(NumberCell))}</tr>""");
        return Join(
            Of($"""<p class="{style}"><strong>{comparison.Verdict}</strong></p>"""),
            Table(facts),
            rows is [] ? default : Table([.. rows[0].Select(Numbers)], rows.Skip(1).Select(Neighbour)),
            AssumptionList.Of(comparison.Assumptions)
        );
    }

    private static Markup Wraps(List<WrapRow> rows)
    {
        Column[] columns =
        [
            new("Location"),
            new("Instruction"),
            Numbers("Wrapped"),
            Numbers("Lanes"),
            new("The first"),
        ];
        var lines = rows.Select(row =>
            Row(
                Cell(SaturationView.Place(row)),
                CodeCell(row.Instruction),
                NumberCell(Invariant($"{row.Wrapped:N0}")),
                NumberCell(Invariant($"{row.Lanes:N0}")),
                Cell(row.Explanation)
            )
        );
        return Section("Wraps that mattered", rows is [] ? [] : [Table(columns, lines)]);
    }

    private static Markup Differences(List<LaneDifference> lanes)
    {
        if (lanes.Count == 0)
        {
            return default;
        }

        Column[] columns = [Numbers("Lane"), Numbers("Reference"), Numbers("Difference")];
        var rows = lanes.Select(lane =>
            Row(NumberCell(lane.Lane), NumberCell(lane.Reference), NumberCell(lane.Difference))
        );
        return Section("Lanes that differ", [Table(columns, rows)]);
    }
}
