using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Finds what each compared lane depends on, on either side.</summary>
internal static class PairColumns
{
    /// <summary>How to try every input, or null if lanes affect each other.</summary>
    public static LaneColumns? Of(SequencePair pair)
    {
        bool[] free = [.. Slot.All.Select(pair.Space.IsFree)];
        var table = new InfluenceTable();
        LaneFlow Follow(int side) =>
            new(
                pair.Both[side],
                pair.Space.Constants,
                (slot, _) => free[slot],
                table,
                slot => pair.Inputs.Join.HomeOf(side, slot)
            );
        var reference = Follow(0);
        var difference = Follow(1);

        var results = pair.Results[0];
        int laneBytes = results.LaneType.Bytes();
        var lanes = new Influence[results.Lanes];
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            var (register, offset) = Math.DivRem(lane * laneBytes, results.BytesEach);
            var first = reference.Of(results.RegistersOf(0)[register].Slot, offset, laneBytes);
            var second = difference.Of(results.RegistersOf(1)[register].Slot, offset, laneBytes);
            lanes[lane] = table.Combine("pair", [first, second]);
        }

        return LaneColumns.Of(reference, lanes);
    }
}
