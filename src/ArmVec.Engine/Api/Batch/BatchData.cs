using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec;

/// <summary>The lanes that one register takes, pass after pass, in a batch.</summary>
public sealed class BatchData
{
    private readonly Array? lanes;
    private readonly FileInfo? file;

    /// <summary>Takes lanes from an array.</summary>
    /// <param name="name">The register; null for the first source that has no other value.</param>
    /// <param name="lanes">
    /// An array of the lanes' own kind and width is used in place. Any other is checked and converted.
    /// </param>
    public BatchData(RegisterName? name, Array lanes)
    {
        ArgumentNullException.ThrowIfNull(lanes);
        Name = name;
        this.lanes = lanes;
    }

    /// <summary>Takes lanes from a file, which is read a block at a time.</summary>
    /// <param name="name">The register; null for the first source that has no other value.</param>
    /// <param name="file">WAV, NumPy .npy, binary PGM or PPM, or raw little-endian lanes.</param>
    public BatchData(RegisterName? name, FileInfo file)
    {
        ArgumentNullException.ThrowIfNull(file);
        Name = name;
        this.file = file;
    }

    /// <summary>Whether a file is read as raw lanes, whatever it looks like.</summary>
    public bool IsRaw { get; init; }

    internal RegisterName? Name { get; }

    /// <summary>Takes lanes from an array.</summary>
    /// <param name="name">The register, with a lane size if you like.</param>
    /// <param name="lanes">
    /// An array of the lanes' own kind and width is used in place. Any other is checked and converted.
    /// </param>
    /// <returns>The data.</returns>
    /// <exception cref="ArmVecException">The name is no register's.</exception>
    public static BatchData FromArray(string name, Array lanes) => new(RegisterName.Parse(name), lanes);

    internal BatchColumn ToColumn(RegisterName view, FloatFormat? readAs, SignWatch watch, Progress? progress) =>
        file is null ? new(view, lanes!, watch, progress, readAs) : new(view, file, IsRaw, watch, progress, readAs);
}
