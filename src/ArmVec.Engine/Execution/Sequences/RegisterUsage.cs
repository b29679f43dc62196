using ArmVec.Assembly;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>
/// Follows values through a sequence to find what it reads from outside, at which lane size, and what it leaves.
/// </summary>
internal sealed class RegisterUsage
{
    // Where a register is both a source and a partly kept destination, the source gives the size.
    private static readonly Role[] RolesBySay = [Role.Source, Role.Accumulator, Role.Predicate];

    private readonly SequenceInput?[] inputOf = new SequenceInput?[Slot.Count];
    private readonly List<Step>?[] writers = new List<Step>?[Slot.Count];
    private readonly bool[] holdsResult = new bool[Slot.Count];
    private readonly Form?[] lastWriters = new Form?[Slot.Count];

    // The inputs that each register carries, and that no step has given a lane size yet.
    private readonly List<SequenceInput>?[] unsized = new List<SequenceInput>?[Slot.Count];

    public RegisterUsage(Step[] steps, ForeignCode[] trailing)
    {
        foreach (var step in steps)
        {
            Skip(step.Skipped, step);
            var passedOn = Read(step);
            foreach (var view in Dataflow.Writes(step.Instruction))
            {
                lastWriters[view.Slot] = step.HasLanes ? step.Form : null;
                writers[view.Slot] ??= [];
                writers[view.Slot]!.Add(step);
                Write(view, passedOn);
            }
        }

        Skip(trailing, next: null);
        Overwritten = Outputs.FindAll(output => !holdsResult[output.Slot]);
        Outputs.RemoveAll(Overwritten.Contains);
    }

    /// <summary>In the order that the text first reads them.</summary>
    public List<SequenceInput> Inputs { get; } = [];

    /// <summary>In the order of their first write, each as it was last written.</summary>
    public List<RegisterName> Outputs { get; } = [];

    /// <summary>Results that skipped code overwrites, so that their final values are unknown.</summary>
    public List<RegisterName> Overwritten { get; }

    /// <summary>Null unless some line is skipped.</summary>
    public SkippedLines? Skipped { get; private set; }

    /// <summary>The steps that write a slot, in order.</summary>
    public List<Step> WritersOf(int slot) => writers[slot] ?? [];

    public SequenceInput? InputOf(int slot) => inputOf[slot];

    /// <summary>Makes the inputs those variables, and puts the typed ones in their order.</summary>
    public void Declare(Variable[] variables)
    {
        foreach (var variable in variables.Reverse())
        {
            if (inputOf[variable.View.Slot] is { } input)
            {
                input.Declare(variable);
                if (variable.Kind != VariableKind.Untyped)
                {
                    Inputs.Remove(input);
                    Inputs.Insert(0, input);
                }
            }
        }
    }

    /// <summary>
    /// Names what skipped loads would have brought into code with typed variables: after the variable that takes it, or
    /// else after its place among the loads.
    /// </summary>
    public void NameLoadedInputs()
    {
        foreach (var (index, input) in Inputs.FindAll(input => input.Variable is null).Index())
        {
            string? own = input.Reader.Names?.Read.GetValueOrDefault(input.Slot);
            bool isUnique = own is not null && !Inputs.Exists(other => other.Variable?.Name == own);
            input.Declare(new(isUnique ? own! : $"load#{index + 1}", VariableKind.Untyped, input.View, IsSigned: true));
        }
    }

    public RegisterName? OutputOf(int slot)
    {
        int index = Outputs.FindIndex(output => output.Slot == slot);
        return index < 0 ? null : Outputs[index];
    }

    /// <summary>The first of the overwritten results that is among these registers.</summary>
    public RegisterName? FirstOverwritten(RegisterName[] registers)
    {
        int index = Overwritten.FindIndex(lost => Array.Exists(registers, lost.IsSameRegister));
        return index < 0 ? null : Overwritten[index];
    }

    private void Skip(ForeignCode[] lines, Step? next)
    {
        foreach (var code in lines)
        {
            Skipped ??= new(slot => inputOf[slot] is not null, holdsResult, lastWriters);
            Skipped.Pass(code, next);
            foreach (int slot in code.Writes)
            {
                holdsResult[slot] = false;
                unsized[slot] = null;
            }
        }
    }

    /// <summary>Returns the inputs that pass through the step without getting a lane size.</summary>
    private List<SequenceInput> Read(Step step)
    {
        // Where a final return goes is no input.
        var uses = step.General?.Row.Effect is BranchEffect ? [] : Dataflow.Reads(step.Instruction);
        foreach (var use in uses)
        {
            Record(step, use);
        }

        var passedOn = new List<SequenceInput>();
        foreach (var role in RolesBySay)
        {
            foreach (var use in uses.FindAll(use => use.Role == role))
            {
                Size(step, use, passedOn);
            }
        }

        return passedOn;
    }

    /// <summary>Gives the lanes of this use to the inputs that the register carries, or else passes them on.</summary>
    private void Size(Step step, RegisterUse use, List<SequenceInput> passedOn)
    {
        var carried = unsized[use.View.Slot] ?? [];
        foreach (var input in carried.FindAll(input => !input.IsSized))
        {
            if (use.IsSizeless)
            {
                continue;
            }

            if (step.General is not null || !step.IsSizeless)
            {
                input.SetLaneBytes(use.View.LaneBytes);
            }
            else if (!passedOn.Contains(input))
            {
                passedOn.Add(input);
            }
        }
    }

    private void Record(Step step, RegisterUse use)
    {
        int slot = use.View.Slot;
        if (holdsResult[slot] || Skipped?.TryRead(step, use.View) == false)
        {
            return;
        }

        foreach (var (predicate, loadedBy) in Skipped?.TakeGoverning() ?? [])
        {
            AddInput(step, new(predicate, Role.Predicate), loadedBy);
        }

        var input = AddInput(step, use, Skipped?.WriterOf(slot));
        unsized[slot] ??= [input];
        input.Add(use);
    }

    private SequenceInput AddInput(Step step, RegisterUse use, ForeignCode? loadedBy)
    {
        if (inputOf[use.View.Slot] is not { } input)
        {
            input = new(use, step, loadedBy);
            inputOf[use.View.Slot] = input;
            Inputs.Add(input);
        }

        return input;
    }

    private void Write(RegisterName view, List<SequenceInput> passedOn)
    {
        holdsResult[view.Slot] = true;
        unsized[view.Slot] = passedOn;
        Skipped?.NoteResult(view.Slot);
        int known = Outputs.FindIndex(view.IsSameRegister);
        if (known < 0)
        {
            Outputs.Add(view);
        }
        else
        {
            Outputs[known] = view;
        }
    }
}
