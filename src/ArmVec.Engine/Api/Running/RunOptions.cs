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

    /// <summary>Gets each warning, such as that of a value that nothing reads.</summary>
    public Action<string>? Warn { get; init; }
}
