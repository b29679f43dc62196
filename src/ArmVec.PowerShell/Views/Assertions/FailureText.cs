namespace ArmVec.PowerShell;

/// <summary>The messages of failed assertions on tables and comparisons.</summary>
internal static class FailureText
{
    private const int MostMismatches = 5;

    public static string Of(TableCheck check)
    {
        List<string> lines = [$"{check}"];
        lines.AddRange(check.Mismatches.Take(MostMismatches).Select(mismatch => $"  {mismatch}"));
        if (check.Mismatches.Count > MostMismatches)
        {
            lines.Add("  ... Test-ArmTestVector -Detailed lists them all.");
        }

        if (check.Mismatches.FirstOrDefault(mismatch => mismatch.Registers is not null) is { } first)
        {
            var (expected, actual) = first.Registers!.Value;
            lines.Add(Invariant($"In row {first.Row}, {first.Instruction}:"));
            lines.AddRange(LaneFailure.Lines(expected, actual));
        }

        return string.Join(Environment.NewLine, lines);
    }

    public static string Of(ComparisonResult comparison)
    {
        List<string> lines = [comparison.Verdict];
        lines.Add($"Reference (expected): {comparison.Reference}");
        lines.Add($"Difference (actual): {comparison.Difference}");
        if (comparison.Counterexample is { } example)
        {
            lines.Add($"With {ComparisonView.AsCode(example)} at {comparison.VectorLength} bits:");
            lines.AddRange(Results(comparison.ReferenceResult!, comparison.DifferenceResult!));
        }

        lines.Add($"Assumptions: {string.Join(' ', comparison.Assumptions)}");

        return string.Join(Environment.NewLine, lines);
    }

    public static string Of(FunctionComparison comparison)
    {
        var lines = FunctionComparisonView.Details(comparison, Palette.Plain).Prepend(comparison.Verdict);
        return string.Join(
            Environment.NewLine,
            lines.Append($"Assumptions: {string.Join(' ', comparison.Assumptions)}")
        );
    }

    /// <summary>Sequences may write their results to registers of different kinds.</summary>
    private static List<string> Results(Register expected, Register actual)
    {
        bool canPair =
            expected.Content.Bits.Length == actual.Content.Bits.Length && expected.VectorLength == actual.VectorLength;
        return canPair ? LaneFailure.Lines(expected, actual) : [$"  expected {expected}", $"  actual   {actual}"];
    }
}
