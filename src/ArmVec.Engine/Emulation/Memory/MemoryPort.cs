using System.Runtime.CompilerServices;
using ArmVec.Execution;

namespace ArmVec.Emulation;

/// <summary>
/// One instruction's way into memory, for accesses of one size. It remembers the last region, since the next access is
/// nearly always there too.
/// </summary>
internal readonly unsafe struct MemoryPort(Arena arena, GuestMemory memory, ulong bytes, bool isWrite)
{
    private readonly Window* last = arena.Allocate<Window>();

    /// <summary>A single access, with nothing remembered.</summary>
    /// <exception cref="ArmVecException">Some of the bytes may not be reached.</exception>
    public static byte* Once(GuestMemory memory, ulong address, ulong bytes, bool isWrite)
    {
        Window window;
        return Search(memory, address, bytes, isWrite, &window);
    }

    /// <exception cref="ArmVecException">Some of the bytes may not be reached.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* At(ulong address)
    {
        ulong offset = address - last->Start;
        if (offset >= last->GoodOffsets)
        {
            return Search(memory, address, bytes, isWrite, last);
        }

        return last->Data + offset;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static byte* Search(GuestMemory memory, ulong address, ulong bytes, bool isWrite, Window* found)
    {
        if (memory.Find(address, bytes, isWrite) is not { } region)
        {
            throw memory.Fault(address, bytes, isWrite);
        }

        found->Start = region.Start;
        found->GoodOffsets = region.Length - bytes + 1;
        found->Data = region.Data;
        return region.Data + (address - region.Start);
    }

    private struct Window
    {
        public ulong Start;
        public ulong GoodOffsets;
        public byte* Data;
    }
}
