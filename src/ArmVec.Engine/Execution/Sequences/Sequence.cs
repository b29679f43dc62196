using ArmVec.Assembly;
using ArmVec.InstructionSet;
using ArmVec.Linking;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>Instructions to be run in order, and what they need and leave. Safe to share between threads.</summary>
internal sealed class Sequence
{
    private readonly bool[][]?[] clearedElements = new bool[][]?[VectorLengths.Count];

    public Sequence(IEnumerable<Statement> statements, bool skipUnsupported = false)
        : this(StepList.Of(statements, skipUnsupported)) { }

    public Sequence(StepList list, Signature? signature = null)
        : this(list.ToSteps(), list.Trailing, signature) => Skips = list.Record;

    /// <param name="steps">The steps.</param>
    /// <param name="trailing">The code that was passed over after the last.</param>
    /// <param name="signature">Null for plain assembly.</param>
    public Sequence(Step[] steps, ForeignCode[] trailing, Signature? signature)
    {
        Steps = steps;
        Trailing = trailing;
        Signature = signature;
        Usage = new(steps, trailing);
        Usage.Declare(signature?.Inputs ?? []);
        if (IsTyped)
        {
            Usage.NameLoadedInputs();
        }

        PrefixFindings = PrefixRules.Check(steps, trailing);
        foreach (var step in steps)
        {
            if (step.General is { } word)
            {
                IsVector = false;
                IsAdvSimd &=
                    word.Row.Requirement?.Check
                        is null
                            or EnableCheck.None
                            or EnableCheck.FloatingPoint
                            or EnableCheck.AdvSimd;
                continue;
            }

            ComputesFloats |= step.ComputesFloats;
            NeedsStreaming |= step.Form.Row.Requirement.Check == EnableCheck.StreamingSve;
            SwitchesMode |= step.Form.IsModeSwitch;
            IsAdvSimd &= step.Form.IsAdvSimd;
            SmallestVectorLength = Math.Max(SmallestVectorLength, step.Form.SmallestVectorLength);
        }
    }

    public Step[] Steps { get; }

    /// <summary>Null for plain assembly, whose inputs and results are registers.</summary>
    public Signature? Signature { get; }

    /// <summary>Its results are variables with types.</summary>
    public bool IsTyped => Signature is { IsTyped: true };

    /// <summary>The code and data that its steps have their addresses in; null for straight vector code.</summary>
    public Image? Image { get; init; }

    public RegisterUsage Usage { get; }

    public SkipRecord Skips { get; init; } = new();

    /// <summary>The code that was passed over after the last step.</summary>
    public ForeignCode[] Trailing { get; }

    public List<SequenceFinding> PrefixFindings { get; }

    public bool NeedsStreaming { get; }

    public bool SwitchesMode { get; }

    /// <summary>It has no scalar, memory or branch step. Only then can it be compiled to one plan.</summary>
    public bool IsVector { get; } = true;

    /// <summary>No step depends on the vector length.</summary>
    public bool IsAdvSimd { get; } = true;

    public int SmallestVectorLength { get; } = VectorLengths.Smallest;

    public bool ComputesFloats { get; }

    /// <summary>By slot; null for an input that floating-point arithmetic does not read.</summary>
    public FloatFormat?[] InputFormats => field ??= FindInputFormats();

    public bool Stores => Array.Exists(Steps, step => step.Stores);

    public bool Returns => Steps[^1].General?.Row.Effect is BranchEffect;

    public string Text => field ??= string.Join("; ", Steps.Select(step => step.Instruction.Text));

    /// <summary>The last step that writes a register.</summary>
    public Step LastWriter
    {
        get
        {
            if (Array.FindLast(Steps, step => step.Destination.Length > 0) is not { } writer)
            {
                throw ArmVecException.InvalidValue($"{Prose.Quote(Text)} writes no register, so it has no result.");
            }

            return writer;
        }
    }

    public static Sequence Of(IEnumerable<Instruction> instructions) =>
        new(instructions.Select(instruction => new Statement(default, instruction)));

    /// <summary>
    /// For each step, which of its elements hold no data. <see cref="ClearedLanes"/> says what that means.
    /// </summary>
    public bool[][] ClearedElements(int vectorLength) =>
        clearedElements[VectorLengths.IndexOf(vectorLength)] ??= Array.ConvertAll(
            Steps,
            new ClearedLanes(vectorLength).Run
        );

