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

    /// <summary>How many register sets to try where not every input can be; null for 262,144.</summary>
    public long? Cases { get; init; }

    /// <summary>The seed of those sets.</summary>
    public long Seed { get; init; }

    /// <summary>The most threads to use; null for one per processor.</summary>
    public int? MaxThreads { get; init; }

    /// <summary>Gets each warning.</summary>
    public Action<string>? Warn { get; init; }
}
