using static ArmVec.PowerShell.Markup;

namespace ArmVec.PowerShell;

/// <summary>The SVG elements that the figures are made of. A style is one or more of report.css's classes.</summary>
internal static class Svg
{
    private const double CharacterWidth = 7.3;

    public static double TextWidth(object text) => Invariant($"{text}").Length * CharacterWidth;

    public static Markup Figure(
        string style,
        double width,
        double height,
        string label,
        params IEnumerable<Markup> parts
    ) =>
        Of(
            $"""
            <figure class="{style}"><svg width="{width}" height="{height}" viewBox="0 0 {width} {height}"
            role="img" aria-label="{label}">
            {parts}
            </svg></figure>
            """
        );

    public static Markup Text(string style, double x, double y, object? text) =>
        Of($"""<text class="{style}" x="{x}" y="{y}">{text}</text>""");

    public static Markup Rectangle(string style, double x, double y, double width, double height) =>
        Of($"""<rect class="{style}" x="{x}" y="{y}" width="{width}" height="{height}"/>""");

    public static Markup RoundedRectangle(string style, double x, double y, double width, double height) =>
        Of($"""<rect class="{style}" x="{x}" y="{y}" width="{width}" height="{height}" rx="3"/>""");

    public static Markup Path(string style, Markup route) => Of($"""<path class="{style}" d="{route}"/>""");
}
