using System.Runtime.CompilerServices;
using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Sums one tally over the runs of its instruction, and sets QC.</summary>
internal sealed unsafe class SaturationCounter(Tally tally, Workspace workspace, Cpu cpu)
{
    private readonly ulong* status = cpu.Status;
    private readonly ulong statusBit = tally.Step.Form.IsAdvSimd ? Cpu.QCBit : 0;
    private readonly int elements = tally.Elements.Length;
    private readonly ulong all = LaneBits.Mask(tally.Elements.Length);
    private readonly byte* highFlags = tally.CanSaturate ? workspace.Place(tally.Kernel!.HighFlags!) : null;
    private readonly byte* lowFlags = tally.CanSaturate ? workspace.Place(tally.Kernel!.LowFlags!) : null;
    private long lanes;
    private long high;
    private long low;

    public LaneCounts Counts => new(lanes, high, low);

    public Action Bind() => tally is { CanSaturate: true, Active: null } && elements <= 16 ? CountFew : CountMany;

    /// <summary>The flags are read no wider than they were stored, or the read would have to wait.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountFew()
    {
        ulong highs = all & (elements > 8 ? *(ushort*)highFlags : *highFlags);
        ulong lows = all & (elements > 8 ? *(ushort*)lowFlags : *lowFlags);
        Add(new(elements, BitOperations.PopCount(highs), BitOperations.PopCount(lows)));
    }

    private void CountMany() => Add(tally.Count(workspace, 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(LaneCounts counts)
    {
        lanes += counts.Lanes;
        high += counts.High;
        low += counts.Low;
        *status |= statusBit & (ulong)(-counts.Saturated >> 63);
    }
}
