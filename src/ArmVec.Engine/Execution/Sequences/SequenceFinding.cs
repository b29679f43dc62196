using ArmVec.Execution;

namespace ArmVec;

/// <summary>A reason why a sequence would not run.</summary>
public sealed class SequenceFinding
{
    internal SequenceFinding(Step step, ErrorId id, string message, string? rule = null)
    {
        Problem = new(id, message);
        Step = step.Number;
        Rule = rule ?? id.ToString();
        Message = $"{Prose.Capitalise(step.ToString())}, {message}";
    }

    /// <summary>The instruction's position, from 1.</summary>
    public int Step { get; }

    /// <summary>A short name of the rule that is broken.</summary>
    public string Rule { get; }

    /// <summary>The rule in words, and how the instruction breaks it.</summary>
    public string Message { get; }

    /// <summary>The error without its place.</summary>
    internal ArmVecException Problem { get; }

    /// <summary>The same as <see cref="Message"/>.</summary>
    public override string ToString() => Message;

    internal ArmVecException ToException() => new(Problem.Id, Message);

    internal static SequenceFinding TooShort(Step step, int vectorLength) =>
        new(
            step,
            ErrorId.VectorLengthMismatch,
            $"is undefined at a vector length of {vectorLength} bits. "
                + $"It needs {step.Form.SmallestVectorLength} or more."
        );
}
