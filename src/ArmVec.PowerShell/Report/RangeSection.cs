using ArmVec.Symbolic;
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

    /// <summary>A listing for each function.</summary>
    public static IEnumerable<Markup> Render(IEnumerable<FunctionRangeRow> rows)
    {
        Column[] columns =
        [
            new("Location"),
            new("Instruction"),
            Numbers("Runs"),
            new("Share of the lane"),
            Numbers("Range"),
            new("Overflow"),
        ];
        foreach (var own in rows.GroupBy(row => row.Listing))
        {
            yield return Of($"<p><strong>{FunctionRangeView.Headline(own.First())}</strong></p>");
            yield return Table(columns, own.Select(Line));
            yield return AssumptionList.Of(own.First().Assumptions);
        }
    }

    private static Markup Line(RangeRow row)
    {
        var example = row.Example is null ? default : Of($"<br><code>{ComparisonView.AsCode(row.Example)}</code>");
        var cells = Concat(
            NumberCell(row.Step),
            CodeCell(row.Instruction),
            Cell(Bar(row.Values!.Value, row.Lane, RangeView.IsSafe(row), row.Tight)),
            RangeCell(row.Tight ? $"{row.Values}" : $"within {row.Values}"),
            Cell(Of($"{RangeView.Overflow(row)}{example}"))
        );
        return Of($"""<tr class="{(RangeView.IsSafe(row) ? "" : "clamped")}">{cells}</tr>""");
    }

    private static Markup Line(FunctionRangeRow row)
    {
        bool isSafe = FunctionRangeView.IsSafe(row);
        var cells = Concat(
            Cell(row.Location),
            row.Instruction is null ? Cell(row.Name) : CodeCell(row.Instruction),
            NumberCell(Invariant($"{row.Executions:N0}")),
            Cell(Bar(row.Values, row.Lane, isSafe, row.Tight)),
            RangeCell(row.Tight ? $"{row.Values}" : $"within {row.Values}"),
            Cell(row.Name is null ? FunctionRangeView.Overflow(row) : "")
        );
        return Of($"""<tr class="{(isSafe ? "" : "clamped")}">{cells}</tr>""");
    }

    private static Markup Bar(Interval values, Interval lane, bool isSafe, bool isTight)
    {
        var (start, end) = RangeView.Span(values, lane, BarWidth);
        string style = $"reach {(isSafe ? "" : "clamped")} {(isTight ? "" : "loose")}";
        var shapes = Concat(
            Svg.Rectangle("", 0, 0, BarWidth, BarHeight),
            Svg.Rectangle(style, start, 0, end - start, BarHeight)
        );
        string label = $"{values} of {lane}";
        return Of($"""<svg width="{BarWidth}" height="{BarHeight}" role="img" aria-label="{label}">{shapes}</svg>""");
    }
}
