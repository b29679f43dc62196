using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Emulation;

/// <summary>One instruction that ran, summed over its runs. Only one that can saturate has counts.</summary>
internal sealed record ReachedInstruction(
    ulong Address,
    Instruction Instruction,
    long Executions,
    LaneCounts Counts,
    bool CanSaturate
);

/// <summary>What is kept of a run of machine code: its start, from which it can be replayed, and its counts.</summary>
internal sealed class FinishedCall : IRecording
{
    public FinishedCall(GuestCall call, Processor processor)
    {
        Call = call;
        Steps = processor.Steps;
        Reached = [.. processor.Reached.GroupBy(step => step.Address).Select(Sum)];
    }

    public GuestCall Call { get; }

    public long Steps { get; }

    /// <summary>In the order of their addresses.</summary>
    public ReachedInstruction[] Reached { get; }

    /// <summary>The vector steps, numbered as they ran.</summary>
    public IEnumerable<(Step Step, LaneResult[] Lanes)> Replay()
    {
        using var run = new WatchedRun(Call);
        while (run.Processor.Upcoming() is { } step)
        {
            var before = step.Vector is null ? null : run.InputsOf(step);
            run.Execute(step);
            if (before is not null)
            {
                yield return run.Explain(step, before);
            }
        }
    }

    public IEnumerable<(long Step, RegisterContent Written)> Writes()
    {
        using var run = new WatchedRun(Call);
        while (run.Processor.Upcoming() is { } step)
        {
            run.Execute(step);
            foreach (var view in run.WritesOf(step))
            {
                yield return (run.Processor.Steps, run.Read(view));
            }
        }
    }

    /// <summary>An instruction is compiled once for each mode that it runs in.</summary>
    private static ReachedInstruction Sum(IEnumerable<CompiledStep> modes)
    {
        var first = modes.First();
        var counts = modes.Aggregate(default(LaneCounts), (sum, step) => sum + (step.Vector?.Counts ?? default));
        return new(
            first.Address,
            first.Instruction!,
            modes.Sum(step => step.Executions),
            counts,
            first.Vector?.CanSaturate == true
        );
    }
}
