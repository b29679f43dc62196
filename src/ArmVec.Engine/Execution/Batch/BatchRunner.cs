namespace ArmVec.Execution;

/// <summary>Runs a batch plan over whole streams, on several threads where they are long.</summary>
/// <param name="plan">The plan.</param>
/// <param name="observer">Sees each block, if it is given.</param>
internal sealed class BatchRunner(BatchPlan plan, BlockObserver? observer = null)
{
    // What a finished run left, to save the next one its set-up.
    private BatchWorker? idle;

    private int ChunkPasses => observer is null ? plan.ChunkPasses : plan.BlockPasses;

    /// <summary>
    /// Returns each step's counts. The output must have room for <see cref="BatchPlan.OutputLength"/> lanes.
    /// </summary>
    public LaneCounts[] Run(ReadOnlySpan<LaneStream> inputs, LaneStream output, int threads, Progress? progress = null)
    {
        long inPlace = plan.FullPasses(inputs[0].Length) & -plan.Plan.Granule;
        BatchWorker[] workers;
        if (inPlace > ChunkPasses)
        {
            workers = Share(inputs.ToArray(), output, inPlace, threads, progress);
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

        Volatile.Write(ref idle, workers[0]);
        return counts;
    }

    private BatchWorker[] Share(LaneStream[] inputs, LaneStream output, long passes, int threads, Progress? progress)
    {
        void RunChunk(BatchWorker worker, long chunk)
        {
            long first = chunk * ChunkPasses;
            worker.RunChunk(inputs, output, first, (int)Math.Min(ChunkPasses, passes - first));
        }

        long chunks = (passes + ChunkPasses - 1) / ChunkPasses;
        return WorkSharing.Run(chunks, threads, Hire, RunChunk, progress);
    }

    private BatchWorker Hire()
    {
        var worker = Interlocked.Exchange(ref idle, null) ?? new(plan, observer);
        worker.Counts.AsSpan().Clear();
        return worker;
    }
}
