using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>What two sides make of one case.</summary>
/// <param name="pair">The sides.</param>
/// <param name="after">The registers that each leaves.</param>
/// <param name="memory">Their memory.</param>
internal sealed class PairOutcome(SequencePair pair, RegisterFile[] after, CaseMemory memory)
{
    private const int ShownBytes = 16;

    public CaseMemory Memory => memory;

    public RegisterFile[] After => after;

    /// <summary>The largest distance between two lanes of the results; 0 if all are the same.</summary>
    public ulong Distance =>
        Math.Max(
            RegisterPairs().Select(DistanceOf).DefaultIfEmpty().Max(),
            memory.Results.Select(DistanceOf).DefaultIfEmpty().Max()
        );

    /// <summary>The first registers, one of each side, that differ; null if only memory does.</summary>
    public RegisterName[]? DifferingRegisters =>
        RegisterPairs()
            .Where(registers => DistanceOf(registers) > 0)
            .Select(registers => registers.Views)
            .FirstOrDefault();

    /// <summary>
    /// What a side leaves in memory from the first element that differs, and how that place is written.
    /// </summary>
    public (string Name, RegisterContent Content) DifferingMemory(int side)
    {
        var (area, offset) = memory.Results.First(place => DistanceOf(place) > 0);
        var element = area.Element!.Value;
        int size = element.Bytes();
        var stored = memory.Results.ToHashSet();
        int lanes = Enumerable
            .Range(0, ShownBytes / size)
            .TakeWhile(lane => stored.Contains((area, offset + (lane * size))))
            .Count();
        byte[] bits = FinalBytes(side, area, offset, lanes * size);
        Array.Resize(ref bits, ShownBytes);
        string start = area.Pointer is null ? $"the start of {area.Name}" : area.Name;
        string name = Invariant($"memory at {start} {(offset < 0 ? '-' : '+')} {Int128.Abs(offset)} bytes");
        return (name, new(new(RegisterKind.V, RegisterName.Unnamed, size, lanes), bits, element.IsSigned()));
    }

    private static ulong DistanceOf(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second, ElementType type)
    {
        int size = type.Bytes();
        ulong largest = 0;
        for (int lane = 0; lane < first.Length / size; lane++)
        {
            var a = LaneBits.Number(LaneBits.Read(first, size, lane), 8 * size, type.IsSigned());
            var b = LaneBits.Number(LaneBits.Read(second, size, lane), 8 * size, type.IsSigned());
            largest = Math.Max(largest, (ulong)Int128.Abs(a - b));
        }

        return largest;
    }

    private IEnumerable<(PairResults Results, RegisterName[] Views)> RegisterPairs() =>
        pair.Results.SelectMany(results =>
            results.RegistersOf(0).Zip(results.RegistersOf(1), (a, b) => (results, new[] { a, b }))
        );

    private ulong DistanceOf((PairResults Results, RegisterName[] Views) registers)
    {
        var (results, views) = registers;
        int length = results.IsPredicate ? results.BytesEach / 8 : results.BytesEach;
        byte[][] sides = [.. views.Select((view, side) => after[side].Read(view.Slot)[..length].ToArray())];
        if (results.Extended is { } narrow)
        {
            byte[] bytes = sides[narrow.Side];
            LaneBits.Write(
                bytes,
                length,
                0,
                (ulong)LaneBits.Number(LaneBits.Read(bytes, narrow.Bytes, 0), 8 * narrow.Bytes, narrow.IsSigned)
            );
        }

        if (results.Format is { } format)
        {
            Array.ForEach(sides, bytes => PutInOrder(bytes, format));
        }

        ulong distance = DistanceOf(sides[0], sides[1], results.LaneType);
        return results.IsPredicate ? Math.Min(1, distance) : distance;
    }

    private void PutInOrder(byte[] lanes, FloatFormat format)
    {
        int size = format.Bits / 8;
        for (int lane = 0; lane < lanes.Length / size; lane++)
        {
            ulong bits = LaneBits.Read(lanes, size, lane);
            bits = pair.IgnoresNaNs && format.IsNaN(bits) ? LaneBits.Mask(format.Bits) : bits;
            LaneBits.Write(lanes, size, lane, (ulong)format.OrderOf(bits));
        }
    }

    private ulong DistanceOf((MemoryArea Area, long Offset) place)
    {
        var element = place.Area.Element!.Value;
        return DistanceOf(
            FinalBytes(0, place.Area, place.Offset, element.Bytes()),
            FinalBytes(1, place.Area, place.Offset, element.Bytes()),
            element
        );
    }

    private byte[] FinalBytes(int side, MemoryArea area, long offset, int count) =>
        [.. Enumerable.Range(0, count).Select(i => memory.Final(side, area, offset + i))];
}
