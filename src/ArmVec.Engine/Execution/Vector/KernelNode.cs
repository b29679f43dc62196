using System.Runtime.CompilerServices;

namespace ArmVec.Execution;

/// <summary>What a kernel's driver needs besides its buffers.</summary>
internal abstract class KernelNode : PlanNode
{
    public KernelChoice Kernel { get; set; }

    public long Lowest { get; set; }

    public long Highest { get; set; }

    public PlanBuffer? HighFlags { get; set; }

    public PlanBuffer? LowFlags { get; set; }
}

/// <summary>The one driver: applies a kernel to whole buffers, and may store its lanes at half their width.</summary>
internal sealed unsafe class KernelNode<TLanes, TKernel, THalving, TSaturating> : KernelNode
    where TLanes : struct, ILanes<TLanes>
    where TKernel : struct, IKernel<TLanes>
    where THalving : struct, IOption
    where TSaturating : struct, IOption
{
    public override void Run(byte** buffers, int passes)
    {
        var (second, third) = (Inputs[Math.Min(1, Inputs.Length - 1)], Inputs[^1]);
        Loop(
            buffers[Inputs[0].Id],
            buffers[Output.Id],
            (nuint)passes * (nuint)Inputs[0].Stride,
            buffers[second.Id],
            second.OffsetMask,
            buffers[third.Id],
            third.OffsetMask,
            buffers[(HighFlags ?? Output).Id],
            buffers[(LowFlags ?? Output).Id],
            Kernel.Shift ?? 0,
            Lowest,
            Highest
        );
    }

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
        var (shift, lowest, highest) = (new UniformShift<TLanes>(count), TLanes.Create(least), TLanes.Create(most));
        nuint size = (nuint)TLanes.Size,
            index = 0,
            i = 0;
        do
        {
            var first = TKernel.Apply(
                new(TLanes.Load(a + i), b + (i & maskB), c + (i & maskC), shift, lowest, highest, high, low, index)
            );
            var second = TKernel.Apply(
                new(
                    TLanes.Load(a + i + size),
                    b + (i & maskB) + size,
                    c + (i & maskC) + size,
                    shift,
                    lowest,
                    highest,
                    high,
                    low,
                    index + 1
                )
            );
            if (TSaturating.IsOn)
            {
                TLanes.StoreSaturated(first, second, target);
                target += size;
            }
            else if (THalving.IsOn)
            {
                TLanes.StoreNarrowed(first, second, target);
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
}
