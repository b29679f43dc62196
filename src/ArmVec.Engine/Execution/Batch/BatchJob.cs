using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>A sequence with the arrays, files and constants that it is to run over.</summary>
internal sealed class BatchJob
{
    private readonly BatchColumn[] columns;

    public BatchJob(Sequence sequence, BatchColumn[] columns, RegisterFile constants, RegisterName? output)
    {
        this.columns = columns;
        Plan = Compile(sequence, [.. columns.Select(column => (column.View, column.Type))], constants, output);
    }

    public BatchPlan Plan { get; }

    public static BatchPlan Compile(
        Sequence sequence,
        (RegisterName View, ElementType Type)[] streams,
        RegisterFile constants,
        RegisterName? output
    )
    {
        var views = Array.ConvertAll(streams, stream => stream.View);
        InputBinder.RequireSources(sequence, constants, slot => Array.Exists(views, view => view.Slot == slot));
        if (streams.Length == 0)
        {
            throw ArmVecException.InvalidValue(
                "A batch needs an array or a file for at least one register that the sequence reads, "
                    + $"as in {Vocabulary.Current.BatchExample}."
            );
        }

        InputBinder.FillDefaults(sequence, constants);
        foreach (var (view, type) in streams)
        {
            constants.Write(new(view, [], type));
        }

        return LastBatchPlan.For(sequence, views, constants, output);
    }

    public BatchResult Run(BatchTarget target, int threads, Progress? progress, Action<string>? warn = null)
    {
        using var output = new BatchOutput(Plan, target);
        BatchTotals totals;
        using (var streams = new OpenStreams())
        {
            var inputs = Open(Plan, columns, streams);
            WarnOfPadding(inputs[0].Length, warn);
            totals = new BatchRunner(Plan).Run(inputs, output.Open(inputs[0].Length, streams), threads, progress);
        }

        // The inputs are closed by now, since the output may replace one of them.
        var array = output.Finish(progress);
        return new(Plan, output.Count, totals)
        {
            Output = array,
            OutFile = target.Path,
            Columns = columns,
        };
    }

    private static LaneStream[] Open(BatchPlan plan, BatchColumn[] columns, OpenStreams streams)
    {
        var inputs = Array.ConvertAll(columns, column => column.Open(streams));
        plan.EnsureLengthsAgree(Array.ConvertAll(inputs, input => input.Length));
        return inputs;
    }

    private void WarnOfPadding(long length, Action<string>? warn)
    {
        int lanes = Plan.TailFor(length)?.LanesReadingPadding ?? 0;
        if (lanes > 0)
        {
            warn?.Invoke(
                "The last pass is padded with zeros, "
                    + $"which go into {Prose.Count(lanes, "stored lane")} beside your data. To choose the padding, "
                    + $"give {Plan.Streams[0].Bare} a multiple of {Plan.LanesPerPass(0)} lanes."
            );
        }
    }

    /// <summary>
    /// Runs a batch again on one thread and stores nothing, showing each block's operands to an observer. Returns false
    /// if the data has changed or gone.
    /// </summary>
    public static bool TryObserve(BatchResult batch, Func<BatchPlan, BlockObserver> createObserver, Progress? progress)
    {
        if (batch.Columns is null)
        {
            return false;
        }

        var first = batch.Plan;
        var plan = new BatchPlan(
            first.Sequence,
            first.Streams,
            first.Constants,
            first.OutputRegister,
            keepsOperands: true
        );
        try
        {
            using var streams = new OpenStreams();
            var inputs = Open(plan, batch.Columns, streams);
            var totals = new BatchRunner(plan, createObserver(plan)).Run(inputs, output: default, threads: 1, progress);
            return totals.Counts.SequenceEqual(batch.Counts);
        }
        catch (Exception error) when (error is IOException or ArmVecException)
        {
            return false;
        }
    }
}
