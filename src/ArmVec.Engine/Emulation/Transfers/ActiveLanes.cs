using System.Runtime.CompilerServices;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>
/// Which lanes a load or a store touches: all, those of a predicate, or those that a counter in one stands for.
/// </summary>
internal sealed unsafe class ActiveLanes(Cpu cpu, Transfer transfer)
{
    private readonly byte* predicate = transfer.Governing is { } governing ? cpu.Place(governing.Slot) : null;
    private readonly int vectorBytes = cpu.VectorLength / 8;
    private readonly int laneBytes = transfer.LaneBytes;
    private readonly bool hasCounter = transfer.Effect.HasCounter;

    // The bytes, among eight, that start a lane.
    private readonly ulong laneStarts = ulong.MaxValue / LaneBits.Mask(8 * transfer.LaneBytes);
    private int countedBytes;
    private int counted;
    private bool inverts;

    /// <summary>
    /// Reads the register anew, and returns whether every lane in its first bytes is known to be active.
    /// </summary>
    public bool Refresh(int bytes)
    {
        if (hasCounter)
        {
            ReadCounter();
            return false;
        }

        for (int i = 0; predicate is not null && i < bytes; i += 8)
        {
            if ((*(ulong*)(predicate + i) & laneStarts) != laneStarts)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Includes(int register, int lane)
    {
        if (!hasCounter)
        {
            return predicate is null || predicate[lane * laneBytes] != 0;
        }

        int offset = (register * vectorBytes) + (lane * laneBytes);
        return countedBytes != 0 && offset % countedBytes == 0 && (offset / countedBytes < counted) != inverts;
    }

    /// <summary>
    /// The lowest of bits 0 to 3 that is set gives the lane size, the bits above it the count, and bit 15 inverts.
    /// </summary>
    private void ReadCounter()
    {
        int bits = 0;
        for (int bit = 0; bit < 16; bit++)
        {
            bits |= (predicate[bit] & 1) << bit;
        }

        countedBytes = bits & -bits & 15;
        counted = (bits & ((8 * vectorBytes) - 1)) / (2 * Math.Max(1, countedBytes));
        inverts = bits >= 0x8000;
    }
}
