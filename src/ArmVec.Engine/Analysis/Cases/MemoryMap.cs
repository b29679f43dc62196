using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Memory that overlaps no other: all that lies behind one free pointer, or bytes that are known.</summary>
/// <param name="name">What a user calls it.</param>
/// <param name="address">Where it lies when a case is run.</param>
internal sealed class MemoryArea(string name, ulong address)
{
    public string Name => name;

    public ulong Address => address;

    /// <summary>The slot of the free pointer that it lies behind; null if its bytes are known.</summary>
    public int? Pointer { get; init; }

    /// <summary>What it holds at the start; null if that is free.</summary>
    public byte[]? Known { get; init; }

    /// <summary>The offsets of a program's sections. What lies between them is for a linker to choose.</summary>
    public Interval[] Sections { get; init; } = [];

    /// <summary>It is one side's own code or data.</summary>
    public bool IsProgram { get; init; }

    /// <summary>Other code may have changed it since the program was loaded.</summary>
    public bool IsVariable { get; init; }

    /// <summary>How it is shown: as its pointer's type says, or as it is first used.</summary>
    public ElementType? Element { get; set; }

    /// <summary>Bytes below this offset are no result, since the stack has given them up.</summary>
    public long FirstResult { get; set; } = long.MinValue;

    /// <summary>Addresses count modulo 2^64.</summary>
    public long OffsetOf(BigInteger place) => (long)(LaneBits.Low(place) - address);
}

/// <summary>Where one access of straight code goes, whatever the inputs are.</summary>
/// <param name="Area">The memory.</param>
/// <param name="Group">
/// Accesses of one group lie a constant distance apart. Group 0 is that of the area's start.
/// </param>
/// <param name="Offset">Its distance from the others of its group.</param>
/// <param name="Cells">For each byte of free memory, where a case has its first value.</param>
internal sealed record PlacedAccess(MemoryArea Area, int Group, long Offset, int[] Cells)
{
    /// <summary>Its address comes from that of an instruction.</summary>
    public bool IsRelative { get; init; }
}

/// <summary>
/// What the loads and stores of a question touch. Straight code makes the same accesses in every run, so each is known
/// by its side and its number. Free memory is a list of cells, which a case holds as it holds registers.
/// </summary>
internal sealed class MemoryMap
{
    private readonly List<InputLane> cellOfByte = [];

    public List<MemoryArea> Areas { get; } = [];

    /// <summary>By side. One that is never active is null.</summary>
    public List<PlacedAccess?>[] Accesses { get; } =
    [
        [],
        [],
    ];

    /// <summary>Each is one unknown: a lane of the case's memory.</summary>
    public List<InputLane> Cells { get; } = [];

    /// <summary>The slots of the inputs that say how far from its pointer an access goes.</summary>
    public HashSet<int> Indexes { get; } = [];

    /// <summary>Some side does not leave SP where it found it.</summary>
    public bool MovesStack { get; set; }

    public int Bytes => cellOfByte.Count;

    public MemoryArea? Behind(int slot) => Areas.Find(area => area.Pointer == slot);

    public InputLane CellOf(int position) => cellOfByte[position];

    /// <summary>Returns the position of the new cell's first byte.</summary>
    public int AddCell(int size)
    {
        cellOfByte.AddRange(new InputLane[-Bytes & (size - 1)]);
        Cells.Add(new(new RegisterName(RegisterKind.Z).WithLaneBytes(size), Bytes / size) { Holder = "memory" });
        cellOfByte.AddRange(Enumerable.Repeat(Cells[^1], size));
        return Bytes - size;
    }
}
