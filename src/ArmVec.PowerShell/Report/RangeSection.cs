using static ArmVec.PowerShell.HtmlTable;
using static ArmVec.PowerShell.Markup;

namespace ArmVec.PowerShell;

/// <summary>A table of each step's range, drawn within the lane that holds it.</summary>
internal static class RangeSection
{
    private const int BarWidth = 160;
    private const int BarHeight = 12;

    public static IEnumerable<Markup> Render(List<RangeRow> rows)
    {
        if (rows.Count == 0)
        {
            yield break;
        }

        Column[] columns =
        [
            Numbers("Step"),
            new("Instruction"),
            new("Share of the lane"),
            Numbers("Range"),
            new("Overflow"),
        ];
        yield return Table(columns, rows.Where(row => row.Values is not null).Select(Line));
        foreach (var row in rows.DistinctBy(row => row.Question))
        {
            yield return AssumptionList.Of(row.Assumptions);
        }
    }

    private static Markup Line(RangeRow row)
    {
        var example = row.Example is null ? default : Of($"<br><code>{ComparisonView.AsCode(row.Example)}</code>");
        var cells = Concat(
            NumberCell(row.Step),
            CodeCell(row.Instruction),
            Cell(Bar(row)),
            RangeCell(row.Tight ? $"{row.Values}" : $"within {row.Values}"),
            Cell(Of($"{RangeView.Overflow(row)}{example}"))
        );
        return Of($"""<tr class="{(RangeView.IsSafe(row) ? "" : "clamped")}">{cells}</tr>""");
    }

    private static Markup Bar(RangeRow row)
    {
        var (start, end) = RangeView.Span(row, BarWidth);
        string style = $"reach {(RangeView.IsSafe(row) ? "" : "clamped")} {(row.Tight ? "" : "loose")}";
        var shapes = Concat(
            Svg.Rectangle("", 0, 0, BarWidth, BarHeight),
            Svg.Rectangle(style, start, 0, end - start, BarHeight)
        );
        string label = $"{row.Values} of {row.Lane}";
        return Of($"""<svg width="{BarWidth}" height="{BarHeight}" role="img" aria-label="{label}">{shapes}</svg>""");
    }
}
