using System.Runtime.CompilerServices;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Linking;

namespace ArmVec.Emulation;

/// <summary>Runs a call: it fetches, compiles what is new, and keeps count. It is for one thread.</summary>
internal sealed unsafe class Processor : IDisposable
{
    public const int StepsPerReport = 1 << 18;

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
        Cpu.Load(call.Initial);
        *Cpu.StackPointer = Memory.StackPointer;
        *Cpu.Next = call.Entry;
        lastAddress = call.Entry;
        Exit = Cpu.X[GeneralWord.LinkRegister];
    }

    public Cpu Cpu { get; }

    public GuestMemory Memory { get; }

    public long Steps { get; private set; }

    public bool HasReturned => *Cpu.Next == Exit;

    public bool QC => (*Cpu.Status & Cpu.QCBit) != 0;

    /// <summary>In the order of their addresses.</summary>
    public IEnumerable<CompiledStep> Reached =>
        plainSteps.Concat(streamingSteps).OfType<CompiledStep>().OrderBy(step => step.Address);

    private ulong Exit { get; }

    /// <summary>The step that runs next, or null at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CompiledStep? Upcoming()
    {
        var steps = Cpu.Streaming ? streamingSteps : plainSteps;

        // An address that is no multiple of four rotates to an index that is far too large.
        ulong index = BitOperations.RotateRight(*Cpu.Next - Image.Start, 2);
        return index < (ulong)steps.Length && steps[index] is { } known ? known : Fetch(steps, index);
    }

    public void Execute(CompiledStep step)
    {
        EnsureStepsLeft();
        try
        {
            Run(step);
        }
        catch (ArmVecException error)
        {
            throw StepCompiler.Placed(call.Image, lastAddress, error);
        }
    }

    public void RunToEnd(Progress? progress)
    {
        while (Upcoming() is { } step)
        {
            Execute(step);
            long pause = Math.Min(call.MaxSteps, Steps + StepsPerReport);
            try
            {
                RunKnown(pause);
            }
            catch (ArmVecException error)
            {
                throw StepCompiler.Placed(call.Image, lastAddress, error);
            }

            if (Steps >= pause)
            {
                progress?.Invoke(-1);
            }
        }
    }

    public void Dispose() => Memory.Dispose();

    /// <summary>The inner loop. It stops at what is not compiled yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunKnown(long pause)
    {
        var cpu = Cpu;
        ulong* next = cpu.Next;
        while (Steps < pause)
        {
            var steps = cpu.Streaming ? streamingSteps : plainSteps;
            ulong index = BitOperations.RotateRight(*next - Image.Start, 2);
            if (index >= (ulong)steps.Length || steps[index] is not { } step)
            {
                return;
            }

            Run(step);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Run(CompiledStep step)
    {
        lastAddress = step.Address;
        *Cpu.Next = step.Address + 4;
        step.Executions++;
        Steps++;
        step.Run();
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

    private CompiledStep? Fetch(CompiledStep?[] steps, ulong index)
    {
        ulong address = *Cpu.Next;
        if (address == Exit || address == call.StopAt)
        {
            return null;
        }

        if (call.Image.WordAt(address) is { } word)
        {
            return steps[index] = compiler.Compile(address, word);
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
