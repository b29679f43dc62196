using System.Runtime.CompilerServices;
using ArmVec.Analysis;
using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec;

/// <summary>
/// Sums the wraps that mattered over any number of runs, calls and batches. Each counts once, however often it is
/// added.
/// A wrap matters if a later step widens, shifts right, compares, clamps or stores the lane before others undo it.
/// </summary>
/// <param name="wrappedLane">If given, gets the trace row of each such lane.</param>
public sealed class WrapReport(Action<TraceRow>? wrappedLane = null) : IRunReport
{
    private readonly WrapTotals totals = new(wrappedLane);
    private readonly ConditionalWeakTable<object, object?> counted = [];

    /// <summary>A row for each instruction that has such a lane, as the sums now stand.</summary>
    public ValueList<WrapRow> Rows => new([.. totals.Rows]);

    /// <inheritdoc/>
    public void Add(RunResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        Add(result.Recording);
    }

    /// <inheritdoc/>
    public bool TryAdd(Register result)
    {
        ArgumentNullException.ThrowIfNull(result);
        if (result.Origin is { } run)
        {
            Add(run);
        }

        return result.Origin is not null;
    }

    /// <inheritdoc/>
    public void AddCall(
        CallResult result,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(result);
        if (counted.TryAdd(result.Call, null))
        {
            using var wraps = new CallWraps(result.Call, totals);
            wraps.Follow([Slot.General(0)], result.Returned, Cancellable.Of(progress, cancellationToken));
        }
    }

    /// <inheritdoc/>
    public bool AddBatch(
        BatchResult result,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(result);
        return !counted.TryAdd(result, null)
            || SequenceWraps.Follow(result, totals, Cancellable.Of(progress, cancellationToken));
    }

    /// <summary>Runs a program, and adds that run.</summary>
    /// <param name="program">The program.</param>
    /// <param name="values">The values of its sources.</param>
    /// <param name="options">How it is run.</param>
    /// <exception cref="ArmVecException">It cannot run, or a value is missing or does not fit.</exception>
    public void AddProgram(ArmProgram program, IEnumerable<RegisterValue>? values = null, RunOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(program);
        Add(program.Run(values, options));
    }

    private void Add(IRecording run)
    {
        if (!counted.TryAdd(run, null))
        {
            return;
        }

        if (run is Recording straight)
        {
            straight.Stretches.ToList().ForEach(stretch => SequenceWraps.Follow(straight.Sequence, stretch, totals));
            return;
        }

        using var wraps = new CallWraps((FinishedCall)run, totals);
        wraps.Follow(results: null, returned: null, progress: null);
    }
}
