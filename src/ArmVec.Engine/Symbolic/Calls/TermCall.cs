using ArmVec.Emulation;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Symbolic;

/// <summary>
/// Runs a whole call on terms. Loops unroll, and at a branch on an input both ways run until they meet again.
/// </summary>
internal sealed class TermCall : IDisposable
{
    private const int StepsPerCheck = 64;

    private readonly GuestCall call;
    private readonly ICallStart start;
    private readonly Deadline deadline;

    // It runs nothing. Its compiler refuses what a real call would, and its memory has the same bounds.
    private readonly Processor real;
    private readonly StepCompiler compiler;
    private readonly Dictionary<(ulong Address, bool IsStreaming), CompiledStep> steps = [];
    private readonly Dictionary<ulong, FlowOrder> orders = [];
    private readonly WaitingStates waiting = new();
    private readonly List<CallState> returned = [];
    private long stepCount;

    public TermCall(GuestCall call, ICallStart start, Deadline deadline)
    {
        this.deadline = deadline;
        this.call = call;
        this.start = start;
        real = new(call);
        compiler = new(real.Cpu, real.Memory, call);
    }

    /// <summary>Gets each step that computes, just after it has run.</summary>
    public Action<ComputedStep>? Observe { get; init; }

    public ICallWatcher? Watcher { get; init; }

    /// <summary>What the final state leaves out.</summary>
    public List<CallFailure> Failures { get; } = [];

    /// <summary>The machine at the end, for all inputs but those of the failures. Null if that leaves none.</summary>
    public CallState? Run()
    {
        waiting.Add(
            new()
            {
                Address = call.Entry,
                Position = call.Entry,
                Frame = new(OrderOf(call.Entry), 0, null),
                Registers = new(call.Settings.VectorLength, start.Register),
                Memory = new(InitialByte),
            }
        );
        for (; waiting.Count > 0; stepCount++)
        {
            var state = waiting.Take();
            if (stepCount % StepsPerCheck == 0 && LimitReached() is { } limit)
            {
                Failures.Add(new(1, Placed(state, StoppedAt(limit)), state.Position));
                return null;
            }

            Advance(state);
        }

        return returned.Count == 0 ? null : WaitingStates.Merged(returned);
    }

    public void Dispose() => real.Dispose();

    private static ArmVecException StoppedAt(string limit) => Limits.Exceeded($"was still being followed at {limit}.");

    private void CheckLimits()
    {
        if (LimitReached() is { } limit)
        {
            throw StoppedAt(limit);
        }
    }

    private string? LimitReached()
    {
        if (deadline.HasPassed())
        {
            return deadline.Name;
        }

        if (waiting.Count + returned.Count > Limits.WaitingPaths)
        {
            return Invariant($"the limit of {Limits.WaitingPaths:N0} paths");
        }

        if (start.Graph.Terms.Count > Limits.Terms || start.Graph.Parts > Limits.TermParts)
        {
            return "the limit on the size of its terms";
        }

        return stepCount > call.MaxSteps ? Invariant($"the limit of {call.MaxSteps:N0} steps") : null;
    }

    /// <summary>Arguments are still read once the call has ended, when its real memory has gone.</summary>
    private TermByte InitialByte(ulong address)
    {
        if (start.Memory(address) is { } unknown)
        {
            return unknown;
        }

        if (call.Data.Blocks.Find(block => address - block.Address < (ulong)block.Initial.Length) is { } argument)
        {
            return new(argument.Initial[address - argument.Address], 0);
        }

        var region = real.Memory.Find(address, 1, isWrite: false)!;
        return new(region.Bytes[(int)(address - region.Start)], 0);
    }

    private FlowOrder OrderOf(ulong entry)
    {
        orders.TryAdd(entry, new(call.Image, entry));
        return orders[entry];
    }

    private ArmVecException Placed(CallState state, ArmVecException error) =>
        StepCompiler.Placed(call.Image, state.Position, error);

    private void Fail(CallState state, Term condition, ArmVecException error)
    {
        var fails = state.Path.Given(condition);
        if (fails == 1)
        {
            throw error;
        }

        Failures.Add(new(LogicRules.Both(state.Path.Truth, fails), Placed(state, error), state.Position));
    }

    private void Advance(CallState state)
    {
        if (state.Address == GuestCall.ReturnAddress)
        {
            Watcher?.Return(state);
            returned.Add(state);
            return;
        }

        CompiledStep? step;
        try
        {
            step = StepAt(state);
        }
        catch (ArmVecException refusal)
        {
            Failures.Add(new(state.Path.Truth, refusal, state.Address));
            return;
        }

        try
        {
            var effect = step?.Instruction!.General?.Row.Effect as BranchEffect;
            GoOn(state, step is null ? CallProvided(state) : ExecuteWatched(state, step), effect);
        }
        catch (ArmVecException error)
        {
            Failures.Add(new(state.Path.Truth, Placed(state, error), state.Position));
        }
    }

