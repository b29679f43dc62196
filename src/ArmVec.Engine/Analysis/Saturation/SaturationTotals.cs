using System.Runtime.CompilerServices;
using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>
/// Sums saturation per step over any number of runs and batches, in memory that does not grow with them.
/// </summary>
/// <param name="detail">If given, gets the trace row of each saturated lane.</param>
internal sealed class SaturationTotals(Action<TraceRow>? detail = null)
{
    private readonly OrderedDictionary<string, StepStatistics?[]> sequences = [];

    private readonly LineTotals lines = new();

    // All the results of one run lead to it, and it must count once. The tables let go of what nobody else holds.
    private readonly ConditionalWeakTable<IRecording, object?> countedRuns = [];
    private readonly ConditionalWeakTable<BatchResult, Sequence> countedBatches = [];

    public IEnumerable<SaturationRow> Rows =>
        sequences.Values.SelectMany(steps => RowsOf([.. steps.OfType<StepStatistics>()])).Concat(lines.Rows);

    /// <summary>Calls only give their lanes to the detail, and are left out of the rows.</summary>
    public bool SkipsCallRows { get; set; }

    public void Add(IRecording run, Progress? progress = null)
    {
        if (!countedRuns.TryAdd(run, null))
        {
            return;
        }

        if (run is FinishedCall call)
        {
            AddCall(call, progress);
        }
        else
        {
            Add((Recording)run, unknowns: null);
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
        var unknowns = complete ? null : new LaneFlow(sequence, given, (slot, _) => given[slot] is null);
        Add(new Recording(sequence, given), unknowns);
    }

    /// <summary>
    /// Returns false if the batch's data has changed or gone since it ran, which leaves only its counts.
    /// </summary>
    public bool Add(BatchResult batch, Progress? progress)
    {
        var plan = batch.Plan;
        if (!countedBatches.TryAdd(batch, plan.Sequence))
        {
            return true;
        }

        var steps = StepsOf(plan.Sequence);
        foreach (var tally in plan.Tallies.DistinctBy(tally => tally.Step))
        {
            int index = tally.Step.Index;
            steps[index] ??= new(tally.Step, tally.Wiring, tally.Wiring.Function(0, plan.NeutralSigns[index]));
            steps[index]!.Counts += batch.Counts[index];
        }

        bool isUnchanged = TryInspect(batch, steps, progress);
        foreach (var statistics in steps.OfType<StepStatistics>())
        {
            statistics.IsIncomplete |= !isUnchanged;
        }

        return isUnchanged;
    }

    /// <summary>The rows of one sequence all have the same columns.</summary>
    private static IEnumerable<SaturationRow> RowsOf(StepStatistics[] steps)
    {
        bool areLocated = Array.Exists(steps, statistics => statistics.Step.Place.IsNested);
        return steps.Select(statistics =>
            areLocated
                ? new LocatedSaturationRow(statistics, statistics.Step.Place.Location)
                : new SaturationRow(statistics)
        );
    }

    private void AddCall(FinishedCall call, Progress? progress)
    {
        if (!SkipsCallRows)
        {
            lines.Add(call, progress);
        }

        foreach (var row in detail is null ? [] : ClippedLanes.Of(call, long.MaxValue, progress))
        {
            detail!(row);
        }
    }

    private bool TryInspect(BatchResult batch, StepStatistics?[] steps, Progress? progress) =>
        BatchJob.TryObserve(batch, plan => new BatchInspector(plan, steps, detail).Inspect, progress);

    private void Add(Recording run, LaneFlow? unknowns)
    {
        var steps = StepsOf(run.Sequence);
        foreach (var (step, lanes) in run.Replay())
        {
            steps[step.Index] ??= new(step, lanes[0].Wiring, lanes[0].Function);
            bool[] cleared = run.Sequence.ClearedElements(lanes[0].Wiring.VectorLength)[step.Index];
            foreach (var lane in lanes.Where(lane => lane.IsComputed && !cleared[lane.Element]))
            {
                Add(steps[step.Index]!, lane, unknowns);
            }
        }
    }

    private void Add(StepStatistics statistics, LaneResult lane, LaneFlow? unknowns)
    {
        var step = statistics.Step;
        if (unknowns is not null && unknowns.Elements[step.Index][lane.Element].IsFree)
        {
            statistics.AddInputs(lane, source => !unknowns.ReadsFree(step, source));
            return;
        }

        statistics.Add(lane);
        if (lane.Output.IsSaturated)
        {
            detail?.Invoke(new(step, lane));
        }
    }

    private StepStatistics?[] StepsOf(Sequence sequence)
    {
        if (!sequences.TryGetValue(sequence.Text, out var steps))
        {
            steps = new StepStatistics?[sequence.Steps.Length];
            sequences.Add(sequence.Text, steps);
        }

        return steps;
    }
}
