namespace ArmVec.Execution;

/// <summary>The loops that run a batch, and how many passes they take at a time.</summary>
internal sealed class BatchLoops
{
    // A chunk is large enough to dwarf the hand-over between threads, and small enough to stop promptly.
    private const int ChunkWork = 8 << 20;
    private const int LargestChunk = 1 << 20;

    public BatchLoops(VectorPlan plan, int widestStride)
    {
        Plan = plan;
        BlockPasses = plan.BlockPasses;
        int chunkBytes = Math.Min(LargestChunk, ChunkWork / plan.Nodes.Length);
        ChunkPasses = BlockPasses * Math.Max(1, chunkBytes / widestStride / BlockPasses);
    }

    public VectorPlan Plan { get; }

    public int BlockPasses { get; }

    public int ChunkPasses { get; }
}
