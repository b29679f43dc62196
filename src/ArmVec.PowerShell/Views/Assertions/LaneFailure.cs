using ArmVec.Analysis;

namespace ArmVec.PowerShell;

/// <summary>Says how two registers or lists differ, and how the first wrong lane came about.</summary>
internal static class LaneFailure
{
    /// <summary>Each side is a list of lanes, or of one register. Returns null if they are equal.</summary>
    public static string? Of(object?[] expected, object?[] actual)
    {
        var lines = (RegisterObject.Lone(expected), RegisterObject.Lone(actual)) switch
        {
            ({ } first, { } second) => Lines(first, second),
            ({ } first, null) => Lines(first, RegisterComparer.Compare(first, actual), first),
            (null, { } second) => Lines(second, RegisterComparer.Compare(expected, second), second),
            (null, null) => Lines(expected, actual),
        };
        return lines.Count == 0 ? null : string.Join(Environment.NewLine, lines);
    }

    public static List<string> Lines(Register expected, Register actual)
    {
        var unequal = RegisterComparer.Compare(expected, actual);
        bool readsBits = expected.Content.DiffersOnlyBetweenLanes(actual.Content);
        return Lines(readsBits ? expected.As("b") : expected, unequal, expected, actual);
    }

    /// <param name="model">The register in whose lanes the two sides were compared.</param>
    /// <param name="unequal">The lanes that differ.</param>
    /// <param name="sides">The registers that may have a run behind them.</param>
    private static List<string> Lines(Register model, IReadOnlyList<UnequalLane> unequal, params Register[] sides)
    {
        if (unequal.Count == 0)
        {
            return [];
        }

        // A short arrangement is compared as the whole register.
        bool isPastLanes = unequal[^1].Lane >= model.Lanes.Count;
        var lanes = (isPastLanes ? model.As($"{model.ElementType}") : model).Lanes;
        string name = model.IsVariable ? model.Variable! : model.View.ToString();
        int offset = unequal[0].Lane * model.View.LaneBytes;
        return
        [
            $"{name} differs in {unequal.Count} of {Prose.Count(lanes.Count, "lane")}.",
            .. LaneColumns.Lines(lanes.Count, unequal, lane => lanes[lane]),
            .. sides.Select(side => LastWrite.Explain(side, offset)).OfType<string>().Distinct(),
        ];
    }

    private static List<string> Lines(object?[] expected, object?[] actual)
    {
        var unequal = RegisterComparer.Compare(expected, actual);
        if (unequal.Count == 0)
        {
            return [];
        }

        int count = Math.Max(expected.Length, actual.Length);
        return
        [
            Invariant($"The lists differ in {unequal.Count:N0} of {Prose.Count(count, "lane")}."),
            .. LaneColumns.Lines(count, unequal, lane => expected[lane]),
        ];
    }
}
