namespace ArmVec.Emulation;

/// <summary>
/// Chooses which blocks to join, and when. Joining takes milliseconds, so it waits until the blocks have cost about as
/// much by running cold. Costs are counted in runs of one order.
/// </summary>
internal sealed unsafe class HotBlocks(Cpu cpu)
{
    /// <summary>In a method with more, .NET stops inlining them.</summary>
    public const int MostStages = 24;

    public const int MostOrders = 600;

    public const int StageCost = 1 << 14;

    private const int OrderCost = 1 << 10;
    private const int MethodCost = 1 << 15;
    private const int FetchCost = 4;
    private const int FewestRuns = 16;

    private readonly List<Block> blocks = [];
    private long[] runsAtLastLook = [];
    private long costSinceLook;

    public List<Block> All => blocks;

    /// <summary>To be called after each run of a block that is not joined.</summary>
    public void NoteRun(Block block, bool joinsAtOnce)
    {
        costSinceLook += block.Orders + FetchCost;
        if (joinsAtOnce)
        {
            Join(Around(block, fewestRuns: 1));
        }
        else if (costSinceLook > MethodCost + (64 * blocks.Count))
        {
            Look();
        }
    }

    private static long ColdCost(Block block) => block.Joined is null ? *block.Runs * (block.Orders + FetchCost) : 0;

    private void Look()
    {
        var chosen = Around(blocks.MaxBy(ColdCost)!, FewestRuns);
        long joiningCost =
            MethodCost + chosen.Sum(block => ((long)block.Orders * OrderCost) + (block.Stages * StageCost));
        if (chosen.Sum(ColdCost) >= joiningCost)
        {
            Join(chosen);
        }

        runsAtLastLook = [.. blocks.Select(block => *block.Runs)];
        costSinceLook = 0;
    }

    private void Join(Block[] chosen)
    {
        var joined = BlockJoiner.Join(chosen, cpu);
        Array.ForEach(chosen, block => block.Joined = joined);
    }

    /// <summary>A block, and the nearest of those that have run lately, joined already or not.</summary>
    private Block[] Around(Block hottest, int fewestRuns)
    {
        bool HasRunLately(Block block, int index) => *block.Runs > runsAtLastLook.ElementAtOrDefault(index);
        bool IsWorthIt(Block block) =>
            *block.Runs >= fewestRuns && (block.Stages == 0 || *block.Runs >= *hottest.Runs / 8);
        var others = blocks
            .Where(HasRunLately)
            .Where(block => block != hottest && block.IsStreaming == hottest.IsStreaming && IsWorthIt(block))
            .OrderBy(block => Math.Abs((long)(block.Start - hottest.Start)));

        List<Block> chosen = [hottest];
        int orders = hottest.Orders;
        int stages = hottest.Stages;
        foreach (var block in others)
        {
            if (orders + block.Orders <= MostOrders && (block.Stages == 0 || stages + block.Stages <= MostStages))
            {
                chosen.Add(block);
                orders += block.Orders + 1;
                stages += block.Stages;
            }
        }

        return [.. chosen];
    }
}
