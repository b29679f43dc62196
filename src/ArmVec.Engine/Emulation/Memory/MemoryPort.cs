using System.Runtime.CompilerServices;

namespace ArmVec.Emulation;

/// <summary>
/// One instruction's way into memory, for accesses of one size. It remembers the last region, since the next access is
/// nearly always there too. So it changes itself, and a field that holds one must not be readonly.
/// </summary>
internal unsafe struct MemoryPort(GuestMemory memory, ulong bytes, bool isWrite)
{
    private ulong start;
    private ulong goodOffsets;
    private byte* data;

    /// <exception cref="ArmVecException">Some of the bytes may not be reached.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* At(ulong address)
    {
        ulong offset = address - start;
        if (offset < goodOffsets)
        {
            return data + offset;
        }

        return Search(address);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private byte* Search(ulong address)
    {
        if (memory.Find(address, bytes, isWrite) is not { } region)
        {
            throw memory.Fault(address, bytes, isWrite);
        }

        start = region.Start;
        goodOffsets = region.Length - bytes + 1;
        data = region.Data;
        return data + (address - start);
    }
}
