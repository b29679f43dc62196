namespace ArmVec.PowerShell;

/// <summary>A line's or an array's range. The first row of a function leads with the lines that can overflow.</summary>
internal static class FunctionRangeView
{
    private const int MostLeading = 12;

    public static IEnumerable<string> Lines(FunctionRangeRow row, Palette palette)
    {
        var rows = row.Listing.Rows;
        string heading = row.Name is null ? Heading(row) : Prose.Capitalise(row.Name);
        string overflow = row.Name is null ? $"; {Overflow(row)}" : "";
        var extent = TextLayout.Wrap(
            $"  [{RangeView.Bar(row.Values, row.Lane, row.Tight)}] ",
            $"{(row.Tight ? "exactly" : "within")} {row.Values}{overflow}"
        );
        return
        [
            .. row == rows[0] ? Summary(row, palette) : [],
            palette.Accent(heading),
            .. IsSafe(row) ? extent : extent.Select(palette.Alert),
            .. row == rows[^1] ? QuestionView.Lines(row.Listing.Question, palette) : [],
        ];
    }

    public static bool IsSafe(FunctionRangeRow row) => row is { CanSaturate: false, CanWrap: false };

    public static string Overflow(FunctionRangeRow row) => RangeView.Overflow(row.CanSaturate, row.CanWrap);

    /// <summary>How many lines of a row's function can saturate or wrap.</summary>
    public static string Headline(FunctionRangeRow row)
    {
        var lines = row.Listing.Rows.Where(other => other.Name is null).ToList();
        int certain = lines.Count(line => line.CanSaturate == true || line.CanWrap == true);
        int unsettled = lines.Count(line => !IsSafe(line)) - certain;
        string doubt = unsettled == 0 ? "" : Invariant($", and {unsettled:N0} more may");
        return $"{row.Listing.Function}: of {Phrases.Count(lines.Count, "line")} with an input, "
            + Invariant($"{certain:N0} can saturate or wrap{doubt}.")
            + (row.Listing.IsComplete ? "" : " The call was not followed to its end, so lines may be missing.");
    }

    private static string Heading(FunctionRangeRow row) =>
        $"{row.Location}: {row.Instruction}  ({Phrases.Count(row.Executions ?? 0, "run")})";

    private static IEnumerable<string> Summary(FunctionRangeRow first, Palette palette)
    {
        var unsafeRows = first
            .Listing.Rows.Where(row => !IsSafe(row))
            .OrderBy(row => row.CanSaturate is null || row.CanWrap is null)
            .ToList();
        var listed = unsafeRows
            .Take(MostLeading)
            .Select(row => palette.Alert($"  {row.Location}: {row.Instruction} {Overflow(row)}"));
        string[] more =
            unsafeRows.Count > MostLeading
                ? [Invariant($"  and {unsafeRows.Count - MostLeading:N0} more, marked below")]
                : [];
        return [.. TextLayout.Wrap("", Headline(first)), .. listed, .. more, ""];
    }
}
