using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Linking;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>
/// Runs calls of one image: it fetches, compiles what is new, and keeps count. What it has compiled lasts from call to
/// call. It is for one thread at a time.
/// </summary>
internal sealed unsafe class Processor : IDisposable
{
    private const int StepsPerReport = 1 << 18;
    private const int SingleStepsPerReport = 1 << 12;

    private const int VisitsBeforeBlock = 2;
    private const int MostStepsInBlock = 64;

    private readonly StepCompiler compiler;
    private readonly ProvidedFunctions provided;
    private readonly HotBlocks blocks;
    private readonly List<CompiledStep> compiled = [];

    // By address, outside streaming mode and in it.
    private readonly Dictionary<ulong, CompiledStep> plainSteps = [];
    private readonly Dictionary<ulong, CompiledStep> streamingSteps = [];
    private GuestCall? call;
    private ulong exit;
    private long nextCheck;

    /// <summary>Starts its first call.</summary>
    public Processor(GuestCall call)
    {
        Cpu = new(call.Settings);
        Memory = new(call.Image);

        // The compiler outlasts the call, and must not keep its arrays alive.
        compiler = new(Cpu, Memory, call with { Data = new(), ProgramData = [] });
        provided = new(Cpu, Memory);
        blocks = new(Cpu);
        Start(call);
    }

    public Cpu Cpu { get; }

    public GuestMemory Memory { get; }

    /// <inheritdoc cref="ProvidedCall.Watch"/>
    public Action<ulong, ulong, bool>? WatchProvided { get; set; }

    public long Steps { get; private set; }

    public bool HasReturned => *Cpu.Next == exit;

    /// <summary>SP is at the top of the run's own stack, where it is whenever nobody has given it a value.</summary>
    public bool IsStackEmpty => *Cpu.StackPointer == Memory.StackPointer;

    /// <summary>The steps that have run in this call, in no order.</summary>
    public List<CompiledStep> Reached => compiled.FindAll(step => step.Executions > 0);

    private Image Image => compiler.Image;

    private Dictionary<ulong, CompiledStep> Known => Cpu.Streaming ? streamingSteps : plainSteps;

    /// <summary>Whether what it has compiled holds for another call too.</summary>
    public bool Suits(GuestCall other) => compiler.Suits(other);

    /// <summary>The last call must have ended.</summary>
    public void Start(GuestCall next)
    {
        call = next;
        Steps = 0;
        nextCheck = 0;
        Memory.Start(call.Data, call.ProgramData);
        Cpu.Load(call.Initial, call.Streaming);
        if (call.Initial[GeneralWord.Link.Slot] is null)
        {
            Cpu.X[GeneralWord.LinkRegister] = GuestCall.ReturnAddress;
        }

        if (call.Initial[Slot.StackPointer] is null)
        {
            *Cpu.StackPointer = Memory.StackPointer;
        }

        *Cpu.Next = call.Entry;
        *Cpu.Position = call.Entry;
        exit = Cpu.X[GeneralWord.LinkRegister];
    }

    /// <summary>Forgets the call, whether it has succeeded or not.</summary>
    public void End()
    {
        call = null;
        Memory.Dispose();
        blocks.All.ForEach(block => block.Count());
        foreach (var step in compiled)
        {
            step.Executions = 0;
            step.Vector?.ClearCounts();
        }
    }

    /// <summary>The step that runs next, or null at the end.</summary>
    public CompiledStep? Upcoming() => Known.GetValueOrDefault(*Cpu.Next) ?? Fetch();

    /// <summary>The same for a run that is taken a step at a time, which its caller may stop.</summary>
    public CompiledStep? Upcoming(Progress? progress)
    {
        if (Steps >= nextCheck)
        {
            nextCheck = Steps + SingleStepsPerReport;
            progress?.Invoke(-1);
        }

        return Upcoming();
    }

    /// <summary>How often a step's instruction has run by itself in this call, in either mode.</summary>
    public long ExecutionsOf(CompiledStep step)
    {
        if (streamingSteps.Count == 0)
        {
            return step.Executions;
        }

        long plain = plainSteps.GetValueOrDefault(step.Address)?.Executions ?? 0;
        return plain + (streamingSteps.GetValueOrDefault(step.Address)?.Executions ?? 0);
    }

