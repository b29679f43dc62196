namespace ArmVec.PowerShell;

/// <summary>A step's range as a bar within its lane, and whether it can saturate or wrap.</summary>
internal static class RangeView
{
    private const int BarWidth = 20;

    public static IEnumerable<string> Lines(RangeRow row, Palette palette)
    {
        string heading = palette.Accent($"Step {row.Step}: {row.Instruction}");
        var question = row.IsLast ? QuestionView.Lines(row.Question, palette) : [];
        if (row.Values is null)
        {
            return [heading, .. question];
        }

        var (start, end) = Span(row, BarWidth);
        string bar = new string(row.Tight ? '#' : '?', end - start).PadLeft(end, '.').PadRight(BarWidth, '.');
        var extent = TextLayout.Wrap(
            $"  [{bar}] ",
            $"{row.Register} is {(row.Tight ? "exactly" : "within")} {row.Values}"
        );
        var overflow = TextLayout.Wrap("  ", Overflow(row));
        var example = row.Example is null ? [] : TextLayout.Wrap("  as on ", ComparisonView.AsCode(row.Example));
        return
        [
            heading,
            .. extent,
            .. IsSafe(row) ? overflow : overflow.Select(palette.Alert),
            .. example,
            .. question,
        ];
    }

    public static bool IsSafe(RangeRow row) => row is { CanSaturate: false, CanWrap: false };

    /// <summary>The safe inputs are given only at a step that can narrow them.</summary>
    public static string Overflow(RangeRow row)
    {
        string verdict = (row.CanSaturate, row.CanWrap) switch
        {
            (true, _) => "can saturate",
            (_, true) => "can wrap",
            (null, _) => "may saturate (not settled)",
            (_, null) => "may wrap (not settled)",
            _ => "never saturates or wraps",
        };
        return row is { CanSaturate: not false, Safe: { } safe }
            ? $"{verdict}; safe for {row.SafeInput} in {safe}"
            : verdict;
    }

    /// <summary>Where the range lies in its lane, in so many cells. It takes at least one.</summary>
    public static (int Start, int End) Span(RangeRow row, int cells)
    {
        var values = row.Values!.Value;
        int CellOf(BigInteger value) => (int)((value - row.Lane.Minimum) * cells / row.Lane.Count);
        int lastBeforeEnd = cells - 1 - CellOf(row.Lane.Minimum + row.Lane.Maximum - values.Maximum);
        return (CellOf(values.Minimum), lastBeforeEnd + 1);
    }
}
