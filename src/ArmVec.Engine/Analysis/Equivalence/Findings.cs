using ArmVec.Execution;

namespace ArmVec.Analysis;

/// <summary>What some share of the cases showed.</summary>
/// <param name="Cases">How many there were.</param>
/// <param name="Differences">How many of them differed.</param>
/// <param name="MaxDifference">The largest distance between two lanes.</param>
/// <param name="FirstDifference">The lowest number of a case that differed.</param>
/// <param name="QCDiffers">Some case set QC on one side only.</param>
internal readonly record struct Findings(
    long Cases,
    long Differences,
    ulong MaxDifference,
    long? FirstDifference,
    bool QCDiffers
)
{
    public static Findings operator +(Findings a, Findings b) =>
        new(
            a.Cases + b.Cases,
            a.Differences + b.Differences,
            Math.Max(a.MaxDifference, b.MaxDifference),
            a.FirstDifference < (b.FirstDifference ?? long.MaxValue) ? a.FirstDifference : b.FirstDifference,
            a.QCDiffers || b.QCDiffers
        );

    /// <summary>
    /// Runs numbered passes, a block at a time and on several threads, and sums what the blocks find.
    /// </summary>
    public static Findings Search(
        VectorPlan plan,
        long passes,
        int chunkBlocks,
        SearchEffort effort,
        Func<Workspace, long, int, Findings> runBlock
    )
    {
        int block = plan.BlockPasses;
        long chunk = (long)block * chunkBlocks;
        void RunChunk(Worker worker, long index)
        {
            long end = Math.Min(passes, (index + 1) * chunk);
            for (long first = index * chunk; first < end; first += block)
            {
                worker.Found += runBlock(worker.Workspace, first, (int)Math.Min(block, passes - first));
            }
        }

        long chunks = ((passes - 1) / chunk) + 1;
        var workers = WorkSharing.Run(
            chunks,
            effort.Threads,
            () => new Worker(new(plan, block)),
            RunChunk,
            effort.Progress,
            () => effort.Deadline?.Remaining <= TimeSpan.Zero
        );
        return workers.Aggregate(default(Findings), (sum, worker) => sum + worker.Found);
    }

    private sealed record Worker(Workspace Workspace)
    {
        public Findings Found { get; set; }
    }
}
