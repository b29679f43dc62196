using ArmVec.Analysis;
using ArmVec.Execution;

namespace ArmVec;

/// <summary>
/// Sums saturation per step over any number of runs and batches, in memory that does not grow with them. Each counts
/// once, however often it is added.
/// </summary>
/// <param name="saturatedLane">If given, gets the trace row of each lane that was clamped.</param>
public sealed class SaturationReport(Action<TraceRow>? saturatedLane = null) : IRunReport
{
    private readonly SaturationTotals totals = new(saturatedLane);

    /// <summary>
    /// Leaves calls out of <see cref="Rows"/>, which is quicker where only their clamped lanes are wanted.
    /// </summary>
    public bool SkipsCallRows
    {
        get => totals.SkipsCallRows;
        init => totals.SkipsCallRows = value;
    }

    /// <summary>A row for each step of each program, as the sums now stand.</summary>
    public ValueList<SaturationRow> Rows => new([.. totals.Rows]);

    /// <inheritdoc/>
    public void Add(RunResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        totals.Add(result.Recording);
    }

    /// <inheritdoc/>
    public bool TryAdd(Register result)
    {
        ArgumentNullException.ThrowIfNull(result);
        if (result.Origin is not { } run)
        {
            return false;
        }

        totals.Add(run);
        return true;
    }

    /// <summary>
    /// Adds a call, which is gone over again. Its rows are of the type <see cref="LineSaturationRow"/>.
    /// </summary>
    /// <param name="result">What it gave.</param>
    /// <param name="progress">Gets -1 now and then.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public void AddCall(
        CallResult result,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(result);
        totals.Add(result.Call, Cancellable.Of(progress, cancellationToken));
    }

    /// <summary>Adds a batch, whose data is gone over again.</summary>
    /// <param name="result">What it gave.</param>
    /// <param name="progress">Gets the share that is done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>
    /// False if its data has changed or gone, or was the caller's spans. The rows then have its counts, but no
    /// <see cref="SaturationRow.BitsNeeded"/>.
    /// </returns>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public bool AddBatch(
        BatchResult result,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(result);
        return totals.Add(result, Cancellable.Of(progress, cancellationToken));
    }

    /// <summary>
    /// Adds a program of which some sources, or all, have no value. Its rows give the safe range of such a source.
    /// </summary>
    /// <param name="program">The program.</param>
    /// <param name="values">The values that are known.</param>
    /// <param name="options">How it is run. With a state, which has a value for everything, it is run on that.</param>
    /// <exception cref="ArmVecException">It cannot run, or a value does not fit.</exception>
    public void AddProgram(ArmProgram program, IEnumerable<RegisterValue>? values = null, RunOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(program);
        if (options?.State is not null || !program.IsStraight)
        {
            Add(program.Run(values, options));
            return;
        }

        var listed = program.Listed(values);
        var known = InputBinder.Load(program.Sequence, listed, options?.VectorLength, options?.Warn);
        WarnOfSigns(program, listed, options?.Warn);
        totals.AddPartial(program.Sequence, known);
    }

    /// <summary>Text is passed over, since hex stands for bits and not for a number.</summary>
    private static void WarnOfSigns(ArmProgram program, List<RegisterValue> values, Action<string>? warn)
    {
        foreach (var value in values.Where(value => program.Reads(value.Name)))
        {
            var watch = SignWatch.For(program.Sequence, program.Resolve(value.Name), warn);
            foreach (var (lane, given) in value.Lanes.Index())
            {
                if (given is not string && LaneValue.TryRead(given, out var number))
                {
                    watch.See(number, lane);
                }
            }
        }
    }
}
