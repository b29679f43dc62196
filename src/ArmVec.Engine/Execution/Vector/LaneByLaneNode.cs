using System.Runtime.CompilerServices;

namespace ArmVec.Execution;

/// <summary>Applies a function of numbers to each lane of whole buffers. The lanes' type is unsigned.</summary>
internal sealed unsafe class LaneByLaneNode<TLane, TFunction> : KernelNode
    where TLane : unmanaged, IBinaryInteger<TLane>
    where TFunction : struct, ILaneFunction
{
    private const int LanesPerTurn = 4;

    // A table that is ready before the loop is compiled needs no check in it.
    public LaneByLaneNode() => RuntimeHelpers.RunClassConstructor(typeof(TFunction).TypeHandle);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Run(byte** buffers, int passes)
    {
        byte* first = buffers[Inputs[0].Id];
        byte* second = buffers[Second.Id];
        byte* third = buffers[Third.Id];
        byte* output = buffers[Output.Id];
        nuint maskB = Second.OffsetMask;
        nuint maskC = Third.OffsetMask;
        nuint bytes = (nuint)passes * (nuint)Output.Stride;
        for (nuint i = 0; i < bytes; i += (nuint)(LanesPerTurn * sizeof(TLane)))
        {
            var a = (TLane*)(first + i);
            var b = (TLane*)(second + (i & maskB));
            var c = (TLane*)(third + (i & maskC));
            var target = (TLane*)(output + i);
            target[0] = Of(a[0], b[0], c[0]);
            target[1] = Of(a[1], b[1], c[1]);
            target[2] = Of(a[2], b[2], c[2]);
            target[3] = Of(a[3], b[3], c[3]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLane Of(TLane a, TLane b, TLane c) =>
        TLane.CreateTruncating(
            TFunction.Of(
                ulong.CreateTruncating(a),
                ulong.CreateTruncating(b),
                ulong.CreateTruncating(c),
                8 * sizeof(TLane)
            )
        );
}
