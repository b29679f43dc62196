using System.Runtime.CompilerServices;
using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Sums one tally over the runs of its instruction, and sets QC.</summary>
internal sealed unsafe class SaturationCounter(Tally tally, Workspace workspace, Cpu cpu)
{
    private readonly Sum sum = new(
        cpu.Arena.Allocate<LaneCounts>(),
        cpu.Status,
        tally.Step.Form.SetsQC ? StatusRegister.QC : 0
    );

    public LaneCounts Counts => *sum.Total;

    public void Clear() => *sum.Total = default;

    public Action Bind()
    {
        if (tally is not { CanSaturate: true, Active: null, Elements.Length: <= 16 })
        {
            return () => sum.Add(tally.Count(workspace, 1));
        }

        byte* high = workspace.Place(tally.Kernel!.HighFlags!);
        byte* low = workspace.Place(tally.Kernel.LowFlags!);
        return Stage.Of(new CountFew(sum, high, low, tally.Elements.Length));
    }

    private readonly struct Sum(LaneCounts* total, ulong* status, ulong statusBit)
    {
        public LaneCounts* Total => total;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(LaneCounts counts)
        {
            *total += counts;
            *status |= statusBit & (ulong)(-counts.Saturated >> 63);
        }
    }

    /// <summary>The flags are read no wider than they were stored, or the read would have to wait.</summary>
    private readonly struct CountFew(Sum sum, byte* high, byte* low, int elements) : IStage
    {
        private readonly ulong all = LaneBits.Mask(elements);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Run()
        {
            ulong highs = all & (elements > 8 ? *(ushort*)high : *high);
            ulong lows = all & (elements > 8 ? *(ushort*)low : *low);
            sum.Add(new(elements, BitOperations.PopCount(highs), BitOperations.PopCount(lows)));
        }
    }
}
