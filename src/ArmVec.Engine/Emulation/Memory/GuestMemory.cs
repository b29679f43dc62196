using System.Runtime.InteropServices;
using ArmVec.Linking;
using ArmVec.Semantics;

namespace ArmVec.Emulation;

/// <summary>All that guest code may reach, for one run after another. Nothing else has an address.</summary>
internal sealed unsafe class GuestMemory(Image image) : IDisposable
{
    // Further from everything than this, an address is no overrun but a wrong pointer.
    private const ulong NearBytes = 1 << 30;

    private readonly List<Region> regions = [];
    private readonly List<nint> openWindows = [];
    private GuestStack? stack;
    private GuestData? given;
    private Region[] variables = [];

    /// <summary>One for each of the data's blocks.</summary>
    public Region[] Arguments { get; private set; } = [];

    /// <summary>Gets the address and the size of every store, which makes each slower.</summary>
    public Action<ulong, ulong>? WatchStores { get; set; }

    public ulong StackPointer { get; private set; }

    /// <summary>What each segment's data now holds.</summary>
    public byte[][] ProgramData => Array.ConvertAll(variables, region => region.Snapshot());

    /// <param name="data">The arguments.</param>
    /// <param name="programData">What the first segments' data holds. That of the others is as it was linked.</param>
    public void Start(GuestData data, byte[][] programData)
    {
        given = data;
        stack = new(CollectionsMarshal.AsSpan(data.Stacked));
        StackPointer = stack.Pointer;
        Arguments =
        [
            .. data.Blocks.Select(block => new Region(block.Name, block.Address, block.Initial, isWritable: true)),
        ];
        regions.AddRange(Arguments);
        variables =
        [
            .. image.Segments.Select((segment, index) => DataOf(segment, programData.ElementAtOrDefault(index))),
        ];
        regions.Add(stack.Region);
        regions.AddRange(variables);
        foreach (var segment in image.Segments)
        {
            regions.Add(
                new("the program's code and constants", (ulong)segment.Start, segment.FixedBytes, isWritable: false)
            );
        }

        regions.Add(
            new("the thread's stack guard", ThreadBlock.GuardAddress, ThreadBlock.GuardBytes, isWritable: false)
        );
    }

    /// <summary>Gives up all that the run had. Another may then start.</summary>
    public void Dispose()
    {
        CloseWindows();
        regions.Remove(stack!.Region);
        regions.ForEach(region => region.Dispose());
        regions.Clear();
        Arguments = [];
        variables = [];
        given = null;
        stack.Dispose();
    }

    /// <summary>Where some bytes lie in the host.</summary>
    /// <param name="address">The first.</param>
    /// <param name="bytes">How many they are.</param>
    /// <param name="isWrite">Whether they are to be written.</param>
    /// <param name="window">If given, gets the addresses around them for which the same holds.</param>
    /// <exception cref="ArmVecException">Some of them may not be reached.</exception>
    public byte* Open(ulong address, ulong bytes, bool isWrite, Window* window = null)
    {
        if (Find(address, bytes, isWrite) is not { } region)
        {
            throw Fault(address, bytes, isWrite);
        }

        region.IsRead |= !isWrite;
        ulong first = isWrite ? PrepareWrite(region, address) : region.Start;
        if (isWrite && WatchStores is not null)
        {
            WatchStores(address, bytes);
        }
        else if (window is not null)
        {
            if (window->GoodOffsets == 0)
            {
                openWindows.Add((nint)window);
            }

            ulong skipped = first - region.Start;
            *window = new()
            {
                Start = first,
                GoodOffsets = region.Length - skipped - bytes + 1,
                Data = region.Data + skipped,
            };
        }

        return region.Data + (address - region.Start);
    }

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

    /// <summary>Some bytes that may be read, as a place in what holds them.</summary>
    public string Describe(ulong address, int bytes)
    {
        if (given!.ArrayAt(address) is { } array)
        {
            return array.Describe(address, bytes);
        }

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

    private static Region DataOf(Segment segment, byte[]? bytes) =>
        new("the program's data", (ulong)segment.WritableStart, bytes ?? segment.Writable, isWritable: true);

    /// <summary>Returns the first address of the region that may then be written without more ado.</summary>
    private ulong PrepareWrite(Region region, ulong address)
    {
        if (region == stack!.Region)
        {
            stack.NoteWrite(address);
            return stack.LowestWritten;
        }

        if (!region.IsCopy)
        {
            region.Copy();
            CloseWindows();
        }

        return region.Start;
    }

    private void CloseWindows()
    {
        foreach (nint window in openWindows)
        {
            *(Window*)window = default;
        }

        openWindows.Clear();
    }

    private string Whereabouts(ulong address, ulong bytes)
    {
        if (given!.HasLost(address))
        {
            return "in a struct of an earlier call, whose address the program has kept. "
                + "A struct lasts for one call, so give its bytes as an array.";
        }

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
        if (nearest == stack!.Region && offset >= 0)
        {
            long above = (long)(address - StackPointer);
            return Invariant($"at the first SP{above:+0;-0}, in the stack: that is {distance}. ")
                + "The stack ends with the arguments, so check their number and their types.";
        }

        string advice = Arguments.Contains(nearest) ? " Check the count, or pad the array." : "";

        return Invariant($"at offset {offset} of {nearest.Name}, ")
            + Invariant($"which has {Prose.Count((long)nearest.Length, "byte")}: that is {distance}.{advice}");
    }
}