    /// <summary>Null unless floating-point arithmetic reads an input in these lanes.</summary>
    public FloatFormat? FormatOf(RegisterName input) =>
        InputFormats[input.Slot] is { } format && format.Bits == input.LaneBits ? format : null;

    /// <summary>The last destination, which a batch stores and a comparison compares.</summary>
    public RegisterName[] LastDestination()
    {
        var registers = Signature is { Results: [_, ..] }
            ? Array.ConvertAll(Signature.Results, ViewOf)
            : LastWriter.Destination;
        if (Usage.FirstOverwritten(registers) is { } lost)
        {
            throw new ArmVecException(
                ErrorId.MissingRegister,
                $"Skipped code overwrites {lost.Bare} after {LastWriter}, so the result is unknown. "
                    + "Leave out the lines after that step."
            );
        }

        if (Usage.Skipped?.LaterResult is { } later)
        {
            throw new ArmVecException(
                ErrorId.MissingRegister,
                $"The last result is unknown: the skipped {later} computes it, after {LastWriter}. "
                    + "If that step's result is the one that you want, leave out the lines after it."
            );
        }

        return registers;
    }

    /// <summary>The size of the lanes that a register is read in soon after a step; 0 if it is not.</summary>
    public int NextLaneBytes(Step after, int slot)
    {
        const int Farthest = 256;
        foreach (var step in Steps.Skip(after.Number).Take(Farthest))
        {
            var uses = Dataflow.Reads(step.Instruction).FindAll(use => use.View.Slot == slot);
            if (uses.Count > 0 && !step.IsSizeless)
            {
                return uses[0].View.LaneBytes;
            }

            if (Array.Exists(step.Destination, view => view.Slot == slot) && uses.Count == 0)
            {
                break;
            }
        }

        return 0;
    }

    /// <summary>A register that is written, by its name or by that of the variable that is left in it.</summary>
    /// <exception cref="ArmVecException">The name is neither, or later code overwrites the variable.</exception>
    public RegisterName ResultNamed(string name)
    {
        var outputs = Signature?.Outputs ?? [];
        var variable = Array.Find(outputs, output => output.Name == name)
            ?? Array.Find(outputs, output => output.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (variable is null)
        {
            return RegisterName.Parse(name);
        }

        if (variable is not { OnlyAfterStep: null, Constant: null })
        {
            throw ArmVecException.InvalidValue(
                $"{Prose.Quote(name)} is in no register when the code ends. Make it the last expression."
            );
        }

        return ViewOf(variable);
    }

    /// <summary>The variable that is left in a register in these lanes; null if there is none.</summary>
    public Variable? VariableLeftIn(RegisterName view) =>
        Signature
            ?.Results.Concat(Signature.Outputs)
            .Concat(Signature.Pointers)
            .FirstOrDefault(output => output.OnlyAfterStep is null && output.View == view);

    public ElementType? DeclaredType(RegisterName view) => VariableLeftIn(view)?.ElementType;

    public bool? DeclaredSign(RegisterName view) => VariableLeftIn(view)?.IsSigned;

    private FloatFormat?[] FindInputFormats()
    {
        var formats = ComputesFloats
            ? FloatDataflow.InputFormats(Steps.Select(step => step.Instruction))
            : new FloatFormat?[Slot.Count];
        return Signature?.Declared(formats) ?? formats;
    }

    /// <summary>A predicate's type has no lane size, so it has that of the step that wrote it.</summary>
    private RegisterName ViewOf(Variable output) =>
        output.View.Kind == RegisterKind.P ? Usage.OutputOf(output.View.Slot) ?? output.View : output.View;

    /// <summary>Throws if the sequence cannot run on any machine, whatever its registers hold.</summary>
    public void EnsureRunnable()
    {
        if (PrefixFindings.Count > 0)
        {
            throw PrefixFindings[0].ToException();
        }

        if (Usage.Skipped?.Unknown is { } message)
        {
            throw new ArmVecException(ErrorId.MissingRegister, message);
        }
    }

    /// <summary>Throws if an instruction is undefined at this vector length.</summary>
    public void EnsureLength(int vectorLength)
    {
        if (vectorLength < SmallestVectorLength)
        {
            var step = Steps.First(step => step.HasLanes && vectorLength < step.Form.SmallestVectorLength);
            throw SequenceFinding.TooShort(step, vectorLength).ToException();
        }
    }
}
