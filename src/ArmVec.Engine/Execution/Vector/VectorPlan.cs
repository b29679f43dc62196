namespace ArmVec.Execution;

/// <summary>
/// Loops that run a sequence for any number of independent passes. One register set is one pass; bulk data is many,
/// and a lane-wise instruction is then a single flat loop over them all.
/// </summary>
internal sealed class VectorPlan
{
    /// <summary>Two of the widest host vectors, which is the most that a loop handles in one turn.</summary>
    public const int GranuleBytes = 128;

    private const int BlockBytes = 32 << 10;
    private const int LoneLoopBytes = 128 << 10;

    public VectorPlan(PlanBuffer[] buffers, PlanNode[] nodes)
    {
        Buffers = buffers;
        Nodes = nodes;
        Owners = new int[buffers.Length];
        foreach (var buffer in buffers)
        {
            Owners[buffer.Id] = buffer.Id;
            if (!buffer.HoldsFlags)
            {
                Granule = Math.Max(Granule, GranuleBytes / buffer.Stride);
            }
        }

        LendMemory();
    }

    /// <summary>The same work and the same memory, in other loops.</summary>
    public VectorPlan(VectorPlan plan, PlanNode[] nodes)
    {
        Buffers = plan.Buffers;
        Nodes = nodes;
        Owners = plan.Owners;
        Granule = plan.Granule;
        Status = plan.Status;
    }

    public PlanBuffer[] Buffers { get; }

    public PlanNode[] Nodes { get; }

    /// <summary>Where floating-point loops gather their exceptions, as in FPSR; null if there are none.</summary>
    public PlanBuffer? Status { get; init; }

    /// <summary>For each buffer, the one whose memory it uses.</summary>
    public int[] Owners { get; }

    /// <summary>
    /// The number of passes that fills whole vectors in every buffer. Loops read and write up to a multiple of it.
    /// </summary>
    public int Granule { get; } = 1;

    /// <summary>
    /// How many passes to run at a time so that values which go from loop to loop stay in the first-level cache.
    /// </summary>
    public int BlockPasses
    {
        get
        {
            var used = Nodes.SelectMany(node => node.Buffers);
            var varying = used.Where(buffer => buffer.Constant is null).DistinctBy(buffer => Owners[buffer.Id]);
            int budget = Nodes.Length == 1 ? LoneLoopBytes : BlockBytes;
            int passes = budget / varying.Sum(buffer => buffer.Stride);
            return Math.Max(Granule, 1 << BitOperations.Log2((uint)passes));
        }
    }

    /// <summary>
    /// A value that nothing will read again lends its memory to the next one, which keeps a block within the cache.
    /// </summary>
    private void LendMemory()
    {
        var lastUse = new int[Buffers.Length];
        for (int n = 0; n < Nodes.Length; n++)
        {
            foreach (var input in Nodes[n].Inputs)
            {
                lastUse[input.Id] = n;
            }
        }

        var free = new List<PlanBuffer>();
        for (int n = 0; n < Nodes.Length; n++)
        {
            var output = Nodes[n].Output;
            int lender = output.IsKept ? -1 : free.FindLastIndex(buffer => buffer.Stride == output.Stride);
            if (lender >= 0)
            {
                Owners[output.Id] = Owners[free[lender].Id];
                free.RemoveAt(lender);
            }

            foreach (var input in Nodes[n].Inputs)
            {
                if (!input.IsKept && lastUse[input.Id] == n && !free.Contains(input))
                {
                    free.Add(input);
                }
            }
        }
    }
}
