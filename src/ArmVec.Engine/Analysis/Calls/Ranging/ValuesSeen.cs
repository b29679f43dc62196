using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>The terms that one line or one array has had, each with the path on which it did.</summary>
internal sealed class ValuesSeen
{
    private const int MostKept = 4096;
    private const int FewLeaves = 8;

    private static readonly TimeSpan TimeEach = TimeSpan.FromSeconds(0.05);

    private readonly HashSet<(Term Term, CallPath Path)> kept = [];

    // Of those that there was no room for.
    private Interval? dropped;

    /// <summary>Null if there have been none.</summary>
    public Interval? Bounds { get; private set; }

    public void Add(Term term, CallPath path)
    {
        bool isWider = Bounds?.Contains(term.Bounds) != true;
        Bounds = Bounds?.Union(term.Bounds) ?? term.Bounds;
        if (kept.Count < MostKept || isWider)
        {
            kept.Add((term, path));
        }
        else
        {
            dropped = dropped?.Union(term.Bounds) ?? term.Bounds;
        }
    }

    /// <summary>The highest value, or with a sign of -1 the negative of the lowest.</summary>
    /// <param name="sign">1 or -1.</param>
    /// <param name="extremes">Searches one term.</param>
    /// <param name="deadline">When to settle for the terms' own bounds.</param>
    /// <param name="matters">If given, only whether the value is above 0 counts, and that is worth more effort.</param>
    public Highest Find(int sign, Extremes extremes, Deadline deadline, Interval? matters = null)
    {
        var floor = (Bounds!.Value * sign).Minimum;
        var best = new Highest((dropped * sign)?.Maximum ?? floor, null, []);
        var share = deadline.AtMost(matters is null ? TimeEach : 10 * TimeEach);
        foreach (var (term, path) in kept.OrderByDescending(entry => (entry.Term.Bounds * sign).Maximum))
        {
            var bound = (term.Bounds * sign).Maximum;
            bool isPointless =
                bound <= best.Reached
                || (matters is null ? best.Bound >= bound && best.Bound > best.Reached : best.Reached > 0);
            if (isPointless || (best.Reached is not null && share.HasPassed()) || deadline.HasPassed())
            {
                return best with { Bound = BigInteger.Max(best.Bound, bound) };
            }

            // Off its path a term counts for nothing, so it gets less than any value.
            var reached = ChoiceRules.Select(
                path.Truth,
                ArithmeticRules.Scale(term, sign),
                Term.Of(BigInteger.Min(floor - 1, 0))
            );
            bool isSmall = new Cone([reached]).Leaves.Length <= FewLeaves;
            best = Highest.Of([
                best,
                extremes.Of(reached, share.Share(isSmall || matters is not null ? 1 : 0), matters),
            ]);
        }

        return best;
    }
}
