using ArmVec.Symbolic;

namespace ArmVec.PowerShell;

/// <summary>A step's range as a bar within its lane, and whether it can saturate or wrap.</summary>
internal static class RangeView
{
    private const int BarWidth = 20;

    public static IEnumerable<string> Lines(RangeRow row, Palette palette)
    {
        string heading = palette.Accent($"Step {row.Step}: {row.Instruction}");
        var question = row.IsLast ? QuestionView.Lines(row.Question, palette) : [];
        if (row.Register is null)
        {
            return [heading, .. question];
        }

        var extent = row.Values is null
            ? TextLayout.Wrap("  ", $"{row.Register} holds floating-point numbers, whose range is not worked out")
            : Extent(row);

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

    private static IEnumerable<string> Extent(RangeRow row) =>
        TextLayout.Wrap(
            $"  [{Bar(row.Values!.Value, row.Lane, row.Tight)}] ",
            $"{row.Register} is {(row.Tight ? "exactly" : "within")} {row.Values}"
        );

    public static bool IsSafe(RangeRow row) => row is { CanSaturate: false, CanWrap: false };

    /// <summary>The safe inputs are given only at a step that can narrow them.</summary>
    public static string Overflow(RangeRow row)
    {
        string verdict = Overflow(row.CanSaturate, row.CanWrap);
        return row is { CanSaturate: not false, Safe: { } safe }
            ? $"{verdict}; safe for {row.SafeInput} in {safe}"
            : verdict;
    }

    public static string Overflow(bool? canSaturate, bool? canWrap) =>
        (canSaturate, canWrap) switch
        {
            (true, _) => "can saturate",
            (_, true) => "can wrap",
            (null, _) => "may saturate (not settled)",
            (_, null) => "may wrap (not settled)",
            _ => "never saturates or wraps",
        };

    public static string Bar(Interval values, Interval lane, bool isTight)
    {
        var (start, end) = Span(values, lane, BarWidth);
        return new string(isTight ? '#' : '?', end - start).PadLeft(end, '.').PadRight(BarWidth, '.');
    }

    /// <summary>Where the range lies in its lane, in so many cells. It takes at least one.</summary>
    public static (int Start, int End) Span(Interval values, Interval lane, int cells)
    {
        int CellOf(BigInteger value) => (int)((value - lane.Minimum) * cells / lane.Count);
        int lastBeforeEnd = cells - 1 - CellOf(lane.Minimum + lane.Maximum - values.Maximum);
        return (CellOf(values.Minimum), lastBeforeEnd + 1);
    }
}
