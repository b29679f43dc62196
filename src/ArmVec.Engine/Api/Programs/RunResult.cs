using ArmVec.Execution;

namespace ArmVec;

/// <summary>What one run gave.</summary>
public sealed class RunResult
{
    private readonly Run run;

    internal RunResult(Run run, IOperands operands)
    {
        this.run = run;
        Registers = new(operands.ResultsOf(run));
    }

    /// <summary>
    /// Each register that was written, with its final value; for intrinsics, each variable that was set.
    /// </summary>
    public ValueList<Register> Registers { get; }

    /// <summary>FPSR.QC after the run.</summary>
    public bool QC => run.QC;

    /// <summary>FPSR's exception bits after the run.</summary>
    public FloatExceptions Exceptions => run.Exceptions;

    internal IRecording Recording => run.Recording;

    /// <summary>Goes over the run again in exact arithmetic.</summary>
    /// <returns>A row for each destination lane of each step, made as it is asked for.</returns>
    public IEnumerable<TraceRow> Trace() => TraceRow.Of(run.Recording);
}
