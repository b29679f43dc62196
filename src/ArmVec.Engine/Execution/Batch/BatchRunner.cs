namespace ArmVec.Execution;

/// <summary>Runs a batch plan over whole streams, on several threads where they are long.</summary>
internal static class BatchRunner
{
    /// <summary>Returns each step's counts. The output must have room for <see cref="BatchPlan.OutputLength"/> lanes.</summary>
    public static LaneCounts[] Run(
        BatchPlan plan,
        ReadOnlySpan<LaneStream> inputs,
        LaneStream output,
        int threads,
        Progress? progress = null,
        BlockObserver? observer = null
    )
    {
        int chunkPasses = observer is null ? plan.ChunkPasses : plan.BlockPasses;
        long inPlace = plan.FullPasses(inputs[0].Length) & -plan.Plan.Granule;
        BatchWorker[] workers;
        if (inPlace > chunkPasses)
        {
            workers = Share(plan, inputs.ToArray(), output, inPlace, chunkPasses, threads, progress, observer);
        }
        else
        {
            workers = [Hire(plan, observer)];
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

        Volatile.Write(ref plan.IdleWorker, workers[0]);
        return counts;
    }

    private static BatchWorker[] Share(
        BatchPlan plan,
        LaneStream[] inputs,
        LaneStream output,
        long passes,
        int chunkPasses,
        int threads,
        Progress? progress,
        BlockObserver? observer
    ) =>
        WorkSharing.Run(
            (passes + chunkPasses - 1) / chunkPasses,
            threads,
            () => Hire(plan, observer),
            (worker, chunk) =>
                worker.RunChunk(
                    inputs,
                    output,
                    chunk * chunkPasses,
                    (int)Math.Min(chunkPasses, passes - (chunk * chunkPasses))
                ),
            progress
        );

    private static BatchWorker Hire(BatchPlan plan, BlockObserver? observer)
    {
        var worker = Interlocked.Exchange(ref plan.IdleWorker, null) ?? new(plan);
        worker.Counts.AsSpan().Clear();
        worker.Observer = observer;
        return worker;
    }
}
