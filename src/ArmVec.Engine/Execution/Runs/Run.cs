using System.Runtime.InteropServices;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>One execution of a sequence.</summary>
internal sealed class Run
{
    public Run(IRecording recording, RegisterContent[] results, ulong status)
    {
        Recording = recording;
        QC = (status & StatusRegister.QC) != 0;
        Exceptions = StatusRegister.ExceptionsIn(status);
        Results = Array.ConvertAll(results, content => new Register(content)
        {
            QC = QC,
            Exceptions = Exceptions,
            Origin = recording,
        });
    }

    public IRecording Recording { get; }

    /// <summary>Each register that was written, with its final value.</summary>
    public Register[] Results { get; }

    public bool QC { get; }

    public FloatExceptions Exceptions { get; }

    /// <summary>Runs on a machine that has every feature and is in whichever mode each instruction needs.</summary>
    public static Run Execute(Sequence sequence, RegisterFile initial)
    {
        sequence.EnsureRunnable();
        var pool = RunnerPool.Of(sequence);
        var runner = pool.Rent(initial.VectorLength);
        runner.Execute(initial);
        var results = runner.Results(CollectionsMarshal.AsSpan(sequence.Usage.Outputs), initial);
        ulong status = initial.Status | runner.Status;
        pool.Return(runner);
        return new(new Recording(sequence, initial), results, status);
    }
}
