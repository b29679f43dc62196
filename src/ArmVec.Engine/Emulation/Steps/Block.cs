namespace ArmVec.Emulation;

/// <summary>
/// Steps that always run together, with their stages in one list, so that they are counted and fetched as one.
/// </summary>
/// <param name="steps">The steps.</param>
/// <param name="cpu">Their registers.</param>
/// <param name="runsBeforeJoining">How often it runs stage by stage.</param>
internal sealed unsafe class Block(CompiledStep[] steps, Cpu cpu, int runsBeforeJoining)
{
    // Joining takes milliseconds, so it waits until the block has cost about as much. Finding a joined one is quick.
    public const int RunsBeforeJoining = 1 << 15;
    private const int RunsBeforeFinding = 1 << 7;

    private readonly Action[] stages = [.. steps.SelectMany(step => step.Stages)];
    private readonly ulong[] addresses = [.. steps.SelectMany(step => step.Stages, (step, _) => step.Address)];
    private readonly ulong* next = cpu.Next;
    private readonly ulong* position = cpu.Position;
    private object[] references = [];
    private JoinedStages? joined;

    public CompiledStep[] Steps => steps;

    public int Length { get; } = steps.Length;

    public ulong End { get; } = steps[^1].Address + 4;

    public long Executions { get; private set; }

    /// <summary>The step that was running when the block failed.</summary>
    public ulong FailedAt => addresses[*position];

    /// <summary>Runs at least once, and perhaps again while it loops. Returns the steps that it took.</summary>
    public long Run(long mostSteps)
    {
        if (joined is not null)
        {
            long mostTurns = (int)mostSteps / Length;
            long turns = mostTurns - joined(references, mostTurns);
            Executions += turns;
            return turns * Length;
        }

        *next = End;
        for (int stage = 0; stage < stages.Length; stage++)
        {
            *position = (ulong)stage;
            stages[stage]();
        }

        Executions++;
        if (Executions == RunsBeforeFinding || Executions == runsBeforeJoining)
        {
            var operands = new StageOperands(stages, cpu);
            var place = new BlockPlace(steps[0].Address, End, (nint)next, (nint)position);
            references = operands.References;
            joined =
                Executions == runsBeforeJoining ? BlockJoiner.Join(operands, place) : BlockJoiner.Find(operands, place);
        }

        return Length;
    }
}
