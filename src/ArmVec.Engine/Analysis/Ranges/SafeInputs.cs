using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>
/// For a sequence with one free input lane, finds the values around zero for which no step so far saturates. One
/// unknown stands for every lane of the input, and predicates stay free.
/// </summary>
internal sealed class SafeInputs
{
    private readonly SymbolicRun run;
    private readonly Deadline deadline;
    private readonly Extremes extremes;
    private readonly Term input;
    private readonly string name;

    public SafeInputs(InputSet set, int slot, Deadline deadline)
    {
        var inputs = new SymbolicInputs(set, uniformSlot: slot) { LimitsAddresses = true };
        this.deadline = deadline;
        run = new(inputs);
        extremes = new(deadline);
        input = inputs.BytesOf(slot)[0].Term;
        name = set.NameOf(input.Lane.View);
    }

    public void Fill(RangeRow[] rows)
    {
        Term saturates = 0;
        Interval? safe = input.Bounds;
        foreach (var (step, row) in run.Steps().Zip(rows).TakeWhile(_ => !deadline.HasPassed()))
        {
            if (row.CanSaturate != false)
            {
                var lanes = run.Excesses().Distinct().Select(excess => LogicRules.Less(0, excess));
                saturates = lanes.Aggregate(saturates, BitRules.Or);
                safe = Around(saturates);
            }

            row.Safe = safe;
            row.SafeInput = name;
        }
    }

    private Interval? Around(Term saturates)
    {
        var zero = input.Bounds.Nearest(0);
        if (IsSafe(zero, saturates))
        {
            return Spread(zero, saturates);
        }

        var isSafe = LogicRules.Not(saturates);
        BigInteger?[] firstSafe = [First(isSafe, zero, direction: 1), First(isSafe, zero, direction: -1)];
        var starts = firstSafe.OfType<BigInteger>().Where(input.Bounds.Contains).OrderBy(BigInteger.Abs);
        return starts
            .Where(start => IsSafe(start, saturates))
            .Select(start => Spread(start, saturates))
            .FirstOrDefault();
    }

    private bool IsSafe(BigInteger value, Term saturates)
    {
        var saturatesThere = BitRules.And(saturates, LogicRules.Equal(input, Term.Of(value)));
        return extremes.Of(saturatesThere, deadline, matters: Interval.Truth).Bound <= 0;
    }

    private Interval? Spread(BigInteger start, Term saturates) =>
        First(saturates, start, direction: -1) is { } below && First(saturates, start, direction: 1) is { } above
            ? new(below + 1, above - 1)
            : null;

    /// <summary>
    /// The first value past the start at which a condition can hold, or the one just outside the input's range. Null
    /// if that is not settled.
    /// </summary>
    private BigInteger? First(Term condition, BigInteger start, int direction)
    {
        var distance = ArithmeticRules.Scale(ArithmeticRules.Subtract(input, Term.Of(start)), direction);
        var holdsAhead = BitRules.And(condition, LogicRules.Less(0, distance));
        var nearest = ChoiceRules.Select(holdsAhead, distance, Term.Of(distance.Bounds.Maximum + 1));
        var negated = extremes.Of(ArithmeticRules.Subtract(0, nearest), deadline.Share(0.5));
        return negated.Reached == negated.Bound ? start - (direction * negated.Bound) : null;
    }
}
