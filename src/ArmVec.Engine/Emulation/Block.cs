namespace ArmVec.Emulation;

/// <summary>
/// Steps that always run together, with their stages in one list, so that they are counted and fetched as one.
/// </summary>
internal sealed class Block(CompiledStep[] steps)
{
    // Joining takes milliseconds, so it waits until the block has cost about as much. Finding a joined one is quick.
    public const int RunsBeforeJoining = 1 << 15;
    private const int RunsBeforeFinding = 1 << 7;

    private readonly Action[] stages = [.. steps.SelectMany(step => step.Stages)];
    private readonly ulong[] addresses = [.. steps.SelectMany(step => step.Stages, (step, _) => step.Address)];
    private readonly ulong start = steps[0].Address;
    private object?[] targets = [];
    private JoinedStages? joined;
    private int position;

    public CompiledStep[] Steps => steps;

    public int Length { get; } = steps.Length;

    public ulong End { get; } = steps[^1].Address + 4;

    public long Executions { get; private set; }

    /// <summary>The step that was running when the block failed.</summary>
    public ulong FailedAt => addresses[position];

    /// <summary>Runs at least once, and perhaps again while it loops. Returns the steps that it took.</summary>
    public long Run(ref ulong next, long mostSteps)
    {
        if (joined is not null)
        {
            long turns = joined(targets, ref next, start, End, (int)mostSteps / Length, ref position);
            Executions += turns;
            return turns * Length;
        }

        next = End;
        for (position = 0; position < stages.Length; position++)
        {
            stages[position]();
        }

        Executions++;
        if (Executions is RunsBeforeFinding or RunsBeforeJoining)
        {
            targets = Array.ConvertAll(stages, stage => stage.Target);
            joined = Executions == RunsBeforeJoining ? BlockJoiner.Join(stages) : BlockJoiner.Find(stages);
        }

        return Length;
    }
}
