using ArmVec.Analysis;
using ArmVec.Emulation;

namespace ArmVec;

/// <summary>What a call gave, apart from what it left in its arrays.</summary>
public sealed class CallResult
{
    internal CallResult(CallOutcome outcome, PassedType? known)
    {
        Outcome = outcome;
        Returned = known;
        QC = outcome.Final.QC;
        Exceptions = outcome.Final.Exceptions;
        Return = ReturnValues.Read(known ?? PassedType.Of(ElementType.Int64), outcome.Final)!;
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

    /// <summary>FPSR's exception bits after the call.</summary>
    public FloatExceptions Exceptions { get; }

    /// <summary>The registers after the call: the state that was given, or a new one.</summary>
    public ArmState State => Outcome.State;

    internal CallOutcome Outcome { get; }

    /// <summary>The type of the return value, where the caller or a prototype has given it.</summary>
    internal PassedType? Returned { get; }

    internal FinishedCall Call => Outcome.Finished;

    /// <summary>Goes over the call again.</summary>
    /// <returns>A row for each destination lane of each instruction that ran, made as it is asked for.</returns>
    public IEnumerable<TraceRow> Trace() => TraceRow.Of(Call);

    /// <summary>Goes over the call again, and explains only some of it. That is quick, however long the call.</summary>
    /// <param name="locations">Lines, labels or the locations of a report; null for all.</param>
    /// <param name="executions">Which runs of those lines, from 1; null for all.</param>
    /// <param name="progress">Gets -1 now and then.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The rows, which are of the type <see cref="LineTraceRow"/>.</returns>
    /// <exception cref="ArmVecException">The call has no such line, or no such run.</exception>
    public IEnumerable<TraceRow> TraceAt(
        IEnumerable<string>? locations,
        IEnumerable<long>? executions = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        MachineTrace.Of(
            Call.Call,
            new(Call, Outcome.Entry, locations, executions),
            Cancellable.Of(progress, cancellationToken)
        );

    /// <summary>The return value and the length of the run.</summary>
    public override string ToString() =>
        Invariant($"returned {(object?)Return ?? "nothing"} after {Prose.Count(Steps, "step")}");
}
