using System.Runtime.CompilerServices;

namespace ArmVec.Emulation;

/// <summary>
/// One instruction's way into memory. It remembers the last region, since the next access is nearly always there too.
/// It changes itself, so a field that holds one must not be readonly.
/// </summary>
internal unsafe struct MemoryPort(GuestMemory memory, bool isWrite)
{
    private ulong start;
    private ulong length;
    private byte* data;

    /// <summary>Null unless all the bytes may be reached.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* TryAt(ulong address, ulong bytes)
    {
        ulong offset = address - start;
        return offset < length && bytes <= length - offset ? data + offset : Search(address, bytes);
    }

    /// <exception cref="ArmVecException">Some of the bytes may not be reached.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* At(ulong address, ulong bytes)
    {
        byte* place = TryAt(address, bytes);
        if (place is null)
        {
            throw memory.Fault(address, bytes, isWrite);
        }

        return place;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private byte* Search(ulong address, ulong bytes)
    {
        if (memory.Find(address, bytes, isWrite) is not { } region)
        {
            return null;
        }

        start = region.Start;
        length = region.Length;
        data = region.Data;
        return data + (address - start);
    }
}
