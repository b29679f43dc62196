using ArmVec.Emulation;
using ArmVec.Registers;

namespace ArmVec;

/// <summary>How a program is run.</summary>
public sealed record RunOptions
{
    /// <summary>
    /// The vector length in bits; null for that of the state or of the whole registers given, else the smallest that
    /// will do.
    /// </summary>
    /// <exception cref="ArmVecException">It is not 128, 256, 512, 1024 or 2048.</exception>
    public int? VectorLength
    {
        get;
        init => field = VectorLengths.Checked(value);
    }

    /// <summary>
    /// The machine to run on, which keeps the results. Without one, every feature is there and nothing traps.
    /// </summary>
    public ArmState? State { get; init; }

    /// <summary>Whether FPSR.QC is set before the run.</summary>
    public bool QC { get; init; }

    /// <summary>The exception bits of FPSR that are set before the run.</summary>
    public FloatExceptions Exceptions { get; init; }

    /// <summary>Gets each warning, such as that of a value that nothing reads.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>
    /// The most instructions that code with branches may run. By default that is 50 million for a function and 10
    /// million otherwise, halved for each doubling of the vector length past 256 bits.
    /// </summary>
    /// <exception cref="ArmVecException">It is less than 1.</exception>
    public long? MaxSteps
    {
        get;
        init => field = CheckedSteps(value);
    }

    /// <summary>
    /// Leaves the arrays that the code stores to as they were, for a run that is only to be explained.
    /// </summary>
    public bool KeepArrays { get; init; }

    internal RunSettings Settings =>
        new(State, VectorLength, MaxSteps, Warn) { Status = Status, KeepsArrays = KeepArrays };

    internal ulong Status => (QC ? StatusRegister.QC : 0) | ((ulong)Exceptions & StatusRegister.ExceptionBits);

    private static long? CheckedSteps(long? steps)
    {
        if (steps < 1)
        {
            throw ArmVecException.InvalidValue(
                Invariant($"{Prose.Capitalise(Vocabulary.Current.MaxSteps)} must be at least 1, not {steps}.")
            );
        }

        return steps;
    }
}
