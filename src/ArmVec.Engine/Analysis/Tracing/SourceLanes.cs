using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>Names the lanes that went into a result. An input's neighbouring lanes are named together.</summary>
internal static class SourceLanes
{
    /// <summary>With their values: <c>z1.h[3] = 1020</c>.</summary>
    public static string WithValues(LaneResult lane) =>
        string.Join(", ", Runs(lane).Select(run => $"{Name(run)} = {string.Join(' ', run.Select(lane.TextOf))}"));

    public static string Names(LaneResult lane) => string.Join(", ", Runs(lane).Select(Name).Distinct());

    private static string Name(List<LaneInput> run)
    {
        string first = run[0].From!.Value.ToString();
        return run.Count == 1 ? first : $"{first.TrimEnd(']')}..{run[^1].From!.Value.Lane}]";
    }

    private static List<List<LaneInput>> Runs(LaneResult lane)
    {
        var runs = new List<List<LaneInput>>();
        foreach (var input in lane.DerivedFrom.Concat(lane.Inputs).Where(input => input.From is not null).Distinct())
        {
            if (runs.Count == 0 || !Follows(runs[^1][^1], input))
            {
                runs.Add([]);
            }

            runs[^1].Add(input);
        }

        return runs;
    }

    private static bool Follows(LaneInput previous, LaneInput next)
    {
        var last = previous.From!.Value;
        return next.Input == previous.Input && next.From == last with { Lane = last.Lane + 1 };
    }
}
