using static ArmVec.PowerShell.Markup;

namespace ArmVec.PowerShell;

/// <summary>The parts of the report's tables. Numbers are set to the right.</summary>
internal static class HtmlTable
{
    public static Markup Table(params IEnumerable<Markup> rows) => Of($"<table>\n{rows}\n</table>");

    public static Markup Row(params IEnumerable<Markup> cells) => Of($"<tr>{Concat(cells)}</tr>");

    public static Markup Heading(string text) => Of($"<th>{text}</th>");

    public static Markup NumberHeading(string text) => Of($"""<th class="number">{text}</th>""");

    public static Markup Cell(object? content) => Of($"<td>{content}</td>");

    public static Markup CodeCell(string text) => Of($"<td><code>{text}</code></td>");

    public static Markup NumberCell(object? number) => Of($"""<td class="number">{number}</td>""");
}
