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
    private readonly List<ReachedInstruction> byMode;

    public FinishedCall(GuestCall call, Processor processor)
    {
        Call = call;
        Steps = processor.Steps;
        DataLeft = processor.Memory.ProgramData;
        Unread = [.. call.Data.Blocks.Where((_, index) => !processor.Memory.Arguments[index].IsRead)];
        byMode = processor.Reached.ConvertAll(CountsOf);
    }

    public GuestCall Call { get; }

    public long Steps { get; }

    /// <summary>The arrays and structs that it has at most written.</summary>
    public DataBlock[] Unread { get; }

    /// <summary>By segment, the program's data at the end.</summary>
    public byte[][] DataLeft { get; }

    /// <summary>In the order of their addresses.</summary>
    public ReachedInstruction[] Reached =>
        field ??= [
            .. byMode
                .GroupBy(reached => reached.Address)
                .OrderBy(modes => modes.Key)
                .Select(modes => modes.Aggregate(Sum)),
        ];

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
            foreach (var view in step.Writes)
            {
                yield return (run.Processor.Steps, run.Read(view));
            }
        }
    }

    private static ReachedInstruction CountsOf(CompiledStep step) =>
        new(
            step.Address,
            step.Instruction!,
            step.Executions,
            step.Vector?.Counts ?? default,
            step.Vector?.CanSaturate == true
        );

    /// <summary>An instruction is compiled once for each mode that it runs in.</summary>
    private static ReachedInstruction Sum(ReachedInstruction first, ReachedInstruction second) =>
        first with
        {
            Executions = first.Executions + second.Executions,
            Counts = first.Counts + second.Counts,
        };
}
