using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ArmVec.Execution;

/// <summary>
/// Joins runs of a plan's loops, each into one method in which values stay in the processor's registers. The kernels
/// are the same ones, which .NET inlines there with their counts and limits as constants.
/// </summary>
/// <remarks>
/// .NET stops inlining in a method that has about a thousand locals, and a kernel that is called is ten times as slow.
/// Nothing tells of that, and a cost is only an estimate, so each joined loop is timed against those that it replaces.
/// </remarks>
internal sealed class LoopJoiner
{
    private const int MostCost = 800;
    private const int TrialBytes = 8192;
    private const int Trials = 12;
    private const double AllowedSlowness = 1.2;

    private readonly VectorPlan plan;
    private readonly bool always;
    private readonly Dictionary<PlanBuffer, int> lastReader = [];
    private readonly int trialPasses;

    private LoopJoiner(VectorPlan plan, bool always)
    {
        this.plan = plan;
        this.always = always;
        trialPasses = Math.Max(plan.Granule, TrialBytes / plan.Buffers.Max(buffer => buffer.Stride));
        foreach (var (number, node) in plan.Nodes.Index())
        {
            Array.ForEach(node.Inputs, input => lastReader[input] = number);
        }
    }

    private Workspace Scratch => field ??= new(plan, trialPasses);

    /// <param name="plan">The plan, which stays as it is.</param>
    /// <param name="progress">Is called now and then.</param>
    /// <param name="always">Keep a joined loop even if it is the slower.</param>
    public static VectorPlan Join(VectorPlan plan, Progress? progress, bool always = false)
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled || !Vector128.IsHardwareAccelerated)
        {
            return plan;
        }

        var joiner = new LoopJoiner(plan, always);
        var loops = new List<PlanNode>();
        for (int start = 0; start < plan.Nodes.Length; )
        {
            progress?.Invoke(0);
            var (loop, count) = joiner.JoinFrom(start);
            loops.Add(loop);
            start += count;
        }

        return new(plan, [.. loops]);
    }

    /// <summary>A loop, and how many of the plan's it stands for.</summary>
    private (PlanNode Loop, int Count) JoinFrom(int start)
    {
        int mostCost = MostCost;
        while (LongestFrom(start, mostCost)?.Unrolled(mostCost) is { } turn)
        {
            int end = start + turn.Nodes.Length;
            bool IsStored(PlanBuffer buffer) => buffer.IsKept || lastReader.GetValueOrDefault(buffer) >= end;
            var joined = new LoopEmitter(turn, IsStored).Emit();
            if (always || KeepsUp([joined], turn.Nodes))
            {
                return (joined, turn.Nodes.Length);
            }

            mostCost = turn.Cost / 2;
        }

        return (plan.Nodes[start], 1);
    }

    private LoopTurn? LongestFrom(int start, int mostCost)
    {
        LoopTurn? longest = null;
        for (
            int end = start + 1;
            end <= plan.Nodes.Length && LoopTurn.TryPlan(plan.Nodes[start..end], mostCost) is { } turn;
            end++
        )
        {
            longest = turn;
        }

        return longest;
    }

    private bool KeepsUp(PlanNode[] joined, PlanNode[] separate)
    {
        long joinedTicks = long.MaxValue;
        long separateTicks = long.MaxValue;
        for (int trial = 0; trial < Trials; trial++)
        {
            joinedTicks = Math.Min(joinedTicks, TicksOf(joined));
            separateTicks = Math.Min(separateTicks, TicksOf(separate));
        }

        return joinedTicks <= AllowedSlowness * separateTicks;
    }

    private long TicksOf(PlanNode[] loops)
    {
        var workspace = Scratch;
        long start = Stopwatch.GetTimestamp();
        workspace.Run(loops, trialPasses);
        return Stopwatch.GetTimestamp() - start;
    }
}
