using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ArmVec.Execution;

/// <summary>Where a plan records which of a step's elements were active and which saturated.</summary>
/// <param name="Step">The step.</param>
/// <param name="Wiring">Its wiring.</param>
/// <param name="Elements">The elements, in the order of the flags. A step on a group of registers has a tally for each.</param>
/// <param name="Kernel">The loop that computes them, if they are computed lane by lane.</param>
/// <param name="LaneBytes">The size of the lanes that the loop reads.</param>
internal sealed record Tally(Step Step, Wiring Wiring, int[] Elements, KernelNode? Kernel, int LaneBytes)
{
    /// <summary>Null where all are.</summary>
    public PlanBuffer? Active { get; set; }

    public bool CanSaturate => Kernel?.HighFlags is not null;

    /// <summary>A lane is numbered on through the passes of a block, here and below.</summary>
    public bool IsActive(Workspace workspace, int lane) => Active is null || workspace.Flag(Active, lane);

    public bool IsHigh(Workspace workspace, int lane) =>
        CanSaturate && workspace.Flag(Kernel!.HighFlags!, lane) && IsActive(workspace, lane);

    public bool IsLow(Workspace workspace, int lane) =>
        CanSaturate && workspace.Flag(Kernel!.LowFlags!, lane) && IsActive(workspace, lane);

    /// <summary>Whether any active lane of the first pass saturated.</summary>
    public bool HasSaturated(Workspace workspace)
    {
        for (int word = 0; CanSaturate && word * 64 < Elements.Length; word++)
        {
            ulong flags = workspace.Flags(Kernel!.HighFlags!, 1)[word] | workspace.Flags(Kernel.LowFlags!, 1)[word];
            if (
                (
                    flags
                    & (Active is null ? ulong.MaxValue : workspace.Flags(Active, 1)[word])
                    & LaneBits.Mask(Elements.Length)
                ) != 0
            )
            {
                return true;
            }
        }

        return false;
    }

    public LaneCounts Count(Workspace workspace, int passes)
    {
        int lanes = Elements.Length * passes;
        var active = Active is null ? [] : workspace.Flags(Active, passes);
        return new(
            Active is null ? lanes : CountFlags(active, active, lanes),
            CanSaturate ? CountFlags(workspace.Flags(Kernel!.HighFlags!, passes), active, lanes) : 0,
            CanSaturate ? CountFlags(workspace.Flags(Kernel!.LowFlags!, passes), active, lanes) : 0
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long CountFlags(ReadOnlySpan<ulong> flags, ReadOnlySpan<ulong> active, int lanes)
    {
        active = active.IsEmpty ? flags : active[..flags.Length];
        long count = -BitOperations.PopCount(flags[^1] & active[^1] & ~(ulong.MaxValue >> -lanes));
        int i = 0;
        if (Avx512BW.IsSupported && flags.Length >= Vector512<ulong>.Count)
        {
            // A table lookup counts the ones in each nibble.
            var (ones, nibble) = (
                Vector512.Create(Vector128.Create((byte)0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4)),
                Vector512.Create((byte)15)
            );
            var sums = Vector512<ulong>.Zero;
            for (; i + Vector512<ulong>.Count <= flags.Length; i += Vector512<ulong>.Count)
            {
                var bits = Vector512.LoadUnsafe(in flags[i]) & Vector512.LoadUnsafe(in active[i]);
                sums += Avx512BW
                    .SumAbsoluteDifferences(
                        Avx512BW.Shuffle(ones, bits.AsByte() & nibble)
                            + Avx512BW.Shuffle(ones, (bits >> 4).AsByte() & nibble),
                        default
                    )
                    .AsUInt64();
            }

            count += (long)Vector512.Sum(sums);
        }

        for (; i < flags.Length; i++)
        {
            count += BitOperations.PopCount(flags[i] & active[i]);
        }

        return count;
    }
}

/// <summary>How many lanes were computed and active, and how many of them were clamped in each direction.</summary>
internal readonly record struct LaneCounts(long Lanes, long High, long Low)
{
    public long Saturated => High + Low;

    public static LaneCounts operator +(LaneCounts a, LaneCounts b) =>
        new(a.Lanes + b.Lanes, a.High + b.High, a.Low + b.Low);
}
