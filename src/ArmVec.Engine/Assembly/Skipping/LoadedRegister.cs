namespace ArmVec.Assembly;

/// <summary>
/// What a skipped load leaves in one register, when the value that the user gave stands in for memory.
/// </summary>
/// <param name="Slot">The register.</param>
/// <param name="Length">The bytes that it writes, from <see cref="Start"/>; the rest are cleared.</param>
internal sealed record LoadedRegister(int Slot, int Length = LoadedRegister.Whole)
{
    public const int Whole = Registers.VectorLengths.LargestBytes;

    private const int AdvSimdBytes = 16;

    public int Start { get; init; }

    /// <summary>It loads one lane, and the others of the V register stay.</summary>
    public bool KeepsOthers { get; init; }

    public int LaneBytes { get; init; } = 1;

    /// <summary>
    /// The bytes at the top of each lane that are cleared, because the values in memory are narrower.
    /// </summary>
    public int ZeroBytes { get; init; }

    /// <summary>The first so many bytes are repeated throughout.</summary>
    public int Period { get; init; } = Whole;

    /// <summary>Its inactive lanes are cleared.</summary>
    public int? Predicate { get; init; }

    public bool HasCounter { get; init; }

    /// <summary>The register is then the given value, at least as a V register.</summary>
    public bool TakesAll =>
        this is { Start: 0, ZeroBytes: 0, Period: Whole, Predicate: null }
        && Length >= Math.Min(AdvSimdBytes, Registers.Slot.Bytes(Slot, 128));

    /// <summary>The bytes of the whole register. A predicate counts one for each of its bits.</summary>
    public int SizeAt(int vectorLength) => Slot < Registers.Slot.FirstGeneral ? vectorLength / 8 : 8;

    /// <summary>The register's bytes afterwards, before any predicate.</summary>
    public T[] Bytes<T>(int count, Func<int, T> given, Func<int, T> earlier, T zero)
    {
        T ByteAt(int offset)
        {
            if (offset < Start || offset >= Start + Length)
            {
                return KeepsOthers && offset < AdvSimdBytes ? earlier(offset) : zero;
            }

            return offset % LaneBytes < LaneBytes - ZeroBytes ? given(offset % Period) : zero;
        }

        return [.. Enumerable.Range(0, count).Select(ByteAt)];
    }

    /// <summary>
    /// The bit of the predicate that decides a byte. A repeated segment is governed by its first copy.
    /// </summary>
    public int GoverningBit(int offset)
    {
        int governed = Period > LaneBytes ? offset % Period : offset;
        return governed - (governed % LaneBytes);
    }
}
