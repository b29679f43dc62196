using System.Net;

namespace ArmVec.PowerShell;

/// <summary>
/// HTML in which every interpolated value is escaped, unless it is markup already. There is no other way to make any.
/// </summary>
internal readonly struct Markup
{
    private readonly string? html;

    private Markup(string html) => this.html = html;

    public static Markup Of(FormattableString template)
    {
        object[] escaped = Array.ConvertAll(template.GetArguments(), Escape);
        return new(string.Format(CultureInfo.InvariantCulture, template.Format, escaped));
    }

    public static Markup Join(params IEnumerable<Markup> parts) => new(string.Join('\n', parts));

    /// <summary>The same without line breaks, which would show as spaces.</summary>
    public static Markup Concat(params IEnumerable<Markup> parts) => new(string.Concat(parts));

    public static Markup StyleSheet()
    {
        using var reader = new StreamReader(typeof(Markup).Assembly.GetManifestResourceStream("report.css")!);
        return new($"<style>\n{reader.ReadToEnd()}</style>");
    }

    public override string ToString() => html ?? "";

    private static object Escape(object? value) =>
        value switch
        {
            Markup markup => markup.ToString(),
            IEnumerable<Markup> parts => Join(parts).ToString(),
            double coordinate => Math.Round(coordinate, 1),
            long or int or ulong => value,
            _ => WebUtility.HtmlEncode(Convert.ToString(value, CultureInfo.InvariantCulture)) ?? "",
        };
}
