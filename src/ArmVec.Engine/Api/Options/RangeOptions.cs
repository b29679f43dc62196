using ArmVec.Registers;

namespace ArmVec;

/// <summary>How a program's ranges are found.</summary>
public sealed record RangeOptions
{
    /// <summary>In bits; null for that of the whole registers given, else the smallest that will do.</summary>
    /// <exception cref="ArmVecException">It is not 128, 256, 512, 1024 or 2048.</exception>
    public int? VectorLength
    {
        get;
        init => field = VectorLengths.Checked(value);
    }

    /// <summary>How long to search before settling for bounds; null for 10 seconds, or 30 for a function.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>Gets each warning.</summary>
    public Action<string>? Warn { get; init; }
}
