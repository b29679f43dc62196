using ArmVec.Registers;

namespace ArmVec.Samples;

/// <summary>Where a file's samples are, and what kind of number each is.</summary>
/// <param name="Offset">The place of the first.</param>
/// <param name="Count">How many there are.</param>
/// <param name="Bytes">The size of each, from 1 to 8.</param>
/// <param name="Signed">They are in two's complement.</param>
/// <param name="BigEndian">Their highest byte comes first.</param>
internal sealed record SampleLayout(long Offset, long Count, int Bytes, bool Signed, bool BigEndian = false)
{
    /// <summary>For an array that is stored column by column, its shape. It is read row by row all the same.</summary>
    public long[]? ColumnMajorShape { get; init; }

    /// <summary>Null for integers.</summary>
    public FloatFormat? Format { get; init; }

    /// <summary>The file has no header, so nothing says what its numbers are.</summary>
    public bool IsRaw { get; init; }

    /// <exception cref="InvalidDataException">The file ends before its samples do.</exception>
    public SampleLayout Within(long fileBytes)
    {
        long present = Math.Max(0, fileBytes - Offset) / Bytes;
        if (present < Count)
        {
            throw new InvalidDataException(
                Invariant($"is cut short: its header promises {Prose.Count(Count, "sample")}, and it has {present:N0}")
            );
        }

        return this;
    }
}
