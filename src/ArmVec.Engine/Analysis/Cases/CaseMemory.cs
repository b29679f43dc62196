using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>
/// Memory in one case, for each side in turn. A byte of free memory takes its value from the cell of the first access
/// that touches it, so two cells that turn out to be one byte never disagree.
/// </summary>
/// <param name="map">What the accesses touch.</param>
/// <param name="cells">The case's free memory.</param>
internal sealed class CaseMemory(MemoryMap map, byte[] cells)
{
    private readonly Dictionary<(MemoryArea Area, long Offset), byte> initial = [];
    private readonly Dictionary<(MemoryArea Area, long Offset), byte>[] stored =
    [
        [],
        [],
    ];
    private readonly HashSet<MemoryArea> loadedFresh = [];

    /// <summary>No two cells with different values have turned out to be one byte.</summary>
    public bool IsConsistent { get; private set; } = true;

    /// <summary>Each element that either side has stored to and that is a result, in order.</summary>
    public IEnumerable<(MemoryArea Area, long Offset)> Results =>
        stored
            .SelectMany(side => side.Keys)
            .Where(place => place.Offset >= place.Area.FirstResult)
            .Select(place => (place.Area, Offset: place.Offset & -place.Area.Element!.Value.Bytes()))
            .Distinct()
            .OrderBy(place => (map.Areas.IndexOf(place.Area), place.Offset));

    public IMemory<Number> Of(int side) => new SideMemory(this, map.Accesses[side], stored[side]);

    /// <summary>What a side leaves in a byte.</summary>
    public byte Final(int side, MemoryArea area, long offset) =>
        stored[side].TryGetValue((area, offset), out byte value) ? value : Initial(area, offset);

    /// <summary>A byte that no access touches is zero.</summary>
    public byte Initial(MemoryArea area, long offset) =>
        area.Known?.ElementAtOrDefault((int)offset) ?? initial.GetValueOrDefault((area, offset));

    /// <summary>The offsets of the bytes that were touched.</summary>
    public long[] Touched(MemoryArea area) =>
        [.. initial.Keys.Where(place => place.Area == area).Select(place => place.Offset)];

    /// <summary>Whether a side has loaded a byte of it that the side had not stored.</summary>
    public bool IsRead(MemoryArea area) => loadedFresh.Contains(area);

    private long Touch(PlacedAccess placed, Access<Number> access)
    {
        long offset = placed.Area.OffsetOf(access.Address.Value);
        foreach (var (i, cell) in placed.Cells.Index())
        {
            initial.TryAdd((placed.Area, offset + i), cells[cell]);
            IsConsistent &= initial[(placed.Area, offset + i)] == cells[cell];
        }

        return offset;
    }

    private sealed class SideMemory(
        CaseMemory memory,
        List<PlacedAccess?> accesses,
        Dictionary<(MemoryArea, long), byte> stored
    ) : IMemory<Number>
    {
        private int made;

        public Number Load(Access<Number> access)
        {
            if (Next(access) is not { } placed)
            {
                return 0;
            }

            long offset = memory.Touch(placed, access);
            ulong value = 0;
            for (int i = 0; i < access.Bytes; i++)
            {
                if (!stored.TryGetValue((placed.Area, offset + i), out byte part))
                {
                    part = memory.Initial(placed.Area, offset + i);
                    memory.loadedFresh.Add(placed.Area);
                }

                value |= (ulong)part << (8 * i);
            }

            return new(value);
        }

        public void Store(Access<Number> access, Number value)
        {
            if (Next(access) is not { } placed)
            {
                return;
            }

            long offset = memory.Touch(placed, access);
            ulong bits = LaneBits.Low(value.Value);
            for (int i = 0; i < access.Bytes; i++)
            {
                stored[(placed.Area, offset + i)] = (byte)(bits >> (8 * i));
            }
        }

        private PlacedAccess? Next(Access<Number> access)
        {
            made++;
            return access.IsActive == 0 ? null : accesses[made - 1];
        }
    }
}
