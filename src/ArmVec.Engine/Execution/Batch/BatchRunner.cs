namespace ArmVec.Execution;

/// <summary>What a run has counted in each step, and all that it has raised.</summary>
internal sealed record BatchTotals(LaneCounts[] Counts, FloatExceptions Exceptions);

/// <summary>Runs a batch plan over whole streams, on several threads where they are long.</summary>
/// <param name="plan">The plan.</param>
/// <param name="observer">Sees each block, if it is given.</param>
internal sealed class BatchRunner(BatchPlan plan, BlockObserver? observer = null)
{
    // Joining takes a few milliseconds for each loop. One run must be long to win that back, but a caller who has
    // come back twice will come again.
    private const long BytesWorthJoining = 64 << 20;
    private const int RunsWorthJoining = 3;
    private const long BytesPerLoopForRepeatedRuns = 256 << 10;

    private readonly int widestStride = plan.WidestStride;

    // Threads may race for these, at the cost of some work done twice.
    private BatchLoops loops = new(plan.Plan, plan.WidestStride);
    private bool mayJoin = observer is null;
    private long bytesRun;
    private long runs;

    // What a finished run left, to save the next one its set-up.
    private BatchWorker? idle;

    /// <summary>How many of its loops have been joined.</summary>
    public int JoinedLoops => loops.Plan.Nodes.Count(node => node is LoopEmitter.JoinedNode);

    /// <summary>From now on, values go from step to step in the processor's registers.</summary>
    /// <param name="progress">Is called now and then.</param>
    /// <param name="always">Keep a joined loop even if it is the slower.</param>
    public void JoinLoops(Progress? progress = null, bool always = false)
    {
        loops = new(LoopJoiner.Join(plan.Plan, progress, always), widestStride);
        mayJoin = false;
    }

    /// <summary>
    /// The output must have room for <see cref="BatchPlan.OutputLength"/> lanes.
    /// </summary>
    public BatchTotals Run(ReadOnlySpan<LaneStream> inputs, LaneStream output, int threads, Progress? progress = null)
    {
        long inPlace = plan.FullPasses(inputs[0].Length) & -plan.Plan.Granule;
        if (mayJoin && PaysToJoin(inPlace * widestStride))
        {
            JoinLoops(progress);
        }

        BatchWorker[] workers;
        int chunkPasses = observer is null ? loops.ChunkPasses : loops.BlockPasses;
        if (inPlace > chunkPasses)
        {
            workers = Share(inputs.ToArray(), output, inPlace, chunkPasses, threads, progress);
        }
        else
        {
            workers = [Hire()];
            if (inPlace > 0)
            {
                workers[0].RunChunk(inputs, output, 0, (int)inPlace);
            }
        }

        if (inPlace * plan.LanesPerPass(0) < inputs[0].Length)
        {
            workers[0].RunRemainder(inputs, output, inPlace);
        }

        var counts = new LaneCounts[plan.Sequence.Steps.Length];
        foreach (var worker in workers)
        {
            for (int step = 0; step < counts.Length; step++)
            {
                counts[step] += worker.Counts[step];
            }
        }

        var exceptions = workers.Aggregate(FloatExceptions.None, (all, worker) => all | worker.Exceptions);
        Volatile.Write(ref idle, workers[0]);
        return new(counts, exceptions);
    }

    private bool PaysToJoin(long bytes)
    {
        runs++;
        bytesRun += bytes;
        int count = plan.Plan.Nodes.Length;
        bool isRepeated = runs >= RunsWorthJoining && bytesRun >= count * BytesPerLoopForRepeatedRuns;
        return isRepeated || (count > 1 && bytesRun >= BytesWorthJoining);
    }

    private BatchWorker[] Share(
        LaneStream[] inputs,
        LaneStream output,
        long passes,
        int chunkPasses,
        int threads,
        Progress? progress
    )
    {
        void RunChunk(BatchWorker worker, long chunk)
        {
            long first = chunk * chunkPasses;
            worker.RunChunk(inputs, output, first, (int)Math.Min(chunkPasses, passes - first));
        }

        long chunks = (passes + chunkPasses - 1) / chunkPasses;
        return WorkSharing.Run(chunks, threads, Hire, RunChunk, progress);
    }

    private BatchWorker Hire()
    {
        var last = Interlocked.Exchange(ref idle, null);
        var worker = last is not null && last.Loops == loops ? last : new(plan, loops, observer);
        worker.Clear();
        return worker;
    }
}
