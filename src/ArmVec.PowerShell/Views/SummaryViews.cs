namespace ArmVec.PowerShell;

/// <summary>The views that sum an object up in a few labelled lines.</summary>
internal static class SummaryViews
{
    private const int LanesPreviewed = 16;
    private const int MismatchesPreviewed = 10;

    public static IEnumerable<string> Lines(ArmState state, Palette palette)
    {
        string mode = state.Streaming ? "streaming" : "not streaming";
        string qc = state.QC ? "set" : "clear";
        List<string> lines =
        [
            .. TextLayout.Field("Mode", $"{mode}, EL{state.ExceptionLevel}, QC {qc}"),
            .. Raised(state.Exceptions),
            .. TextLayout.Field("Vectors", $"{state.VectorLength} bits; {state.StreamingVectorLength} when streaming"),
            .. TextLayout.Field("Features", string.Join(", ", state.Features)),
        ];
        if (!HasDefaultControls(state))
        {
            string controls =
                $"CPACR_EL1 0x{state.CpacrEl1:x}, CPTR_EL2 0x{state.CptrEl2:x}, CPTR_EL3 0x{state.CptrEl3:x}";
            lines.AddRange(TextLayout.Field("Controls", controls));
        }

        // QC and saturation belong to a run, and the first line has the state's own QC.
        var registers = state.Registers.Select(register => new Register(register.Content.As(register.View)));
        lines.AddRange(registers.SelectMany(register => RegisterView.Lines(register, palette).Prepend("")));
        return state.Registers.Count == 0 ? lines.Concat(TextLayout.Field("Registers", "all zero")) : lines;
    }

    public static IEnumerable<string> Lines(InstructionForm form, Palette palette)
    {
        int room = Math.Max(0, TextLayout.Width - 1 - form.Syntax.Length);
        string heading = $"{palette.Accent(form.Syntax)} {form.Feature.PadLeft(room)}";
        return [heading, .. TextLayout.Wrap("    ", form.Summary)];
    }

    public static IEnumerable<string> Lines(BatchResult batch, Palette palette)
    {
        var count = TextLayout.Field("Count", Invariant($"{batch.Count:N0} x {batch.ElementType}"));
        var output = batch.Output is { } lanes
            ? TextLayout.Field("Output", Preview(lanes))
            : TextLayout.Field("OutFile", batch.OutFile ?? "");
        string qc = batch.QC ? ", QC set" : "";
        var saturated = TextLayout.Field("Saturated", Prose.Count(batch.Saturated, "lane") + qc);
        return
        [
            .. count,
            .. output,
            .. batch.Saturated > 0 ? saturated.Select(palette.Alert) : saturated,
            .. Raised(batch.Exceptions),
        ];
    }

    public static IEnumerable<string> Lines(TableCheck check, Palette palette)
    {
        yield return check.Passed ? palette.Accent($"{check}") : palette.Alert($"{check}");
        var shown = check.Mismatches.Take(MismatchesPreviewed);
        foreach (string line in shown.SelectMany(mismatch => TextLayout.Wrap("  ", mismatch.ToString())))
        {
            yield return line;
        }

        int more = check.Mismatches.Count - MismatchesPreviewed;
        if (more > 0)
        {
            yield return Invariant($"  ... and {more:N0} more in Mismatches");
        }
    }

    public static IEnumerable<string> Lines(TestVector vector, Palette palette)
    {
        string mode = vector.Streaming == 1 ? ", streaming" : "";
        string qc = vector.QC is null ? "" : $"  QC {vector.QC}";
        var heading = TextLayout.Wrap("", $"{vector.Instruction}  ({vector.VectorLength} bits{mode})");
        return
        [
            .. heading.Select(palette.Accent),
            .. TextLayout.Wrap("  Before ", vector.Before ?? ""),
            .. TextLayout.Wrap("  After  ", $"{vector.After}{qc}"),
        ];
    }

    private static bool HasDefaultControls(ArmState state)
    {
        var defaults = new MachineSettings();
        return state.CpacrEl1 == defaults.CpacrEl1
            && state.CptrEl2 == defaults.CptrEl2
            && state.CptrEl3 == defaults.CptrEl3;
    }

    private static string ReturnText(object? value) =>
        value switch
        {
            null => "nothing",
            Register[] tuple => string.Join("; ", tuple.AsEnumerable()),
            _ => Invariant($"{value}"),
        };

    private static string Preview(Array lanes)
    {
        var first = lanes.Cast<object>().Take(LanesPreviewed).Select(lane => Invariant($"{lane}"));
        string more = lanes.Length > LanesPreviewed ? " ..." : "";
        return string.Join(' ', first) + more;
    }

    public static IEnumerable<string> Lines(CallResult call, Palette palette)
    {
        var qc = TextLayout.Field("QC", call.QC ? "set" : "clear");
        return
        [
            .. TextLayout.Field("Return", ReturnText(call.Return)),
            .. TextLayout.Field("Steps", Invariant($"{call.Steps:N0}")),
            .. call.QC ? qc.Select(palette.Alert) : qc,
            .. Raised(call.Exceptions),
            .. TextLayout.Field("State", call.State.ToString()),
        ];
    }

    private static IEnumerable<string> Raised(FloatExceptions exceptions) =>
        exceptions == 0 ? [] : TextLayout.Field("Raised", $"{exceptions}");
}
