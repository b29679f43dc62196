using static ArmVec.PowerShell.Markup;

namespace ArmVec.PowerShell;

/// <summary>A table's column. Numbers are set to the right.</summary>
internal sealed record Column(string Heading, bool IsNumber = false);

/// <summary>The parts of the report's tables.</summary>
internal static class HtmlTable
{
    public static Markup Table(params IEnumerable<Markup> rows) => Of($"<table>\n{rows}\n</table>");

    /// <summary>
    /// On a narrow screen each row becomes a block, and the style sheet puts the heading before each of its cells.
    /// </summary>
    public static Markup Table(Column[] columns, IEnumerable<Markup> rows)
    {
        string labels = string.Concat(columns.Select((column, i) => $"--heading{i + 1}:'{column.Heading}';"));
        var headings = Row(columns.Select(column => Heading(column.Heading, column.IsNumber)));
        return Of($"<table class=\"headed\" style=\"{labels}\">\n{headings}\n{rows}\n</table>");
    }

    public static Column Numbers(string heading) => new(heading, IsNumber: true);

    public static Markup Row(params IEnumerable<Markup> cells) => Of($"<tr>{Concat(cells)}</tr>");

    public static Markup Heading(string text, bool isNumber = false) =>
        isNumber ? Of($"""<th class="number">{text}</th>""") : Of($"<th>{text}</th>");

    public static Markup Cell(object? content) => Of($"<td>{content}</td>");

    public static Markup CodeCell(string text) => Of($"<td><code>{text}</code></td>");

    public static Markup NumberCell(object? number) => Of($"""<td class="number">{number}</td>""");

    /// <summary>A long range is broken between its ends, and never within a number.</summary>
    public static Markup RangeCell(string range)
    {
        const int LongestLine = 26;
        return range.Length > LongestLine && range.Split("..") is [var low, var high]
            ? NumberCell(Of($"{low}..<br>{high}"))
            : NumberCell(range);
    }
}
