namespace ArmVec.Execution;

/// <summary>Finds the lanes of a result that were clamped.</summary>
internal static class SaturationMarks
{
    /// <summary>
    /// Walks back from the last write, so that a lane which is kept or inactive keeps the mark of the step that
    /// computed it.
    /// </summary>
    public static ValueList<int> Of(RegisterName view, Tally[] tallies, Workspace workspace)
    {
        Span<bool> settled = stackalloc bool[view.LaneCount(tallies[0].Wiring.VectorLength)];
        var marked = new List<int>();
        Step? oldest = null;
        for (int t = tallies.Length - 1; t >= 0; t--)
        {
            var tally = tallies[t];
            if (oldest is not null && oldest != tally.Step)
            {
                break;
            }

            var wiring = tally.Wiring;
            int firstLane = (view.Slot - wiring.Destination.Registers[0].Slot) * wiring.Destination.LanesEach;
            if (firstLane < 0 || firstLane >= wiring.Destination.Lanes)
            {
                continue;
            }

            bool hasSameLanes = view.LaneBytes * wiring.LanesFilled == wiring.Destination.LaneBytes;
            if (hasSameLanes)
            {
                Mark(tally, workspace, firstLane, settled, marked);
            }

            bool keepsOlderLanes = wiring.KeepsLanes || wiring.Inactive?.Registers[0].Slot == view.Slot;
            oldest = hasSameLanes && keepsOlderLanes ? null : tally.Step;
        }

        marked.Sort();
        return new([.. marked]);
    }

    /// <summary>
    /// A result that is extended to fill a larger lane covers several of the view's, and lies in the first.
    /// </summary>
    private static void Mark(Tally tally, Workspace workspace, int firstLane, Span<bool> settled, List<int> marked)
    {
        int covered = tally.Wiring.LanesFilled;
        int lanes = Math.Min(settled.Length, covered * tally.Wiring.Destination.LanesEach);
        for (int i = 0; i < tally.Elements.Length; i++)
        {
            int lane = covered * (tally.Wiring.DestinationLane(tally.Elements[i]) - firstLane);
            if (lane < 0 || lane >= lanes || settled[lane] || !tally.IsActive(workspace, i))
            {
                continue;
            }

            settled.Slice(lane, covered).Fill(true);
            if (tally.IsSaturated(workspace, i))
            {
                marked.Add(lane);
            }
        }
    }
}
