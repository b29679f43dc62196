using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

/// <summary>For each unsigned index in a, the offsets of that lane's bytes. They count modulo 256.</summary>
internal readonly struct ByteOffsets<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x) => Of(x.A);

    [MethodImpl(AggressiveInlining)]
    public static TLanes Of(TLanes indices)
    {
        if (TLanes.Bits == 8)
        {
            return indices;
        }

        var first = (indices << BitOperations.Log2((uint)TLanes.Bits / 8)) & TLanes.Create(0xff);
        var two = first | (first << 8);
        var four = TLanes.Bits >= 32 ? two | (two << 16) : two;
        var eight = TLanes.Bits == 64 ? four | (four << 32) : four;
        return eight | TLanes.Create(0x0706050403020100);
    }
}

/// <summary>
/// The lane of b's 128 bits that the unsigned index in a picks, counted from the shift; c where that lies outside them.
/// </summary>
internal readonly struct LookUpInSegment<TLanes> : IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Apply(in Operands<TLanes> x)
    {
        var index = x.A - TLanes.Create(x.Shift);
        var found = TLanes.ShuffleSegments(x.B, ByteOffsets<TLanes>.Of(index));
        return TLanes.SelectGreater(index, TLanes.Create((128 / TLanes.Bits) - 1), x.C, found);
    }
}
