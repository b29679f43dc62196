namespace ArmVec.PowerShell;

/// <summary>A lane's sources in a few words.</summary>
internal static class SourceText
{
    private const int MostRuns = 8;
    private const int MostValues = 8;

    /// <summary>As in "elements 4 to 6 of argument 2 (x1), which are 1, 2 and 3".</summary>
    public static string Of(SourcedTraceRow row)
    {
        if (row.Sources is not { } sources)
        {
            return "Its sources were not followed.";
        }

        var arrays = sources.GroupBy(source => source.Array).Select(array => Of([.. array]));
        return sources.Count == 0
            ? "It depends on no element of an array."
            : $"It depends on {string.Join("; and on ", arrays)}.";
    }

    private static string Of(SourceElement[] elements)
    {
        var runs = elements
            .Select((element, place) => (element.Index, Run: element.Index - place))
            .GroupBy(entry => entry.Run, entry => entry.Index)
            .ToList();
        var shown = runs.Take(MostRuns)
            .Select(run =>
                run.Count() == 1 ? Invariant($"{run.First()}") : Invariant($"{run.First()} to {run.Last()}")
            );
        int others = runs.Skip(MostRuns).Sum(run => run.Count());
        string indices = Prose.List(others == 0 ? shown : shown.Append(Invariant($"{others:N0} more")), "and");
        string values =
            elements.Length > MostValues
                ? ""
                : $": {string.Join(", ", elements.Select(element => Invariant($"{element.Value}")))}";
        string noun = elements.Length == 1 ? "element" : "elements";
        return $"{noun} {indices} of {elements[0].Name}{values}";
    }
}
