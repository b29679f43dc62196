namespace ArmVec.PowerShell;

/// <summary>The views that sum an object up in a few labelled lines.</summary>
internal static class SummaryViews
{
    private const int BarWidth = 20;
    private const int LanesPreviewed = 16;
    private const int MismatchesPreviewed = 10;

    public static IEnumerable<string> Lines(ArmState state, Palette palette)
    {
        var defaults = new MachineSettings();
        bool traps =
            (state.CpacrEl1, state.CptrEl2, state.CptrEl3) != (defaults.CpacrEl1, defaults.CptrEl2, defaults.CptrEl3);
        return
        [
            .. Field(
                "Mode",
                $"{(state.Streaming ? "streaming" : "not streaming")}, EL{state.ExceptionLevel}, QC {(state.QC ? "set" : "clear")}"
            ),
            .. Field("Vectors", $"{state.VectorLength} bits; {state.StreamingVectorLength} when streaming"),
            .. Field("Features", string.Join(", ", state.Features)),
            .. traps
                ? Field(
                    "Controls",
                    $"CPACR_EL1 0x{state.CpacrEl1:x}, CPTR_EL2 0x{state.CptrEl2:x}, CPTR_EL3 0x{state.CptrEl3:x}"
                )
                : [],
            .. state.Registers.SelectMany(register =>
                RegisterView
                    .Lines(new(new(register.View, register.Content.Bits, register.Content.IsSigned)), palette)
                    .Prepend("")
            ),
            .. state.Registers.Count == 0 ? Field("Registers", "all zero") : [],
        ];
    }

    public static IEnumerable<string> Lines(InstructionForm form, Palette palette) =>
        TextLayout
            .Wrap("    ", form.Summary)
            .Prepend(
                $"{palette.Accent(form.Syntax)} {form.Feature.PadLeft(Math.Max(0, TextLayout.Width - 1 - form.Syntax.Length))}"
            );

    public static IEnumerable<string> Lines(SaturationRow row, Palette palette)
    {
        // Any saturation at all shows in the bar, and only all of it fills the bar.
        int filled =
            row.Saturated == 0 ? 0
            : row.Saturated == row.Lanes ? BarWidth
            : Math.Clamp((int)Math.Round(row.Percent * BarWidth / 100), 1, BarWidth - 1);
        string[] notes =
        [
            !row.Wiring.Arithmetic.Saturates ? "cannot saturate"
            : row.SafeMinimum is null ? ""
            : Invariant($"safe for {row.SafeInput} in {row.SafeMinimum}..{row.SafeMaximum}"),
            row.Saturated == 0 ? "" : Invariant($"{row.High:N0} high, {row.Low:N0} low"),
            !row.Wiring.Arithmetic.Saturates || row.BitsNeeded is null
                ? ""
                : $"needs {Prose.Count(row.BitsNeeded.Value, "bit")}",
            row.QC ? "sets QC" : "",
        ];
        yield return palette.Accent($"Step {row.Step}: {row.Instruction}");
        yield return row.Lanes == 0
            ? "  no data"
            : Invariant(
                $"  [{palette.Alert(new('#', filled))}{new string('.', BarWidth - filled)}] {Percent(row)}  {row.Saturated:N0} of {Prose.Count(row.Lanes, "lane")} saturated"
            );
        foreach (
            string line in notes.Any(note => note.Length > 0)
                ? TextLayout.Wrap("  ", string.Join("; ", notes.Where(note => note.Length > 0)))
                : []
        )
        {
            yield return line;
        }
    }

    public static string Percent(SaturationRow row) =>
        row.Percent is > 0 and < 0.1 ? "<0.1%"
        : row.Percent is > 99.9 and < 100 ? ">99.9%"
        : Invariant($"{row.Percent:0.#}%");

    public static IEnumerable<string> Lines(BatchResult batch, Palette palette) =>
        [
            .. Field("Count", Invariant($"{batch.Count:N0} x {batch.ElementType}")),
            .. batch.Output is not { } lanes
                ? Field("OutFile", batch.OutFile ?? "")
                : Field(
                    "Output",
                    string.Join(' ', lanes.Cast<object>().Take(LanesPreviewed).Select(lane => Invariant($"{lane}")))
                        + (lanes.Length > LanesPreviewed ? " ..." : "")
                ),
            .. Field("Saturated", Prose.Count(batch.Saturated, "lane") + (batch.QC ? ", QC set" : ""))
                .Select(line => batch.Saturated > 0 ? palette.Alert(line) : line),
        ];

    public static IEnumerable<string> Lines(ComparisonResult comparison, Palette palette) =>
        [
            .. TextLayout
                .Wrap("", comparison.Verdict)
                .Select(line => comparison.Equivalent ? palette.Accent(line) : palette.Alert(line)),
            .. ComparisonFacts(comparison).SelectMany(fact => Field(fact.Label, fact.Text)),
        ];

    public static IEnumerable<(string Label, string Text)> ComparisonFacts(ComparisonResult comparison) =>
        [
            ("Reference", comparison.Reference),
            ("Difference", comparison.Difference),
            ("Free inputs", comparison.FreeInputs.Count == 0 ? "none" : string.Join(", ", comparison.FreeInputs)),
            ("QC", comparison.QCDiffers ? "differs" : "no difference found"),
            .. comparison.Counterexample is not { } example
                ? Array.Empty<(string, string)>()
                :
                [
                    (
                        "Example",
                        $"@{{ {string.Join("; ", example.Keys.Cast<string>().Order(StringComparer.Ordinal).Select(key => $"'{key}' = {Shortest(Unwrap.Items(example[key]))}"))} }}"
                    ),
                    ("  gives", $"{comparison.ReferenceResult}"),
                    ("  against", $"{comparison.DifferenceResult}"),
                ],
        ];

    public static IEnumerable<string> Lines(TableCheck check, Palette palette) =>
        [
            check.Passed
                ? palette.Accent($"{Prose.Count(check.Total, "row")} checked, none failed.")
                : palette.Alert(Invariant($"{Prose.Count(check.Total, "row")} checked, {check.Failed:N0} failed.")),
            .. check
                .Mismatches.Take(MismatchesPreviewed)
                .SelectMany(mismatch => TextLayout.Wrap("  ", mismatch.ToString())),
            .. check.Mismatches.Count > MismatchesPreviewed
                ? [Invariant($"  ... and {check.Mismatches.Count - MismatchesPreviewed:N0} more in Mismatches")]
                : Array.Empty<string>(),
        ];

    public static IEnumerable<string> Lines(TestVector vector, Palette palette) =>
        [
            .. TextLayout
                .Wrap(
                    "",
                    $"{vector.Instruction}  ({vector.VectorLength} bits{(vector.Streaming == 1 ? ", streaming" : "")})"
                )
                .Select(palette.Accent),
            .. TextLayout.Wrap("  Before ", vector.Before ?? ""),
            .. TextLayout.Wrap("  After  ", $"{vector.After}{(vector.QC is null ? "" : $"  QC {vector.QC}")}"),
        ];

    private static IEnumerable<string> Field(string label, string text) => TextLayout.Wrap($"{label, -12} ", text);

    /// <summary>Trailing zeros are implied, but one value alone would fill every lane.</summary>
    private static string Shortest(object?[] lanes)
    {
        string[] values = [.. lanes.Select(lane => Invariant($"{lane}"))];
        return string.Join(
            ", ",
            values.Distinct().Count() == 1
                ? values[..1]
                : values[..Math.Max(2, Array.FindLastIndex(values, value => value != "0") + 1)]
        );
    }
}
