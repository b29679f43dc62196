using ArmVec.Emulation;

namespace ArmVec;

/// <summary>What a call gave, apart from what it left in its arrays.</summary>
public sealed class CallResult
{
    internal CallResult(CallOutcome outcome, PassedType result)
    {
        Outcome = outcome;
        QC = outcome.Final.QC;
        Return = ReturnValues.Read(result, outcome.Final)!;
    }

    /// <summary>
    /// X0 as a number of the return type, or the value of the prototype's type: a <see cref="Register"/> for a vector,
    /// an array of them for a tuple, and null for void.
    /// </summary>
    public object Return { get; }

    /// <summary>The number of instructions that ran.</summary>
    public long Steps => Call.Steps;

    /// <summary>FPSR.QC after the call.</summary>
    public bool QC { get; }

    /// <summary>The registers after the call: the state that was given, or a new one.</summary>
    public ArmState State => Outcome.State;

    internal CallOutcome Outcome { get; }

    internal FinishedCall Call => Outcome.Finished;

    /// <summary>Goes over the call again.</summary>
    /// <returns>A row for each destination lane of each instruction that ran, made as it is asked for.</returns>
    public IEnumerable<TraceRow> Trace() => TraceRow.Of(Call);

    /// <summary>The return value and the length of the run.</summary>
    public override string ToString() =>
        Invariant($"returned {(object?)Return ?? "nothing"} after {Prose.Count(Steps, "step")}");
}
