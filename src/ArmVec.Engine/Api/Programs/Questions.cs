using ArmVec.Analysis;
using ArmVec.Execution;
using ArmVec.Symbolic;

namespace ArmVec;

/// <summary>Turns a caller's options into the questions that are asked of all inputs at once.</summary>
internal static class Questions
{
    public static ComparisonResult Compare(
        ArmProgram[] both,
        List<RegisterValue> constants,
        CompareOptions options,
        int threads,
        Progress? progress
    )
    {
        var effort = new SearchEffort(threads, progress, DeadlineOf(options.Timeout, progress));

        var sequences = Array.ConvertAll(both, program => program.Compared);
        var inputs = new InputSet(sequences, constants, Listed(options.Ranges), options.VectorLength, options.Warn)
        {
            Conditions = [.. both[0].Conditions.Union(both[1].Conditions)],
        };
        MemorySurvey.Map(inputs, progress);
        var outputs = (options.OutputRegisters ?? []).Select(name =>
            Array.ConvertAll(both, program => program.Operands.ResultRegister(name))
        );

        var settings = new ComparisonSettings(options.Cases, options.Seed, options.Solver ?? ComparisonSettings.Auto);
        var pair = SequencePair.Of(sequences, inputs, outputs);
        var comparer = new SequenceComparer(pair, settings, effort);
        if (options.OutFile is { } path)
        {
            comparer.WriteQuestion(path, options.Overwrite);
        }

        var result = comparer.Compare();
        var uncompared = result.Equivalent && !outputs.Any() ? new UncomparedResults(pair).Warnings() : [];
        foreach (string warning in uncompared)
        {
            options.Warn?.Invoke(warning);
        }

        Warn(result.Question, options.Warn);
        if (!result.Equivalent && sequences.Any(side => side.Signature?.Inputs.Any(input => input.IsFiller) == true))
        {
            options.Warn?.Invoke(
                "An intrinsic that ends in _x, or svundef, leaves lanes open. They count as a difference "
                    + "unless both sides leave them open, though a run shows only one thing that they may hold."
            );
        }

        if (!result.Proved)
        {
            options.Warn?.Invoke(result.Verdict);
        }

        return result;
    }

    public static ValueList<RangeRow> FindRanges(
        ArmProgram program,
        IEnumerable<InputRange>? ranges,
        List<RegisterValue> constants,
        RangeOptions options,
        Progress? progress
    )
    {
        var deadline = DeadlineOf(options.Timeout ?? Deadline.Usual, progress)!;
        var inputs = new InputSet([program.Steps], constants, Listed(ranges), options.VectorLength, options.Warn)
        {
            Conditions = program.Conditions,
        };
        MemorySurvey.Map(inputs, progress);
        var rows = RangeFinder.Find(program.Steps, inputs, deadline);
        Warn(rows[0].Question, options.Warn);
        return new(rows);
    }

    public static void Warn(Assumption[] question, Action<string>? warn)
    {
        foreach (var assumption in question.Where(assumption => assumption.Warns))
        {
            warn?.Invoke(assumption.Sentence);
        }
    }

    public static Deadline? DeadlineOf(TimeSpan? timeout, Progress? progress)
    {
        if (timeout is not { } allowed)
        {
            return null;
        }

        allowed = allowed == Timeout.InfiniteTimeSpan ? Deadline.Longest : allowed;
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(allowed, TimeSpan.Zero, nameof(timeout));
        return new(allowed > Deadline.Longest ? Deadline.Longest : allowed, progress);
    }

    private static IEnumerable<(RegisterName, Interval)> Listed(IEnumerable<InputRange>? ranges) =>
        (ranges ?? []).Select(range => (range.Name, new Interval(range.Minimum, range.Maximum)));
}
