using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>Where a plan records which of a step's elements were active and which saturated.</summary>
/// <param name="Step">The step.</param>
/// <param name="Wiring">Its wiring.</param>
/// <param name="Elements">
/// The elements, in the order of the flags. A step on a group of registers has a tally for each.
/// </param>
/// <param name="Kernel">The loop that computes them, if they are computed lane by lane.</param>
/// <param name="LaneBytes">The size of the lanes that the loop reads.</param>
internal sealed record Tally(Step Step, Wiring Wiring, int[] Elements, FlaggingNode? Kernel, int LaneBytes)
{
    /// <summary>Null where all are.</summary>
    public PlanBuffer? Active { get; set; }

    /// <summary>For each element, whether it is counted; null where all are. One that is not never saturates.</summary>
    public bool[]? HoldsData { get; set; }

    public bool CountsAll => Active is null && HoldsData is null;

    public bool CanSaturate => Kernel?.HighFlags is not null;

    /// <summary>A lane is numbered on through the passes of a block, here and below.</summary>
    public bool IsActive(Workspace workspace, int lane) =>
        HoldsData?[lane % Elements.Length] != false && (Active is null || workspace.Flag(Active, lane));

    public bool IsHigh(Workspace workspace, int lane) =>
        CanSaturate && workspace.Flag(Kernel!.HighFlags!, lane) && IsActive(workspace, lane);

    public bool IsLow(Workspace workspace, int lane) =>
        CanSaturate && workspace.Flag(Kernel!.LowFlags!, lane) && IsActive(workspace, lane);

    public bool IsSaturated(Workspace workspace, int lane) => IsHigh(workspace, lane) || IsLow(workspace, lane);

    /// <summary>Whether any active lane of the first pass saturated.</summary>
    public bool HasSaturated(Workspace workspace)
    {
        if (!CanSaturate)
        {
            return false;
        }

        var high = workspace.Flags(Kernel!.HighFlags!, 1);
        var low = workspace.Flags(Kernel.LowFlags!, 1);
        for (int word = 0; word < high.Length; word++)
        {
            ulong active = Active is null ? ulong.MaxValue : workspace.Flags(Active, 1)[word];
            ulong saturated = (high[word] | low[word]) & active;
            if ((saturated & LaneBits.Mask(Elements.Length)) != 0)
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
        long computed = CountsAll ? lanes : CountActive(active, passes);
        if (!CanSaturate)
        {
            return new(computed, 0, 0);
        }

        long high = CountFlags(workspace.Flags(Kernel!.HighFlags!, passes), active, lanes);
        long low = CountFlags(workspace.Flags(Kernel.LowFlags!, passes), active, lanes);
        return new(computed, high, low);
    }

    private long CountActive(ReadOnlySpan<ulong> active, int passes)
    {
        int lanes = Elements.Length * passes;
        if (HoldsData is null)
        {
            return CountFlags(active, active, lanes);
        }

        if (Active is null)
        {
            return (long)HoldsData.AsSpan().Count(true) * passes;
        }

        long count = 0;
        for (int lane = 0; lane < lanes; lane++)
        {
            count += HoldsData[lane % Elements.Length] ? (long)(active[lane / 64] >> lane) & 1 : 0;
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long CountFlags(ReadOnlySpan<ulong> flags, ReadOnlySpan<ulong> active, int lanes)
    {
        active = active.IsEmpty ? flags : active[..flags.Length];

        // The last word's bits past the last lane are junk, and are counted with the rest below.
        ulong junk = ~(ulong.MaxValue >> -lanes);
        long count = -BitOperations.PopCount(flags[^1] & active[^1] & junk);
        int i = 0;
        if (Avx512BW.IsSupported && flags.Length >= Vector512<ulong>.Count)
        {
            var onesInNibble = Vector512.Create(Vector128.Create((byte)0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4));
            var nibble = Vector512.Create((byte)15);
            var sums = Vector512<ulong>.Zero;
            for (; i + Vector512<ulong>.Count <= flags.Length; i += Vector512<ulong>.Count)
            {
                var bits = Vector512.LoadUnsafe(in flags[i]) & Vector512.LoadUnsafe(in active[i]);
                var lowOnes = Avx512BW.Shuffle(onesInNibble, bits.AsByte() & nibble);
                var highOnes = Avx512BW.Shuffle(onesInNibble, (bits >> 4).AsByte() & nibble);
                sums += Avx512BW.SumAbsoluteDifferences(lowOnes + highOnes, default).AsUInt64();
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

    public static LaneCounts One(bool high, bool low) => new(1, high ? 1 : 0, low ? 1 : 0);

    public static LaneCounts operator +(LaneCounts a, LaneCounts b) =>
        new(a.Lanes + b.Lanes, a.High + b.High, a.Low + b.Low);
}
