using ArmVec.Registers;

namespace ArmVec;

/// <summary>How a batch is run.</summary>
public sealed record BatchOptions
{
    /// <summary>
    /// The vector length in bits; null for that of the whole registers given, else the smallest that will do.
    /// </summary>
    /// <exception cref="ArmVecException">It is not 128, 256, 512, 1024 or 2048.</exception>
    public int? VectorLength
    {
        get;
        init => field = VectorLengths.Checked(value);
    }

    /// <summary>The register whose lanes are stored; null for the last destination.</summary>
    public string? OutputRegister { get; init; }

    /// <summary>
    /// The file that the lanes go to, raw and little-endian; null for an array. It is replaced only by a whole result.
    /// </summary>
    public string? OutFile { get; init; }

    /// <summary>The most threads to use; null for one per processor.</summary>
    public int? MaxThreads { get; init; }

    /// <summary>Gets each warning.</summary>
    public Action<string>? Warn { get; init; }
}
