using ArmVec.Assembly;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>Instructions to be run in order, and what they need and leave. Safe to share between threads.</summary>
internal sealed class Sequence
{
    public Sequence(IEnumerable<Statement> statements, bool skipUnsupported = false)
        : this(StepList.Of(statements, skipUnsupported)) { }

    public Sequence(StepList list)
    {
        Steps = list.ToSteps();
        Usage = new(Steps, list.Trailing);
        PrefixFindings = PrefixRules.Check(Steps, list.Trailing);
        foreach (var step in Steps)
        {
            NeedsStreaming |= step.Form.Row.Requirement.Check == EnableCheck.StreamingSve;
            SwitchesMode |= step.Form.IsModeSwitch;
            IsAdvSimd &= step.Form.IsAdvSimd;
            SmallestVectorLength = Math.Max(SmallestVectorLength, step.Form.SmallestVectorLength);
        }
    }

    public Step[] Steps { get; }

    public RegisterUsage Usage { get; }

    public List<SequenceFinding> PrefixFindings { get; }

    public bool NeedsStreaming { get; }

    public bool SwitchesMode { get; }

    /// <summary>Every step is, so the vector length does not matter.</summary>
    public bool IsAdvSimd { get; } = true;

    public int SmallestVectorLength { get; } = VectorLengths.Smallest;

    public string Text => field ??= string.Join("; ", Steps.Select(step => step.Instruction.Text));

    /// <summary>The last step that writes a register.</summary>
    public Step LastWriter
    {
        get
        {
            if (Array.FindLast(Steps, step => Dataflow.Writes(step.Instruction).Length > 0) is not { } writer)
            {
                throw ArmVecException.InvalidValue($"{Prose.Quote(Text)} writes no register, so it has no result.");
            }

            return writer;
        }
    }

    public static Sequence Of(IEnumerable<Instruction> instructions) =>
        new(instructions.Select(instruction => new Statement(default, instruction)));

    public static Sequence Parse(string text)
    {
        var steps = new StepList(skipUnsupported: false);
        SourceReader.Read(text, steps.Add);
        return new(steps);
    }

    /// <summary>The last destination, which a batch stores and a comparison compares.</summary>
    public RegisterName[] LastDestination()
    {
        var registers = LastWriter.Form.Destination.Registers(LastWriter.Instruction.Encoding);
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
            var step = Steps.First(step => vectorLength < step.Form.SmallestVectorLength);
            throw SequenceFinding.TooShort(step, vectorLength).ToException();
        }
    }
}
