namespace ArmVec.Analysis;

/// <summary>Says what the ranges of a sequence hold for.</summary>
internal static class RangeAssumptions
{
    public static Assumption[] Of(InputSet set) => [.. new InputAssumptions(set).All(), .. Limits(set)];

    private static IEnumerable<Assumption> Limits(InputSet set)
    {
        var code = set.Sides[0];
        if (set.Space.Memory.Areas.Exists(area => area.Pointer is not null))
        {
            yield return new("Pointers lie between 2^32 and 2^52.");
        }

        if (code.Stores)
        {
            yield return new("A store has no range, and what it cuts off a lane is not counted as a wrap.");
        }

        if (code.Skips.FirstJump(code.Steps.Length) is { } jump)
        {
            yield return new($"The skipped branch at {jump} is taken not to pass over the kept lines.")
            {
                Warns = true,
            };
        }

        if (OpenLaneFillers.AreSeenIn(code))
        {
            yield return new(
                "Lanes that ACLE leaves open hold what ArmVec's runs put there, but a compiler may put anything.",
                "open lanes as run"
            );
        }

        yield return new("Each range covers the lanes that its step computes, and not those that it keeps or clears.");
    }
}
