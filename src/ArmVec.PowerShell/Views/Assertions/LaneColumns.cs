namespace ArmVec.PowerShell;

/// <summary>Expected and actual lanes side by side, around the first that differs.</summary>
internal static class LaneColumns
{
    private const int MostLanes = 16;
    private const int LanesBefore = 3;

    /// <param name="count">How many lanes there are.</param>
    /// <param name="unequal">Those that differ, the expected value first.</param>
    /// <param name="equalValue">Gives the value of any other.</param>
    public static IEnumerable<string> Lines(
        int count,
        IReadOnlyList<UnequalLane> unequal,
        Func<int, object?> equalValue
    )
    {
        int first = Math.Clamp(unequal[0].Lane - LanesBefore, 0, Math.Max(0, count - MostLanes));
        int end = Math.Min(count, first + MostLanes);
        var shown = unequal.TakeWhile(lane => lane.Lane < end).ToDictionary(lane => lane.Lane);
        List<string[]> rows =
        [
            ["lane", "expected", "actual", ""],
        ];
        for (int lane = first; lane < end; lane++)
        {
            string[] row = shown.TryGetValue(lane, out var wrong)
                ? [$"{lane}", Text(wrong.Reference), Text(wrong.Difference), "  <- differs"]
                : [$"{lane}", Text(equalValue(lane)), Text(equalValue(lane)), ""];
            rows.Add(row);
        }

        int laneWidth = rows.Max(row => row[0].Length);
        int width = rows.Max(row => Math.Max(row[1].Length, row[2].Length));
        foreach (string[] row in rows)
        {
            yield return $"  {row[0].PadLeft(laneWidth)}  {row[1].PadLeft(width)}  {row[2].PadLeft(width)}{row[3]}";
        }

        if (unequal.Count > shown.Count)
        {
            yield return $"  ... and {Prose.Count(unequal.Count - shown.Count, "more wrong lane")}";
        }
    }

    private static string Text(object? value) => value is null ? "none" : Invariant($"{value}");
}
