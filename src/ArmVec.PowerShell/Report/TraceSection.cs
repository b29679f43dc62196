using ArmVec.Analysis;
using ArmVec.InstructionSet;
using ArmVec.Semantics;
using static ArmVec.PowerShell.HtmlTable;
using static ArmVec.PowerShell.Markup;

namespace ArmVec.PowerShell;

/// <summary>
/// For each step of each run: its lane diagram, its rows, and its curve unless the saturation section has that.
/// </summary>
internal static class TraceSection
{
    private const int LanesListedOpen = 16;

    public static IEnumerable<Markup> Render(IEnumerable<TraceRow> rows, List<SaturationRow> saturation)
    {
        foreach (var step in Steps(rows))
        {
            bool hasCurveAbove = saturation.Exists(row => row.Instruction == step[0].Instruction);
            var lanes = step.Select(row => row.Source).OfType<LaneResult>().ToList();
            yield return Join(
                Of($"<h3>Step {step[0].Step}: <code>{step[0].Instruction}</code>{TraceView.PlaceOf(step[0])}</h3>"),
                lanes.Count == 0 ? default : Diagram(lanes),
                Details(step),
                lanes.Count == 0 || hasCurveAbove ? default : Curve(step[0].Step, lanes)
            );
        }
    }

    private static List<List<TraceRow>> Steps(IEnumerable<TraceRow> rows)
    {
        var steps = new List<List<TraceRow>>();
        foreach (var row in rows)
        {
            if (steps.Count == 0 || !Continues(steps[^1], row))
            {
                steps.Add([]);
            }

            steps[^1].Add(row);
        }

        return steps;
    }

    /// <summary>A lane that comes round again begins the next run.</summary>
    private static bool Continues(List<TraceRow> step, TraceRow row)
    {
        bool isSameStep = step[0].Step == row.Step && step[0].Instruction == row.Instruction;
        return isSameStep
            && TraceView.PlaceOf(step[0]) == TraceView.PlaceOf(row)
            && !step.Exists(earlier => earlier.Target == row.Target);
    }

    private static Markup Diagram(List<LaneResult> lanes)
    {
        var wiring = lanes[0].Wiring;
        return Join(
            Of($"""<p class="note">{FormSummary.Of(wiring.Form)}</p>"""),
            LaneFigure.Draw(new(names: null, wiring, lanes))
        );
    }

    private static Markup Details(List<TraceRow> rows)
    {
        string open = rows.Count <= LanesListedOpen ? " open" : "";
        Column[] columns = [new("Lane"), new("Input"), Numbers("Result"), new("Outcome"), new("Why")];
        var table = Table(columns, rows.Select(Line));
        return Of($"<details{open}><summary>{Prose.Count(rows.Count, "lane")}</summary>\n{table}\n</details>");
    }

    private static Markup Line(TraceRow row)
    {
        var inputs = row.Input.Split(", ").Select(input => Of($"""<code class="input">{input}</code> """));
        var cells = Concat(
            CodeCell($"{row.Register}[{row.Lane}]"),
            Cell(inputs),
            NumberCell(row.Result),
            Cell(row.Outcome),
            Cell(TraceView.WithSources(row, row.Explanation))
        );
        return Of($"""<tr class="{LaneFigure.ClassOf(row.Outcome)}">{cells}</tr>""");
    }

    private static Markup Curve(int number, List<LaneResult> lanes)
    {
        var wiring = lanes[0].Wiring;
        var computed = lanes.FindAll(lane => lane.IsComputed);
        var statistics = new StepStatistics(new(number, wiring.Instruction), wiring, lanes[0].Function);
        computed.ForEach(statistics.Add);
        if (StepCurves.Of(statistics) is not [var curve])
        {
            return default;
        }

        bool hasOneSource = curve.Constants.Count(constant => constant is null) == wiring.RegisterInputs.Count();
        return wiring.Arithmetic.Saturates || hasOneSource ? CurveFigure.Draw(curve, computed) : default;
    }
}
