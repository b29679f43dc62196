namespace ArmVec.PowerShell;

/// <summary>A step's saturated share as a bar, and its safe range.</summary>
internal static class SaturationView
{
    private const int BarWidth = 20;

    public static IEnumerable<string> Lines(SaturationRow row, Palette palette)
    {
        string runs = row is LineSaturationRow line ? palette.Faint($"  ({Prose.Count(line.Executions, "run")})") : "";
        string heading = palette.Accent($"{Place(row)}: {row.Instruction}") + runs;
        string share = row.Lanes == 0 ? "  no data" : $"{Share(row.Saturated, row.Lanes, palette)} saturated";
        string notes = string.Join("; ", Notes(row));
        return [heading, share, .. notes.Length > 0 ? TextLayout.Wrap("  ", notes) : []];
    }

    public static string Place(SaturationRow row) =>
        row is LocatedSaturationRow line ? line.Location : $"Step {row.Step}";

    public static IEnumerable<string> Lines(WrapRow row, Palette palette)
    {
        string runs = row.Executions > 1 ? palette.Faint($"  ({Prose.Count(row.Executions, "run")})") : "";
        string heading = palette.Accent($"{Place(row)}: {row.Instruction}") + runs;
        return
        [
            heading,
            $"{Share(row.Wrapped, row.Lanes, palette)} wrapped",
            .. TextLayout.Wrap("  ", row.Explanation),
        ];
    }

    public static string Place(WrapRow row) => row.Location ?? $"Step {row.Step}";

    public static string Percent(double percent) =>
        percent switch
        {
            > 0 and < 0.1 => "<0.1%",
            > 99.9 and < 100 => ">99.9%",
            _ => Invariant($"{percent:0.#}%"),
        };

    private static string Share(long count, long lanes, Palette palette)
    {
        double percent = 100.0 * count / lanes;

        // Any lane at all shows in the bar, and only all of them fill it.
        int least = count == 0 ? 0 : 1;
        int most = count == lanes ? BarWidth : BarWidth - 1;
        int filled = Math.Clamp((int)Math.Round(percent * BarWidth / 100), least, most);
        string bar = palette.Alert(new('#', filled)) + new string('.', BarWidth - filled);
        return Invariant($"  [{bar}] {Percent(percent)}  {count:N0} of {Prose.Count(lanes, "lane")}");
    }

    private static IEnumerable<string> Notes(SaturationRow row)
    {
        if (!row.Wiring.Form.CanClamp)
        {
            yield return "cannot saturate";
            yield break;
        }

        if (row.SafeMinimum is not null)
        {
            yield return Invariant($"safe for {row.SafeInput} in {row.SafeMinimum}..{row.SafeMaximum}");
        }

        if (row.Saturated > 0)
        {
            yield return Invariant($"{row.High:N0} high, {row.Low:N0} low");
        }

        if (row.BitsNeeded is { } bits)
        {
            yield return $"needs {Prose.Count(bits, "bit")}";
        }

        if (row.QC)
        {
            yield return "sets QC";
        }
    }
}
