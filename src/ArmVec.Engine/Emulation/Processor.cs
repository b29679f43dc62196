using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Linking;

namespace ArmVec.Emulation;

/// <summary>Runs a call: it fetches, compiles what is new, and keeps count. It is for one thread.</summary>
internal sealed unsafe class Processor : IDisposable
{
    public const int StepsPerReport = 1 << 18;

    private const int RunsBeforeBlock = 2;

    // In a longer method, .NET stops inlining.
    private const int MostStages = 24;

    private readonly GuestCall call;
    private readonly StepCompiler compiler;
    private readonly ProvidedFunctions provided;

    // By word, outside streaming mode and in it.
    private readonly CompiledStep?[] plainSteps;
    private readonly CompiledStep?[] streamingSteps;
    private ulong lastAddress;

    public Processor(GuestCall call)
    {
        this.call = call;
        Cpu = new(call.Settings, call.Streaming);
        Memory = new(call.Image, call.Data);
        compiler = new(Cpu, Memory, call);
        provided = new(Cpu, Memory);
        plainSteps = new CompiledStep?[call.Image.CodeWords];
        streamingSteps = new CompiledStep?[call.Image.CodeWords];
        Cpu.X[GeneralWord.LinkRegister] = GuestCall.ReturnAddress;
        *Cpu.StackPointer = Memory.StackPointer;
        Cpu.Load(call.Initial);
        *Cpu.Next = call.Entry;
        lastAddress = call.Entry;
        Exit = Cpu.X[GeneralWord.LinkRegister];
    }

    public Cpu Cpu { get; }

    public GuestMemory Memory { get; }

    public long Steps { get; private set; }

    public bool HasReturned => *Cpu.Next == Exit;

    /// <summary>SP is at the top of the run's own stack, where it is whenever nobody has given it a value.</summary>
    public bool IsStackEmpty => *Cpu.StackPointer == Memory.StackPointer;

    /// <summary>In the order of their addresses.</summary>
    public IEnumerable<CompiledStep> Reached =>
        plainSteps.Concat(streamingSteps).OfType<CompiledStep>().OrderBy(step => step.Address);

    private ulong Exit { get; }

    /// <summary>The step that runs next, or null at the end.</summary>
    public CompiledStep? Upcoming() => Known(*Cpu.Next) ?? Fetch();

    public void Execute(CompiledStep step)
    {
        EnsureStepsLeft();
        lastAddress = step.Address;
        *Cpu.Next = step.Address + 4;
        step.Executions++;
        Steps++;
        try
        {
            foreach (var stage in step.Stages)
            {
                stage();
            }
        }
        catch (ArmVecException error)
        {
            throw StepCompiler.Placed(call.Image, lastAddress, error);
        }
    }

    public void RunToEnd(Progress? progress)
    {
        long nextReport = StepsPerReport;
        while (Upcoming() is { } step)
        {
            if (step is { Executions: >= RunsBeforeBlock, Block: null })
            {
                step.Block = BlockFrom(step);
            }

            long before = Steps;
            RunBlocks(step.Block, Math.Min(call.MaxSteps, nextReport));
            if (Steps == before)
            {
                Execute(step);
            }

            if (Steps >= nextReport)
            {
                nextReport = Steps + StepsPerReport;
                progress?.Invoke(-1);
            }
        }

        foreach (var block in Reached.Select(step => step.Block).OfType<Block>())
        {
            Array.ForEach(block.Steps, step => step.Executions += block.Executions);
        }
    }

    public void Dispose()
    {
        Memory.Dispose();
        Cpu.Dispose();
    }

    private CompiledStep? Known(ulong address)
    {
        var steps = Cpu.Streaming ? streamingSteps : plainSteps;
        ulong index = IndexOf(address);
        return index < (ulong)steps.Length ? steps[index] : null;
    }

    /// <summary>An address that is no multiple of four rotates to an index that is far too large.</summary>
    private static ulong IndexOf(ulong address) => BitOperations.RotateRight(address - Image.Start, 2);

    private Block BlockFrom(CompiledStep first)
    {
        List<CompiledStep> steps = [first];
        int stages = first.Stages.Length;
        while (!steps[^1].EndsBlock && stages < MostStages && Known(steps[^1].Address + 4) is { } next)
        {
            steps.Add(next);
            stages += Math.Max(1, next.Stages.Length);
        }

        return new([.. steps], Cpu, call.RunsBeforeJoining);
    }

    /// <summary>The inner loop. It stops where there is no block, or the next would pass a number of steps.</summary>
    private void RunBlocks(Block? block, long mostSteps)
    {
        try
        {
            while (block is not null && Steps + block.Length <= mostSteps)
            {
                lastAddress = block.End - 4;
                Steps += block.Run(mostSteps - Steps);
                block = Known(*Cpu.Next)?.Block;
            }
        }
        catch (ArmVecException error)
        {
            throw StepCompiler.Placed(call.Image, block!.FailedAt, error);
        }
    }

    private void EnsureStepsLeft()
    {
        if (Steps >= call.MaxSteps)
        {
            throw Limits.Exceeded(
                Invariant($"The code is still running after the limit of {call.MaxSteps:N0} steps, ")
                    + Invariant($"at {call.Image.LocationOf(lastAddress)}. ")
                    + $"Check what ends its loop, or raise {Vocabulary.Current.MaxSteps}."
            );
        }
    }

    private CompiledStep? Fetch()
    {
        ulong address = *Cpu.Next;
        if (address == Exit || address == call.StopAt)
        {
            return null;
        }

        if (call.Image.WordAt(address) is not null)
        {
            var steps = Cpu.Streaming ? streamingSteps : plainSteps;
            return steps[IndexOf(address)] = compiler.Compile(address);
        }

        // It takes its caller's address, so that a fault in it names the call.
        if (call.Image.MissingAt(address) is { } name)
        {
            return new(lastAddress, null, () => CallProvided(name));
        }

        string problem =
            address == lastAddress + 4
                ? "runs past its last instruction. End the function with ret."
                : $"goes to 0x{address:x}, where there is no instruction. "
                    + "Check that x30 is saved and restored around calls.";
        throw StepCompiler.Placed(call.Image, lastAddress, new(ErrorId.MemoryFault, problem));
    }

    private void CallProvided(string name)
    {
        long extraSteps = provided.Call(name);
        Steps += extraSteps;
    }
}
