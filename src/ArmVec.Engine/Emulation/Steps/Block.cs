namespace ArmVec.Emulation;

/// <summary>Runs blocks for as long as they lead to each other. Returns how many steps were left unused.</summary>
/// <param name="mostSteps">The most steps that it may take.</param>
internal delegate long JoinedBlocks(long mostSteps);

/// <summary>Steps that always run together, so that they are counted and fetched as one.</summary>
/// <param name="steps">The steps. Only the last may branch.</param>
/// <param name="cpu">Their registers.</param>
internal sealed unsafe class Block(CompiledStep[] steps, Cpu cpu)
{
    private readonly Action[] runners = [.. steps.SelectMany(step => step.Orders, (_, order) => order.Runner)];
    private readonly ulong[] addresses = [.. steps.SelectMany(step => step.Orders, (step, _) => step.Address)];
    private readonly ulong* next = cpu.Next;
    private readonly ulong* position = cpu.Position;
    private long counted;

    public CompiledStep[] Steps => steps;

    public int Length { get; } = steps.Length;

    public ulong Start { get; } = steps[0].Address;

    public ulong End { get; } = steps[^1].Address + 4;

    public bool IsStreaming { get; } = cpu.Streaming;

    public int Orders => runners.Length;

    public int Stages { get; } = steps.Sum(step => step.Orders.Count(order => order.HasStage));

    /// <summary>Counts its runs, in all calls.</summary>
    public long* Runs { get; } = cpu.Arena.Allocate<long>();

    /// <summary>Null while it is cold.</summary>
    public JoinedBlocks? Joined { get; set; }

    public void Run()
    {
        *next = End;
        for (int order = 0; order < runners.Length; order++)
        {
            *position = addresses[order];
            runners[order]();
        }

        *position = End - 4;
        (*Runs)++;
    }

    /// <summary>Adds the runs since the last time to its steps' own.</summary>
    public void Count()
    {
        long runs = *Runs - counted;
        counted = *Runs;
        for (int step = 0; runs > 0 && step < steps.Length; step++)
        {
            steps[step].Executions += runs;
        }
    }
}
