using static ArmVec.PowerShell.Markup;

namespace ArmVec.PowerShell;

/// <summary>One self-contained page: no script, and nothing that is fetched.</summary>
internal static class ReportPage
{
    private const int LanesListedOpen = 16;
    private const int BarWidth = 140;

    public static string Render(string title, List<object> items) =>
        Of(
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
                {Saturation([.. items.OfType<SaturationRow>()])}
                {Section(
                    "Lanes",
                    Steps(items.OfType<TraceRow>()).Select(rows =>
                        Trace(
                            rows,
                            withCurve: !items.OfType<SaturationRow>().Any(row => row.Instruction == rows[0].Instruction)
                        )
                    )
                )}
                {Section("Comparisons", items.OfType<ComparisonResult>().Select(Comparison))}
                {Differences([.. items.OfType<LaneDifference>()])}
                </body>
                </html>

                """
            )
            .ToString();

    private static Markup Section(string heading, IEnumerable<Markup> parts) =>
        parts.ToList() is [_, ..] all ? Of($"<h2>{heading}</h2>\n{all}") : default;

    private static Markup Saturation(List<SaturationRow> rows) =>
        rows.Count == 0
            ? default
            : Of(
                $"""
                <h2>Saturation per step</h2>
                <table>
                <tr><th class="number">Step</th><th>Instruction</th><th colspan="2">Saturated share</th><th class="number">Lanes</th><th class="number">High</th><th class="number">Low</th><th class="number">Bits needed</th><th class="number">Safe inputs</th></tr>
                {rows.Select(SaturationLine)}
                </table>
                {rows.Where(row =>
                        row.Curve is not null && (row.Wiring.Arithmetic.Saturates || rows.Count == 1)
                    ).Select(row =>
                    Of($"<h3>Step {row.Step}: <code>{row.Instruction}</code></h3>\n{CurveFigure.Draw(row.Curve!, [])}")
                )}
                """
            );

    private static Markup SaturationLine(SaturationRow row) =>
        Of(
            $"""
            <tr><td class="number">{row.Step}</td><td><code>{row.Instruction}</code></td>
            <td><svg width="{BarWidth}" height="12" role="img" aria-label="{SummaryViews.Percent(
                row
            )} saturated"><rect width="{BarWidth}" height="12"/><rect class="share" width="{(
                row.Saturated == 0 ? 0 : Math.Max(2, row.Percent * BarWidth / 100)
            )}" height="12"/></svg></td>
            <td class="number">{SummaryViews.Percent(
                row
            )}</td><td class="number">{row.Lanes:N0}</td><td class="number">{row.High:N0}</td><td class="number">{row.Low:N0}</td><td class="number">{row.BitsNeeded}</td>
            <td class="number">{(
                !row.Wiring.Arithmetic.Saturates ? "all"
                : row.SafeMinimum is null ? ""
                : Invariant($"{row.SafeMinimum}..{row.SafeMaximum}")
            )}</td></tr>
            """
        );

    /// <summary>Splits rows into the steps of runs. A lane that comes round again begins the next run.</summary>
    private static List<List<TraceRow>> Steps(IEnumerable<TraceRow> rows)
    {
        var steps = new List<List<TraceRow>>();
        foreach (var row in rows)
        {
            if (
                steps is not [.., var current]
                || (current[0].Step, current[0].Instruction) != (row.Step, row.Instruction)
                || current.Exists(earlier => earlier.Source?.Lane == row.Source?.Lane)
            )
            {
                steps.Add([]);
            }

            steps[^1].Add(row);
        }

        return steps;
    }

    private static Markup Trace(List<TraceRow> rows, bool withCurve)
    {
        var lanes = rows.Select(row => row.Source).OfType<LaneResult>().ToList();
        var diagram = default(Markup);
        var curve = default(Markup);
        if (lanes is [var first, ..])
        {
            var computed = lanes.FindAll(lane => lane.IsComputed);
            var statistics = new StepStatistics(
                new(rows[0].Step, first.Wiring.Instruction, 0, []),
                first.Wiring,
                first.Function
            );
            computed.ForEach(statistics.Add);
            diagram = Of(
                $"<p class=\"note\">{FormSummary.Of(first.Wiring.Form)}</p>\n{LaneFigure.Draw(new(first.Wiring, lanes))}"
            );
            curve =
                withCurve
                && StepCurves.Of(statistics) is [var only]
                && (
                    first.Wiring.Arithmetic.Saturates
                    || only.Constants.Count(constant => constant is null)
                        == first.Wiring.Inputs.Count(input => input.Lanes is not null)
                )
                    ? CurveFigure.Draw(only, computed)
                    : default;
        }

        return Of(
            $"""
            <h3>Step {rows[0].Step}: <code>{rows[0].Instruction}</code></h3>
            {diagram}
            <details{(rows.Count <= LanesListedOpen ? " open" : "")}><summary>{Prose.Count(
                rows.Count,
                "lane"
            )}</summary>
            <table>
            <tr><th>Lane</th><th>Input</th><th class="number">Result</th><th>Outcome</th><th>Why</th></tr>
            {rows.Select(row =>
                Of(
                    $"""<tr class="{LaneFigure.ClassOf(row.Outcome)}"><td><code>{row.Register}[{row.Lane}]</code></td><td>{row.Input.Split(", ").Select(input => Of($"<code class=\"input\">{input}</code> "))}</td><td class="number">{row.Result}</td><td>{row.Outcome}</td><td>{row.Explanation}</td></tr>"""
                )
            )}
            </table>
            </details>
            {curve}
            """
        );
    }

    private static Markup Comparison(ComparisonResult comparison) =>
        Of(
            $"""
            <p class="{(comparison.Equivalent ? "" : "clamped")}"><strong>{comparison.Verdict}</strong></p>
            <table>
            {SummaryViews.ComparisonFacts(comparison).Select(fact =>
                Of($"<tr><th>{fact.Label}</th><td><code>{fact.Text}</code></td></tr>")
            )}
            </table>
            """
        );

    private static Markup Differences(List<LaneDifference> lanes) =>
        lanes.Count == 0
            ? default
            : Of(
                $"""
                <h2>Lanes that differ</h2>
                <table>
                <tr><th class="number">Lane</th><th class="number">Reference</th><th class="number">Difference</th></tr>
                {lanes.Select(lane =>
                    Of(
                        $"""<tr><td class="number">{lane.Lane}</td><td class="number">{lane.Reference}</td><td class="number">{lane.Difference}</td></tr>"""
                    )
                )}
                </table>
                """
            );
}
