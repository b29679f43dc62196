using System.Runtime.CompilerServices;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>Keeps a sequence's latest batch plan, since a script's loop mostly changes only the data.</summary>
internal static class LastBatchPlan
{
    private static readonly ConditionalWeakTable<Sequence, BatchPlan> Plans = [];

    /// <summary>The arguments are those of a <see cref="BatchPlan"/>.</summary>
    public static BatchPlan For(Sequence sequence, RegisterName[] streams, RegisterFile constants, RegisterName? output)
    {
        bool fits =
            Plans.TryGetValue(sequence, out var last)
            && last.OutputRegister == output
            && last.Streams.AsSpan().SequenceEqual(streams)
            && AreSame(last.Constants, constants);
        if (fits)
        {
            return last!;
        }

        var plan = new BatchPlan(sequence, streams, constants, output);
        Plans.AddOrUpdate(sequence, plan);
        return plan;
    }

    private static bool AreSame(RegisterFile first, RegisterFile second)
    {
        bool isSame = first.VectorLength == second.VectorLength;
        for (int slot = 0; slot < Slot.Count && isSame; slot++)
        {
            isSame =
                first[slot]?.View == second[slot]?.View
                && first.TypeOf(slot) == second.TypeOf(slot)
                && first.Stored(slot).SequenceEqual(second.Stored(slot));
        }

        return isSame;
    }
}