    /// <summary>Null where there is no code.</summary>
    private CompiledStep? StepAt(CallState state)
    {
        var key = (state.Address, state.IsStreaming);
        if (!steps.TryGetValue(key, out var step) && call.Image.WordAt(state.Address) is not null)
        {
            real.Cpu.Enter(state.IsStreaming, modes: 1);
            step = compiler.Compile(state.Address);
            steps[key] = step;
        }

        return step;
    }

    private Term CallProvided(CallState state)
    {
        if (call.Image.MissingAt(state.Address) is not { } name)
        {
            throw new ArmVecException(
                ErrorId.MemoryFault,
                $"goes to 0x{state.Address:x}, where there is no instruction."
            );
        }

        new ProvidedTerms(state, real.Memory, start, Watcher).Call(name);
        return state.Registers.Read(new(GeneralWord.Link, 0), signed: false);
    }

    private Term ExecuteWatched(CallState state, CompiledStep step)
    {
        state.Position = step.Address;
        Watcher?.Before(state, step);
        var next = Execute(state, step);
        Watcher?.After(state, step, next);
        return next;
    }

    private Term Execute(CallState state, CompiledStep step)
    {
        if (call.Image.MissingUses.Count > 0 && MissingAddresses.TakenBy(call.Image, step) is { } name)
        {
            throw new ArmVecException(
                ErrorId.UnknownSymbol,
                $"takes the address of {Prose.Quote(name)}, which no file defines."
            );
        }

        if (step.Instruction!.General is not null)
        {
            var memory = new PathMemory(
                state,
                real.Memory,
                (condition, error) => Fail(state, condition, error),
                CheckLimits
            )
            {
                Watcher = Watcher,
            };
            return new StepTerms(state, Observe).RunGeneral(step, memory, call.Settings.StreamingVectorLength);
        }

        if (step.Vector is { } vector)
        {
            new StepTerms(state, Observe).RunVector(step.Address, vector.Step);
        }
        else
        {
            SwitchMode(state, step.Instruction);
        }

        return Term.Of(step.Address + 4);
    }

    /// <summary>A change of mode zeroes Z and P.</summary>
    private void SwitchMode(CallState state, Instruction instruction)
    {
        bool wasStreaming = state.IsStreaming;
        int modes = (int)StepCompiler.ModesOf(instruction);
        state.Modes = instruction.Form.EntersStreaming ? state.Modes | modes : state.Modes & ~modes;
        if (state.IsStreaming == wasStreaming)
        {
            return;
        }

        state.Registers = state.Registers.Copy(call.Settings.LengthIn(state.IsStreaming));
        for (int slot = 0; slot < Slot.FirstGeneral; slot++)
        {
            state.Registers.Write(slot, []);
        }
    }

    private void GoOn(CallState state, Term next, BranchEffect? effect)
    {
        if (next.IsConstant)
        {
            Enter(state, next.Number, effect);
            return;
        }

        if (state.Path.Depth >= Limits.NestedBranches)
        {
            throw Limits.Exceeded(
                Invariant($"is in a loop whose count depends on an input, and may pass {Limits.NestedBranches:N0}.")
            );
        }

        var (cases, otherwise) = TargetsOf(next, state.Path);
        foreach (var (condition, target) in cases)
        {
            var holds = state.Path.Given(condition);
            if (holds == 1)
            {
                Enter(state, target, effect);
                return;
            }

            if (holds != 0)
            {
                Enter(state.Split(holds), target, effect);
            }
        }

        Enter(state, otherwise, effect);
    }

    private static ((Term Condition, BigInteger Target)[] Cases, BigInteger Otherwise) TargetsOf(
        Term next,
        CallPath path
    )
    {
        if (TwoValues.Of(next) is { } both)
        {
            return ([(both.Condition, both.IfTrue)], both.IfFalse);
        }

        var address = WrapRules.Wrap(next, 64, signed: true);
        long[] targets = PossibleValues.Of(address, path);
        if (targets.Length is 0 or > Limits.NestedBranches)
        {
            throw Limits.Exceeded("branches to an address that depends on an input, and cannot be listed.");
        }

        return (
            Array.ConvertAll(targets[..^1], target => (LogicRules.Equal(address, Term.Of(target)), (BigInteger)target)),
            targets[^1]
        );
    }

    /// <summary>
    /// Frames only decide when paths meet, so code that calls in some odd way is still followed rightly.
    /// </summary>
    private void Enter(CallState state, BigInteger next, BranchEffect? effect)
    {
        ulong target = LaneBits.Low(next);
        bool isProvided = state.Address != state.Position;
        bool isIndirect = isProvided || effect?.ToRegister == true;
        state.From = state.Address;
        if (effect?.Links == true)
        {
            state.Frame = new(OrderOf(target), state.Address, state.Frame);
            state.From = null;
        }
        else if (isIndirect && state.Frame.Caller is { } caller && target == state.Frame.Site + 4)
        {
            state.From = state.Frame.Site;
            state.Frame = caller;
        }
        else if (isIndirect && target != GuestCall.ReturnAddress && state.Frame.Order.AddBranch(state.Address, target))
        {
            waiting.Reorder();
        }

        state.Address = target;
        waiting.Add(state);
    }
}
