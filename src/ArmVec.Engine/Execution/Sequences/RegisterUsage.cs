using ArmVec.Assembly;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>
/// Follows values through a sequence to find what it reads from outside, at which lane size, and what it leaves.
/// </summary>
internal sealed class RegisterUsage
{
    private readonly SequenceInput?[] inputOf = new SequenceInput?[Slot.Count];
    private readonly Content[] contents = new Content[Slot.Count];

    // Where a register is both a source and a partly kept destination, the source gives the size.
    private static readonly Role[] RolesBySay = [Role.Source, Role.Accumulator, Role.Predicate];

    public RegisterUsage(Step[] steps, ForeignCode[] trailing)
    {
        foreach (var step in steps)
        {
            step.Reloads = Skip(step.Skipped);
            var unsized = Read(step);
            foreach (var view in Dataflow.Writes(step.Instruction))
            {
                Write(view, unsized);
            }
        }

        Skip(trailing);
        Overwritten = Outputs.FindAll(output => contents[output.Slot].Holding != Holding.Result);
        Outputs.RemoveAll(Overwritten.Contains);
    }

    private enum Holding
    {
        GivenValue,
        Result,
        Unknown,
    }

    /// <summary>In the order that the text first reads them.</summary>
    public List<SequenceInput> Inputs { get; } = [];

    /// <summary>In the order of their first write, each as it was last written.</summary>
    public List<RegisterName> Outputs { get; } = [];

    /// <summary>Results that skipped code overwrites, so that their final values are unknown.</summary>
    public List<RegisterName> Overwritten { get; }

    /// <summary>The message for the first read of a value that only skipped code knows.</summary>
    public string? UnknownRead { get; private set; }

    public SequenceInput? InputOf(int slot) => inputOf[slot];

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

    private int[] Skip(ForeignCode[] skipped)
    {
        var reloads = new List<int>();
        foreach (var code in skipped)
        {
            foreach (int slot in code.Writes)
            {
                bool unused = inputOf[slot] is null;
                if (unused && contents[slot].Holding == Holding.Result)
                {
                    reloads.Add(slot);
                }

                contents[slot] = new(unused ? Holding.GivenValue : Holding.Unknown, code, null);
            }
        }

        return [.. reloads];
    }

    /// <summary>Returns the inputs that pass through the step without getting a lane size.</summary>
    private List<SequenceInput> Read(Step step)
    {
        var uses = Dataflow.Reads(step.Instruction);
        foreach (var use in uses)
        {
            Record(step, use);
        }

        var unsized = new List<SequenceInput>();
        foreach (var role in RolesBySay)
        {
            foreach (var use in uses.FindAll(use => use.Role == role))
            {
                Size(step, use, unsized);
            }
        }

        return unsized;
    }

    /// <summary>Gives the lanes of this use to the inputs that the register carries, or else passes them on.</summary>
    private void Size(Step step, RegisterUse use, List<SequenceInput> passedOn)
    {
        var carried = contents[use.View.Slot].Unsized ?? [];
        foreach (var input in carried.FindAll(input => !input.IsSized))
        {
            if (!Dataflow.IsSizeless(step.Form))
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
        var content = contents[slot];
        if (content.Holding == Holding.Unknown)
        {
            UnknownRead ??=
                $"{Prose.Capitalise(step.ToString())}, reads {use.View.Bare}, which is unknown: "
                + $"the skipped {content.Writer} overwrites it after its given value was used. "
                + "Run the part before that line and the part after it separately.";
        }

        if (content.Holding != Holding.GivenValue)
        {
            return;
        }

        if (inputOf[slot] is not { } input)
        {
            input = new(use, step, content.Writer);
            inputOf[slot] = input;
            Inputs.Add(input);
            contents[slot] = content with { Unsized = [input] };
        }

        input.Add(use);
    }

    private void Write(RegisterName view, List<SequenceInput> unsized)
    {
        contents[view.Slot] = new(Holding.Result, null, unsized);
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

    private readonly record struct Content(Holding Holding, ForeignCode? Writer, List<SequenceInput>? Unsized);
}
