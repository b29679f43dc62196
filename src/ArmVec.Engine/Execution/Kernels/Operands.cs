using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

/// <summary>One vector's worth of a kernel's inputs, and the place for its saturation flags.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Operands<TLanes>(
    TLanes a,
    TLanes b,
    TLanes c,
    UniformShift<TLanes> shift,
    TLanes lowest,
    TLanes highest,
    byte* highFlags,
    byte* lowFlags,
    nuint index
)
    where TLanes : struct, ILanes<TLanes>
{
    public TLanes A => a;

    public TLanes B => b;

    public TLanes C => c;

    public int Shift => shift.Count;

    public TLanes AllOnes => shift.AllOnes;

    /// <summary>
    /// The range that the loop's result is clamped to. Only a kernel that reports flags may use it, since in a fused
    /// loop it is the last kernel's.
    /// </summary>
    public TLanes Lowest => lowest;

    /// <inheritdoc cref="Lowest"/>
    public TLanes Highest => highest;

    [MethodImpl(AggressiveInlining)]
    public Operands<TLanes> WithA(TLanes value) => new(value, b, c, shift, lowest, highest, highFlags, lowFlags, index);

    [MethodImpl(AggressiveInlining)]
    public TLanes ShiftedRight(TLanes value) => TLanes.ShiftRight(value, shift);

    /// <summary>
    /// Records one bit per lane that was clamped high. A direction that a kernel never reports stays all zero.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public void ReportHigh(ulong lanes) => StoreFlags(highFlags, lanes);

    [MethodImpl(AggressiveInlining)]
    public void ReportLow(ulong lanes) => StoreFlags(lowFlags, lanes);

    [MethodImpl(AggressiveInlining)]
    public void Report(TLanes high, TLanes low)
    {
        ReportHigh(TLanes.MaskBits(high));
        ReportLow(TLanes.MaskBits(low));
    }

    /// <summary>Reports the lanes, and gives them the range's limits.</summary>
    [MethodImpl(AggressiveInlining)]
    public TLanes Saturate(TLanes value, TLanes high, TLanes low)
    {
        Report(high, low);
        return TLanes.Select(high, highest, TLanes.Select(low, lowest, value));
    }

    [MethodImpl(AggressiveInlining)]
    private void StoreFlags(byte* flags, ulong bits)
    {
        switch (TLanes.Size * 8 / TLanes.Bits)
        {
            case 64:
                ((ulong*)flags)[index] = bits;
                break;
            case 32:
                ((uint*)flags)[index] = (uint)bits;
                break;
            case 16:
                ((ushort*)flags)[index] = (ushort)bits;
                break;
            case 8:
                flags[index] = (byte)bits;
                break;
            default:
                // Vectors come in rising order, so the bits above this one's need not be kept.
                nuint first = index * (uint)(TLanes.Size * 8 / TLanes.Bits);
                int position = (int)first & 7;
                uint below = flags[first / 8] & ((1u << position) - 1);
                flags[first / 8] = (byte)(below | (bits << position));
                break;
        }
    }
}
