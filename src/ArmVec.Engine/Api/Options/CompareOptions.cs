using ArmVec.Registers;

namespace ArmVec;

/// <summary>How two programs are compared.</summary>
public sealed record CompareOptions
{
    /// <summary>
    /// The one vector length to try, in bits; null for that of the whole registers given, else the smallest that will
    /// do.
    /// </summary>
    /// <exception cref="ArmVecException">It is not 128, 256, 512, 1024 or 2048.</exception>
    public int? VectorLength
    {
        get;
        init => field = VectorLengths.Checked(value);
    }

    /// <summary>How many register sets to try where not every input can be; null for the usual number.</summary>
    public long? Cases { get; init; }

    /// <summary>The seed of those sets.</summary>
    public long Seed { get; init; }

    /// <summary>The most threads to use; null for one per processor.</summary>
    public int? MaxThreads { get; init; }

    /// <summary>Limits on inputs. One that has none is free.</summary>
    public IReadOnlyList<InputRange>? Ranges { get; init; }

    /// <summary>
    /// The registers or variables to compare, which both programs write; null for the last destinations.
    /// </summary>
    public IReadOnlyList<string>? OutputRegisters { get; init; }

    /// <summary>
    /// How long the whole comparison may take. With null, a search of every input or of the samples runs to its end,
    /// and a proof gets 10 seconds.
    /// </summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>
    /// <c>Auto</c> or null for the built-in methods and then an SMT solver on the PATH, <c>None</c> for those methods
    /// alone, or the name or path of a solver to use in their place.
    /// </summary>
    public string? Solver { get; init; }

    /// <summary>A file to write the question to, in SMT-LIB; null for none.</summary>
    public string? OutFile { get; init; }

    /// <summary>Whether that file may replace one that exists.</summary>
    public bool Overwrite { get; init; } = true;

    /// <summary>Gets each warning.</summary>
    public Action<string>? Warn { get; init; }
}