    public void Execute(CompiledStep step)
    {
        EnsureStepsLeft();
        *Cpu.Position = step.Address;
        *Cpu.Next = step.Address + 4;
        step.Executions++;
        step.Visits++;
        Steps++;
        try
        {
            foreach (var order in step.Orders)
            {
                order.Run();
            }
        }
        catch (ArmVecException error)
        {
            throw StepCompiler.Placed(Image, step.Address, error);
        }
    }

    public void RunToEnd(Progress? progress)
    {
        long nextReport = StepsPerReport;
        while (Upcoming() is { } step)
        {
            if (step is { Visits: >= VisitsBeforeBlock, Block: null, StandsAlone: false })
            {
                step.Block = BlockFrom(step);
            }

            long before = Steps;
            RunBlocks(step.Block, Math.Min(call!.MaxSteps, nextReport + MostStepsInBlock));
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

        blocks.All.ForEach(block => block.Count());
    }

    public void Dispose()
    {
        if (call is not null)
        {
            Memory.Dispose();
        }

        Cpu.Dispose();
    }

    private Block BlockFrom(CompiledStep first)
    {
        List<CompiledStep> steps = [first];
        bool HasRoom() =>
            steps.Count < MostStepsInBlock
            && steps.Sum(step => step.Orders.Count(order => order.HasStage)) < HotBlocks.MostStages;
        while (
            !steps[^1].Branches
            && HasRoom()
            && Known.GetValueOrDefault(steps[^1].Address + 4) is { StandsAlone: false } next
        )
        {
            steps.Add(next);
        }

        var block = new Block([.. steps], Cpu);
        blocks.All.Add(block);
        return block;
    }

    /// <summary>The inner loop. It stops where there is no block, or the next would pass a number of steps.</summary>
    private void RunBlocks(Block? block, long mostSteps)
    {
        var known = Known;
        try
        {
            while (block is not null && Steps + block.Length <= mostSteps)
            {
                if (block.Joined is { } joined)
                {
                    Steps = mostSteps - joined(mostSteps - Steps);
                }
                else
                {
                    block.Run();
                    Steps += block.Length;
                    blocks.NoteRun(block, call!.JoinsAtOnce);
                }

                block = known.TryGetValue(*Cpu.Next, out var next) ? next.Block : null;
            }
        }
        catch (ArmVecException error)
        {
            throw StepCompiler.Placed(Image, *Cpu.Position, error);
        }
    }

    private void EnsureStepsLeft()
    {
        if (Steps >= call!.MaxSteps)
        {
            throw Limits.Exceeded(
                Invariant($"The code is still running after the limit of {call.MaxSteps:N0} steps, ")
                    + Invariant($"at {Image.LocationOf(*Cpu.Position)}. ")
                    + $"Check what ends its loop, or raise {Vocabulary.Current.MaxSteps}."
            );
        }
    }

    private CompiledStep? Fetch()
    {
        ulong address = *Cpu.Next;
        ulong last = *Cpu.Position;
        if (address == exit || call!.Stops.Contains(address))
        {
            return null;
        }

        // It takes its caller's address, so that a fault in it names the call.
        if (Image.MissingAt(address) is { } name)
        {
            return new(last, null, new Work(() => CallProvided(name)));
        }

        if (Image.WordAt(address) is not null)
        {
            compiled.Add(compiler.Compile(address));
            Known.Add(address, compiled[^1]);
            return compiled[^1];
        }

        throw StepCompiler.Placed(Image, last, new(ErrorId.MemoryFault, WhyNoInstruction(address, last)));
    }

    private string WhyNoInstruction(ulong address, ulong last)
    {
        var branch = Known.GetValueOrDefault(last)?.Instruction?.General;
        if (address == last + 4)
        {
            return "runs past its last instruction. End the function with ret.";
        }

        if (branch is not { Row.Effect: BranchEffect { ToRegister: true, Returns: false } })
        {
            return $"goes to 0x{address:x}, where there is no instruction. "
                + "Check that x30 is saved and restored around calls.";
        }

        string holder = branch.Value.Target.Bare;
        return address == 0
            ? $"calls a null pointer: {holder} is 0. Give it a function, or define the weak symbol that it stands for."
            : $"goes to 0x{address:x}, where there is no instruction. Check the pointer in {holder}.";
    }

    private void CallProvided(string name)
    {
        long extraSteps = provided.Call(name, WatchProvided);
        Steps += extraSteps;
    }
}
