using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

/// <summary>An operation on every lane of a host vector, written once for all lane sizes and vector widths.</summary>
internal interface IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    static abstract TLanes Apply(in Operands<TLanes> x);
}

/// <summary>A choice made by a type argument, so that it costs nothing when the kernel runs.</summary>
internal interface IOption
{
    static abstract bool IsOn { get; }
}

internal readonly struct On : IOption
{
    public static bool IsOn => true;
}

internal readonly struct Off : IOption
{
    public static bool IsOn => false;
}

/// <summary>A shift that is the same in all lanes, in each form that a host may want it in.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct UniformShift<TLanes>(int count)
    where TLanes : struct, ILanes<TLanes>
{
    public readonly int Count = count;
    public readonly TLanes Counts = TLanes.Create(count);

    // Made from the count, or the JIT would make it anew in every turn, with an instruction that waits for the turn before.
    public readonly TLanes AllOnes = TLanes.Create(~(count >> 31));

    // For bytes: the count in every halfword, the bits of a byte that remain, and where its sign ends up.
    public readonly TLanes HalfwordCounts = TLanes.Bits == 8 ? TLanes.CreateHalfwords(count) : default;
    private readonly TLanes keptBits = TLanes.Create(0xff >> count);
    private readonly TLanes signBit = TLanes.Create(0x80 >> count);

    /// <summary>x86 has no shift of bytes, so they are shifted as halfwords, and then masked and given their sign back.</summary>
    [MethodImpl(AggressiveInlining)]
    public TLanes MendBytes(TLanes halfwords) =>
        TLanes.Signed ? ((halfwords & keptBits) ^ signBit) - signBit : halfwords & keptBits;
}

/// <summary>One vector's worth of a kernel's inputs, of which b and c are loaded only if they are used, and the place for its saturation flags.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Operands<TLanes>(
    TLanes a,
    byte* b,
    byte* c,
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

    public TLanes B
    {
        [MethodImpl(AggressiveInlining)]
        get => TLanes.Load(b);
    }

    public TLanes C
    {
        [MethodImpl(AggressiveInlining)]
        get => TLanes.Load(c);
    }

    public int Shift => shift.Count;

    public TLanes AllOnes => shift.AllOnes;

    /// <summary>The range that the loop's result is clamped to. Only a kernel that reports flags may use it, since in a fused loop it is the last kernel's.</summary>
    public TLanes Lowest => lowest;

    /// <inheritdoc cref="Lowest"/>
    public TLanes Highest => highest;

    [MethodImpl(AggressiveInlining)]
    public Operands<TLanes> WithA(TLanes value) => new(value, b, c, shift, lowest, highest, highFlags, lowFlags, index);

    [MethodImpl(AggressiveInlining)]
    public TLanes ShiftedRight(TLanes value) => TLanes.ShiftRight(value, shift);

    /// <summary>Records one bit per lane that was clamped high. A direction that a kernel never reports stays all zero.</summary>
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
            case var lanes:
                // Vectors come in rising order, so the bits above this one's need not be kept.
                nuint first = index * (uint)lanes;
                flags[first / 8] = (byte)(
                    (flags[first / 8] & ((1u << ((int)first & 7)) - 1)) | (bits << ((int)first & 7))
                );
                break;
        }
    }
}
