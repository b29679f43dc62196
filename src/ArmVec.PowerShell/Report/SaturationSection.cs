using static ArmVec.PowerShell.HtmlTable;
using static ArmVec.PowerShell.Markup;

namespace ArmVec.PowerShell;

/// <summary>A table of each step's saturation, then the curve of each step that has one.</summary>
internal static class SaturationSection
{
    private const int BarWidth = 140;

    public static Markup Render(List<SaturationRow> rows)
    {
        if (rows.Count == 0)
        {
            return default;
        }

        Column[] columns =
        [
            Numbers("Step"),
            new("Instruction"),
            new("Saturated"),
            Numbers("Share"),
            Numbers("Lanes"),
            Numbers("High"),
            Numbers("Low"),
            Numbers("Bits needed"),
            Numbers("Safe inputs"),
        ];
        var drawn = rows.Where(row => row.Curve is not null && (row.Wiring.Arithmetic.Saturates || rows.Count == 1));
        return Join(Of($"<h2>Saturation per step</h2>"), Table(columns, rows.Select(Line)), Join(drawn.Select(Curve)));
    }

    private static Markup Line(SaturationRow row) =>
        Row(
            NumberCell(row.Step),
            CodeCell(row.Instruction),
            Cell(Bar(row)),
            NumberCell(SaturationView.Percent(row.Percent)),
            NumberCell(Invariant($"{row.Lanes:N0}")),
            NumberCell(Invariant($"{row.High:N0}")),
            NumberCell(Invariant($"{row.Low:N0}")),
            NumberCell(row.BitsNeeded),
            RangeCell(SafeInputs(row))
        );

    public static Markup Bar(SaturationRow row)
    {
        double filled = row.Saturated == 0 ? 0 : Math.Max(2, row.Percent * BarWidth / 100);
        string label = $"{SaturationView.Percent(row.Percent)} saturated";
        var shapes = Of(
            $"""<rect width="{BarWidth}" height="12"/><rect class="share" width="{filled}" height="12"/>"""
        );
        return Of($"""<svg width="{BarWidth}" height="12" role="img" aria-label="{label}">{shapes}</svg>""");
    }

    public static string SafeInputs(SaturationRow row)
    {
        if (!row.Wiring.Form.CanClamp)
        {
            return "all";
        }

        return row.SafeMinimum is null ? "" : Invariant($"{row.SafeMinimum}..{row.SafeMaximum}");
    }

    private static Markup Curve(SaturationRow row) =>
        Join(
            Of($"<h3>{SaturationView.Place(row)}: <code>{row.Instruction}</code></h3>"),
            CurveFigure.Draw(row.Curve!, [])
        );
}
