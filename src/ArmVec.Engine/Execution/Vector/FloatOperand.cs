using System.Runtime.CompilerServices;

namespace ArmVec.Execution;

/// <summary>The vectors of a buffer, which may be one constant.</summary>
internal readonly unsafe struct FloatOperand<TBits>(byte** buffers, PlanBuffer buffer)
    where TBits : unmanaged
{
    private readonly byte* start = buffers[buffer.Id];
    private readonly nuint offsetMask = buffer.OffsetMask;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<TBits> At(nuint offset) => Vector.Load((TBits*)(start + (offset & offsetMask)));
}
