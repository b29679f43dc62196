namespace ArmVec.Execution;

/// <summary>A register whose value from before the sequence is read.</summary>
internal sealed class SequenceInput(RegisterName view, Role role, Step reader, ForeignCode? loadedBy)
{
    /// <summary>As much of the register as is read, in the lanes of its first sized use.</summary>
    public RegisterName View { get; set; } = view;

    public Role Role { get; set; } = role;

    public Step Reader => reader;

    /// <summary>The skipped code that would have loaded it.</summary>
    public ForeignCode? LoadedBy => loadedBy;

    public int Slot => View.Slot;

    public bool IsRequired => Role == Role.Source || LoadedBy is not null;

    public bool IsSized { get; set; }

    /// <summary>Of a V register, how many bytes are read.</summary>
    public int BytesRead { get; set; }
}

/// <summary>Follows values through a sequence to find what it reads from outside, at which lane size, and what it leaves.</summary>
internal sealed class RegisterUsage
{
    private readonly SequenceInput?[] inputOf = new SequenceInput?[Slot.Count];
    private readonly Content[] contents = new Content[Slot.Count];

    public RegisterUsage(Step[] steps, ForeignCode[] trailing)
    {
        foreach (var step in steps)
        {
            step.Reloads = Skip(step.Skipped);
            var unsized = Read(step);
            foreach (var view in Dataflow.Writes(step.Instruction))
            {
                contents[view.Slot] = new(Holding.Result, null, unsized);
                int known = Outputs.FindIndex(output => output.Slot == view.Slot);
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

        Skip(trailing);
        Overwritten = Outputs.FindAll(output => contents[output.Slot].Holding != Holding.Result);
        Outputs.RemoveAll(Overwritten.Contains);
        foreach (var input in Inputs)
        {
            input.View = input.View with
            {
                Lanes =
                    input.View.Kind == RegisterKind.V
                        ? Math.Max(1, input.BytesRead / input.View.LaneBytes)
                        : input.View.Lanes,
            };
        }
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

    /// <summary>The error for the first read of a value that only skipped code knows.</summary>
    public ArmVecException? UnknownRead { get; private set; }

    public SequenceInput? InputOf(int slot) => inputOf[slot];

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
    private List<SequenceInput>? Read(Step step)
    {
        var uses = Dataflow.Reads(step.Instruction);
        foreach (var use in uses)
        {
            Record(step, use);
        }

        // Where a register is both a source and a partly kept destination, the source gives the size.
        List<SequenceInput>? unsized = null;
        bool sizeless = Dataflow.IsSizeless(step.Form);
        for (var role = Role.Source; role <= Role.Predicate; role++)
        {
            foreach (var use in uses.FindAll(use => use.Role == role))
            {
                foreach (var input in contents[use.View.Slot].Unsized?.FindAll(input => !input.IsSized) ?? [])
                {
                    if (!sizeless)
                    {
                        (input.View, input.IsSized) = (input.View with { LaneBytes = use.View.LaneBytes }, true);
                    }
                    else if (!(unsized ??= []).Contains(input))
                    {
                        unsized.Add(input);
                    }
                }
            }
        }

        return unsized;
    }

    private void Record(Step step, RegisterUse use)
    {
        ref var content = ref contents[use.View.Slot];
        if (content.Holding == Holding.Unknown)
        {
            UnknownRead ??= new(
                ErrorId.MissingRegister,
                $"{Prose.Capitalise(step.ToString())}, reads {use.View.Bare}, which is unknown: the skipped {content.Writer} overwrites it after its given value was used. Run the part before that line and the part after it separately."
            );
        }

        if (content.Holding != Holding.GivenValue)
        {
            return;
        }

        if (inputOf[use.View.Slot] is not { } input)
        {
            Inputs.Add(inputOf[use.View.Slot] = input = new(use.View, use.Role, step, content.Writer));
            content = content with { Unsized = [input] };
        }

        input.Role = use.Role < input.Role ? use.Role : input.Role;
        input.BytesRead = Math.Max(input.BytesRead, use.View.Lanes * use.View.LaneBytes);
        input.View = use.View.Kind switch
        {
            RegisterKind.Z => input.View with { Kind = RegisterKind.Z, Lanes = 0 },
            RegisterKind.X => input.View with { LaneBytes = input.BytesRead },
            _ => input.View,
        };
    }

    private readonly record struct Content(Holding Holding, ForeignCode? Writer, List<SequenceInput>? Unsized);
}
