using System.Runtime.CompilerServices;

namespace ArmVec.Execution;

/// <summary>A loop that may record which of its lanes were clamped.</summary>
internal abstract class FlaggingNode : PlanNode
{
    public PlanBuffer? HighFlags { get; set; }

    public PlanBuffer? LowFlags { get; set; }
}

/// <summary>What a kernel's driver needs besides its buffers.</summary>
internal abstract class KernelNode : FlaggingNode
{
    public KernelChoice Kernel { get; set; }

    public long Lowest { get; set; }

    public long Highest { get; set; }

    /// <summary>A kernel's b. One that has none is given its a again, which is in the cache.</summary>
    public PlanBuffer Second => Inputs[Kernel.IsUnary ? 0 : Math.Min(1, Inputs.Length - 1)];

    public PlanBuffer Third => Kernel.IsUnary ? Inputs[0] : Inputs[^1];
}

/// <summary>Applies a kernel to whole buffers, and may store its lanes at half their width.</summary>
internal sealed unsafe class KernelNode<TLanes, TKernel, THalving, TSaturating> : KernelNode
    where TLanes : struct, ILanes<TLanes>
    where TKernel : struct, IKernel<TLanes>
    where THalving : struct, IOption
    where TSaturating : struct, IOption
{
    public override void Run(byte** buffers, int passes)
    {
        var second = Second;
        var third = Third;
        Loop(
            a: buffers[Inputs[0].Id],
            target: buffers[Output.Id],
            bytes: (nuint)passes * (nuint)Inputs[0].Stride,
            b: buffers[second.Id],
            maskB: second.OffsetMask,
            c: buffers[third.Id],
            maskC: third.OffsetMask,
            high: buffers[(HighFlags ?? Output).Id],
            low: buffers[(LowFlags ?? Output).Id],
            count: Kernel.Shift ?? 0,
            least: Lowest,
            most: Highest
        );
    }

    public override Action BindOnePass(byte** buffers, Arena arena) =>
        Inputs[0].Stride <= TLanes.Size ? Stage.Of(new OneVector(this, buffers)) : base.BindOnePass(buffers, arena);

    // Optimised from the first call: unoptimised, these generic layers are a hundred times slower. It is apart from Run
    // so that the loop has the processor's registers to itself.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Loop(
        byte* a,
        byte* target,
        nuint bytes,
        byte* b,
        nuint maskB,
        byte* c,
        nuint maskC,
        byte* high,
        byte* low,
        int count,
        long least,
        long most
    )
    {
        var shift = new UniformShift<TLanes>(count);
        var lowest = TLanes.Create(least);
        var highest = TLanes.Create(most);
        nuint size = (nuint)TLanes.Size;
        nuint index = 0;
        nuint i = 0;
        do
        {
            byte* nextB = b + (i & maskB);
            byte* nextC = c + (i & maskC);
            var first = TKernel.Apply(
                new(
                    TLanes.Load(a + i),
                    TLanes.Load(nextB),
                    TLanes.Load(nextC),
                    shift,
                    lowest,
                    highest,
                    high,
                    low,
                    index
                )
            );

            // Kernels of bytes are the longest, and .NET would not inline two of them. A test of types is decided
            // before it tries.
            if (
                typeof(TLanes) == typeof(Lanes512<byte>)
                || typeof(TLanes) == typeof(Lanes512<sbyte>)
                || typeof(TLanes) == typeof(NativeLanes<byte>)
                || typeof(TLanes) == typeof(NativeLanes<sbyte>)
            )
            {
                TLanes.Store(first, target + i);
                index++;
                i += size;
                continue;
            }

            var second = TKernel.Apply(
                new(
                    TLanes.Load(a + i + size),
                    TLanes.Load(nextB + size),
                    TLanes.Load(nextC + size),
                    shift,
                    lowest,
                    highest,
                    high,
                    low,
                    index + 1
                )
            );
            if (THalving.IsOn)
            {
                TLanes.Store(Halved(first, second), target);
                target += size;
            }
            else
            {
                TLanes.Store(first, target + i);
                TLanes.Store(second, target + i + size);
            }

            index += 2;
            i += 2 * size;
        } while (i < bytes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Halved(TLanes first, TLanes second) =>
        TSaturating.IsOn ? TLanes.NarrowSaturating(first, second) : TLanes.Narrow(first, second);

    /// <summary>The same without the loop, for a pass that fits in one host vector.</summary>
    private readonly struct OneVector(KernelNode node, byte** buffers) : IStage
    {
        private readonly byte* a = buffers[node.Inputs[0].Id];
        private readonly byte* b = buffers[node.Second.Id];
        private readonly byte* c = buffers[node.Third.Id];
        private readonly byte* target = buffers[node.Output.Id];
        private readonly byte* high = buffers[(node.HighFlags ?? node.Output).Id];
        private readonly byte* low = buffers[(node.LowFlags ?? node.Output).Id];
        private readonly int count = node.Kernel.Shift ?? 0;
        private readonly long least = node.Lowest;
        private readonly long most = node.Highest;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Run()
        {
            var value = TKernel.Apply(
                new(
                    TLanes.Load(a),
                    TLanes.Load(b),
                    TLanes.Load(c),
                    new(count),
                    TLanes.Create(least),
                    TLanes.Create(most),
                    high,
                    low,
                    0
                )
            );
            TLanes.Store(THalving.IsOn ? Halved(value, value) : value, target);
        }
    }
}
