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
    /// The file that the lanes go to; null for an array. It is CSV or NumPy if it ends in .csv or .npy, and otherwise
    /// raw and little-endian. It is replaced only by a whole result.
    /// </summary>
    public string? OutFile { get; init; }

    /// <summary>Whether that file may replace one that exists.</summary>
    public bool Overwrite { get; init; } = true;

    /// <summary>Leave out the lanes that hold no data, since they are only cleared or never given a value.</summary>
    public bool DataLanes { get; init; }

    /// <summary>Store no lanes, as when only the saturation is wanted.</summary>
    public bool DiscardOutput { get; init; }

    /// <summary>The most threads to use; null for one per processor.</summary>
    public int? MaxThreads { get; init; }

    /// <summary>Gets each warning.</summary>
    public Action<string>? Warn { get; init; }
}
