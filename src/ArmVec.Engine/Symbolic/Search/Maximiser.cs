using ArmVec.Registers;

namespace ArmVec.Symbolic;

/// <summary>
/// Finds a cone's highest value: a bound that always holds, and inputs that come as near as can be found.
/// </summary>
internal sealed class Maximiser
{
    private const long SmallWork = 1L << 23;
    private const long LargeWork = 1L << 28;
    private const int BoxWork = 1 << 17;
    private const int MostNodes = 1 << 18;
    private const int Samples = 32;
    private const int ClimbingRounds = 2;
    private const int DeepestCut = 256;

    private readonly Cone cone;
    private readonly ConeRunner runner;
    private readonly Deadline deadline;
    private SeededRandom random = new(1);
    private Extreme known;

    private Maximiser(Cone cone, Interval matters, Deadline deadline)
    {
        this.cone = cone;
        this.deadline = deadline;
        runner = ConeRunner.For(cone);
        known = new(cone.Root.Bounds.Maximum, runner.Highest(Starts()), matters);
    }

    /// <param name="cone">It must not be cut short.</param>
    /// <param name="matters">The values that the caller tells apart.</param>
    /// <param name="deadline">When to settle for what is known.</param>
    public static Extreme Of(Cone cone, Interval matters, Deadline deadline)
    {
        var search = new Maximiser(cone, matters, deadline);
        Action[] methods =
        [
            () => search.Enumerate(SmallWork),
            search.Climb,
            search.HalveBoxes,
            search.EnumerateAboveCut,
            search.Sweep,
            search.Draw,
            () => search.Enumerate(LargeWork),
        ];
        foreach (var method in methods.TakeWhile(_ => !search.known.IsSettled && !deadline.HasPassed()))
        {
            method();
        }

        return search.known;
    }

    private List<BigInteger[]> Starts()
    {
        List<BigInteger[]> points =
        [
            Array.ConvertAll(cone.Box, range => range.Maximum),
            Array.ConvertAll(cone.Box, range => range.Minimum),
            Array.ConvertAll(cone.Box, range => range.Nearest(0)),
            Slopes.Uphill(cone),
        ];
        while (points.Count < Samples)
        {
            points.Add(Array.ConvertAll(cone.Box, range => range.Sample(ref random)));
        }

        return points;
    }

    private void Enumerate(long mostWork)
    {
        if (cone.Work <= mostWork && runner.Highest(cone.Box, known.Enough, deadline) is { } highest)
        {
            known = known.Ending(highest);
        }
    }

    /// <summary>The last few steps may depend on so few values that all can be tried, which gives a bound.</summary>
    private void EnumerateAboveCut()
    {
        Cone? deepest = null;
        var newestFirst = cone.Terms.Where(term => term.Operands.Length > 0).OrderByDescending(term => term.Id);
        foreach (var lowest in newestFirst.Take(DeepestCut))
        {
            var above = new Cone([cone.Root], term => term.Id < lowest.Id);
            deepest = above.Work <= SmallWork ? above : deepest;
        }

        if (deepest is not null && ConeRunner.For(deepest).Highest(deepest.Box, known.Bound, deadline) is { } highest)
        {
            known = known.BoundedBy(highest.Value);
        }
    }

    /// <summary>Moves one input at a time to its best of a few values.</summary>
    private void Climb() =>
        ForEachLeaf(leaf =>
        {
            var range = cone.Box[leaf];
            List<BigInteger> values = [range.Maximum, range.Minimum, range.Nearest(0)];
            while (values.Count < Samples)
            {
                values.Add(range.Sample(ref random));
            }

            return runner.Highest(values.Select(value => With(known.Best.At, leaf, value)));
        });

    /// <summary>Moves one input at a time to its best of all the values near its ends and near where it is.</summary>
    private void Sweep()
    {
        long reach = Math.Clamp(SmallWork / cone.Count / cone.Leaves.Length, 1, 1 << 16);
        ForEachLeaf(leaf =>
        {
            var range = cone.Box[leaf];
            var point = Array.ConvertAll(known.Best.At, Interval.Of);
            BigInteger[] centres =
                range.Count <= reach ? [range.Minimum] : [range.Minimum, range.Maximum, point[leaf].Minimum];
            var windows = centres.Select(centre => range.Intersect(new(centre - reach, centre + reach)));
            var peaks = windows.Select(window => runner.Highest(With(point, leaf, window), known.Enough, deadline));
            return peaks.Aggregate(known.Best, Peak.Higher);
        });
    }

    private void ForEachLeaf(Func<int, Peak> move)
    {
        int leaves = cone.Leaves.Length;
        for (int turn = 0; turn < ClimbingRounds * leaves && !known.IsSettled && !deadline.HasPassed(); turn++)
        {
            known = known.Reaching(move(turn % leaves));
        }
    }

    private void HalveBoxes() => known = new BoxSearch(cone, runner).Improve(known, BoxWork / cone.Count, deadline);

    private void Draw()
    {
        if (DiagramSearch.TryAsk(cone, diagram => diagram.FindHighest(), MostNodes, deadline, out var leaves))
        {
            known = known.Ending(runner.Highest([leaves!]));
        }
    }

    private static T[] With<T>(T[] point, int leaf, T value)
    {
        T[] moved = [.. point];
        moved[leaf] = value;
        return moved;
    }
}
