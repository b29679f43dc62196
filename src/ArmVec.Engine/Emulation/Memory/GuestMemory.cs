using System.Runtime.InteropServices;
using ArmVec.Linking;

namespace ArmVec.Emulation;

/// <summary>A stretch of addresses that guest code may reach, and the host memory behind it.</summary>
internal sealed unsafe class Region(string name, ulong start, ulong length, byte* data, bool isWritable)
{
    public string Name => name;

    public ulong Start => start;

    public ulong Length => length;

    public byte* Data => data;

    public bool IsWritable => isWritable;

    public ReadOnlySpan<byte> Bytes => new(data, (int)length);

    public bool Holds(ulong address, ulong bytes) => address - start < length && bytes <= length - (address - start);

    public ulong DistanceTo(ulong address) =>
        Holds(address, 1) ? 0 : Math.Min(start - address, address - (start + length));
}

/// <summary>Private copies of all that guest code may reach. Nothing else has an address.</summary>
internal sealed unsafe class GuestMemory : IDisposable
{
    public const ulong StackTop = 0x7fff_0000_0000;

    // Further from everything than this, an address is no overrun but a wrong pointer.
    private const ulong NearBytes = 1 << 30;

    private readonly List<Region> regions = [];
    private readonly Image image;

    public GuestMemory(Image image, GuestData data)
    {
        this.image = image;
        Arguments = [.. data.Blocks.Select(block => Add(block.Name, block.Address, block.Initial))];
        StackPointer = StackTop - (ulong)((data.Stacked.Count + 1) / 2 * 16);
        var stack = Add("the stack", StackTop - Limits.StackBytes, [], Limits.StackBytes);
        var stacked = new Span<ulong>(stack.Data + (StackPointer - stack.Start), (int)(StackTop - StackPointer) / 8);
        data.Stacked.CopyTo(stacked);
        Add("the program's code and constants", Image.Start, image.FixedBytes, isWritable: false);
        Add("the program's data", (ulong)image.WritableStart, image.Writable);
    }

    /// <summary>One for each of the data's blocks.</summary>
    public Region[] Arguments { get; }

    public ulong StackPointer { get; }

    public Region? Find(ulong address, ulong bytes, bool isWrite)
    {
        foreach (var region in regions)
        {
            if (region.Holds(address, bytes) && (region.IsWritable || !isWrite))
            {
                return region;
            }
        }

        return null;
    }

    /// <summary>An address that may be read, as a place in what holds it.</summary>
    public string Describe(ulong address)
    {
        var region = Find(address, 1, isWrite: false)!;
        return Arguments.Contains(region)
            ? Invariant($"byte {address - region.Start} of {region.Name}")
            : $"0x{address:x} in {region.Name}";
    }

    public ArmVecException Fault(ulong address, ulong bytes, bool isWrite)
    {
        string access = $"{(isWrite ? "writes" : "reads")} {Prose.Count((long)Math.Min(bytes, long.MaxValue), "byte")}";
        if (image.MissingAt(address) is { } symbol)
        {
            return new(
                ErrorId.UnknownSymbol,
                $"{access} of {Prose.Quote(symbol)}, which no file defines. Give the file that does."
            );
        }

        return new(ErrorId.MemoryFault, $"{access} {Whereabouts(address, bytes)}");
    }

    public void Dispose()
    {
        regions.ForEach(region => NativeMemory.Free(region.Data));
        regions.Clear();
    }

    private string Whereabouts(ulong address, ulong bytes)
    {
        var nearest = regions
            .Where(region => region.Length > 0 || Arguments.Contains(region))
            .MinBy(region => region.DistanceTo(address))!;
        if (nearest.DistanceTo(address) > NearBytes || (address < Image.Start / 2))
        {
            return $"at address 0x{address:x}, which is near no array. "
                + "Check that the register holds a pointer, and all 64 bits of it.";
        }

        if (nearest.Holds(address, bytes))
        {
            return $"at address 0x{address:x}, in {nearest.Name}, which cannot be written.";
        }

        long offset = (long)(address - nearest.Start);
        ulong past = (ulong)offset + Math.Min(bytes, long.MaxValue) - nearest.Length;
        string distance =
            offset < 0
                ? $"{Prose.Count(-offset, "byte")} before its start"
                : $"{Prose.Count((long)past, "byte")} past its end";
        string advice = Arguments.Contains(nearest) ? " Check the count, or pad the array." : "";
        return Invariant($"at offset {offset} of {nearest.Name}, ")
            + Invariant($"which has {Prose.Count((long)nearest.Length, "byte")}: that is {distance}.{advice}");
    }

    private Region Add(string name, ulong start, byte[] initial, int length = 0, bool isWritable = true)
    {
        length = Math.Max(length, initial.Length);
        byte* data = (byte*)NativeMemory.AllocZeroed((nuint)length);
        initial.CopyTo(new Span<byte>(data, length));
        regions.Add(new(name, start, (ulong)length, data, isWritable));
        return regions[^1];
    }
}
