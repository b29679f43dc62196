using System.Runtime.CompilerServices;
using ArmVec.Execution;

namespace ArmVec.Emulation;

/// <summary>The addresses that a port has last found, and where they lie in the host.</summary>
internal unsafe struct Window
{
    public ulong Start;

    /// <summary>An access may begin less than so far from the start.</summary>
    public ulong GoodOffsets;
    public byte* Data;
}

/// <summary>
/// One instruction's way into memory, for accesses of one size. It remembers the last region, since the next access is
/// nearly always there too.
/// </summary>
internal sealed unsafe class MemoryPort(Arena arena, GuestMemory memory, ulong bytes, bool isWrite)
{
    public Window* Last { get; } = arena.Allocate<Window>();

    /// <exception cref="ArmVecException">Some of the bytes may not be reached.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* At(ulong address)
    {
        ulong offset = address - Last->Start;
        return offset < Last->GoodOffsets ? Last->Data + offset : Search(address);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public byte* Search(ulong address) => memory.Open(address, bytes, isWrite, Last);
}
