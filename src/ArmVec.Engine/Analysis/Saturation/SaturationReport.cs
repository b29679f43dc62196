using System.Runtime.CompilerServices;

namespace ArmVec.Analysis;

/// <summary>Sums saturation per step over any number of runs and batches, in memory that does not grow with them.</summary>
/// <param name="detail">If given, gets the trace row of each saturated lane.</param>
internal sealed class SaturationReport(Action<TraceRow>? detail = null)
{
    private readonly OrderedDictionary<string, StepStatistics?[]> sequences = [];

    // All the results of one run lead to it, and it must count once. The table lets go of runs that nobody holds.
    private readonly ConditionalWeakTable<object, object?> counted = [];

    public IEnumerable<SaturationRow> Rows =>
        sequences
            .Values.SelectMany(steps => steps)
            .OfType<StepStatistics>()
            .Select(statistics => new SaturationRow(statistics));

    public void Add(Run run)
    {
        if (counted.TryAdd(run, null))
        {
            Add(run, null);
        }
    }

    /// <summary>
    /// Adds a sequence of which some sources, or all, have no value. Lanes that depend on those are not counted, but
    /// whatever else goes into them is a constant for the safe range.
    /// </summary>
    public void AddPartial(Sequence sequence, RegisterFile given)
    {
        sequence.EnsureRunnable();
        bool complete = sequence.Usage.Inputs.TrueForAll(input => !input.IsRequired || given[input.Slot] is not null);
        InputBinder.FillDefaults(sequence, given);
        Add(
            new Run(sequence, [new(sequence.Steps, given)]),
            complete ? null : new LaneFlow(sequence, given, (slot, _) => given[slot] is null)
        );
    }

    /// <summary>Returns false if the batch's data has changed or gone since it ran, which leaves only its counts.</summary>
    public bool Add(BatchResult batch, Progress? progress)
    {
        if (!counted.TryAdd(batch, null))
        {
            return true;
        }

        var plan = batch.Plan;
        var steps = StepsOf(plan.Sequence);
        foreach (var tally in plan.Tallies.DistinctBy(tally => tally.Step.Number))
        {
            int index = tally.Step.Index;
            (
                steps[index] ??= new(tally.Step, tally.Wiring, tally.Wiring.Function(0, plan.NeutralSigns[index]))
            ).Counts += batch.Counts[index];
        }

        bool same;
        try
        {
            same =
                batch
                    .Job?.Observe(observed => new BatchInspector(observed, steps, detail).Inspect, progress)
                    .SequenceEqual(batch.Counts) == true;
        }
        catch (Exception error) when (error is IOException or ArmVecException)
        {
            same = false;
        }

        foreach (var statistics in steps.OfType<StepStatistics>())
        {
            statistics.IsIncomplete |= !same;
        }

        return same;
    }

    private void Add(Run run, LaneFlow? unknowns)
    {
        var steps = StepsOf(run.Sequence);
        foreach (var (step, lanes) in run.Replay())
        {
            var statistics = steps[step.Index] ??= new(step, lanes[0].Wiring, lanes[0].Function);
            foreach (var lane in lanes.Where(lane => lane.IsComputed))
            {
                if (unknowns?.Elements[step.Index][lane.Element].Inputs.Length > 0)
                {
                    statistics.AddInputs(lane, source => !unknowns.ReadsFree(step, source));
                    continue;
                }

                statistics.Add(lane);
                if (lane.Output.IsSaturated)
                {
                    detail?.Invoke(new(step, lane));
                }
            }
        }
    }

    private StepStatistics?[] StepsOf(Sequence sequence) =>
        sequences.TryGetValue(sequence.Text, out var steps)
            ? steps
            : sequences[sequence.Text] = new StepStatistics?[sequence.Steps.Length];
}
