namespace ArmVec.Execution;

/// <summary>
/// The lanes of a last, partly filled pass that are stored and counted. A lane is padding if all that it takes from some
/// stream is padding. A lane that takes only constants goes as it would if they were streams of the same length. Lanes that
/// take nothing of their own, such as zeroed ones, are kept in the proportion that the pass is filled.
/// </summary>
internal sealed class TailMask
{
    private readonly HashSet<int>[] elements;
    private readonly int[] passBytes = new int[Slot.Count];
    private readonly int filled;
    private readonly int whole;

    public TailMask(BatchPlan plan, int lanesOfFirstStream)
    {
        (filled, whole) = (lanesOfFirstStream, plan.LanesPerPass(0));
        foreach (var view in plan.Sequence.Usage.Inputs.Select(input => input.View).Concat(plan.Streams))
        {
            passBytes[view.Slot] = view.LaneCount(plan.Constants.VectorLength) * view.LaneBytes;
        }

        var flow = new LaneFlow(plan.Sequence, plan.Constants, (slot, offset) =>
            offset < passBytes[slot] && Array.Exists(plan.Streams, view => view.Slot == slot)
        );
        var withConstants = new LaneFlow(plan.Sequence, plan.Constants, (slot, offset) => offset < passBytes[slot]);
        elements = [.. flow.Elements.Zip(withConstants.Elements, (step, full) => Real(step, full).ToHashSet())];
        Influence[] Outputs(LaneFlow of) =>
            [.. Enumerable.Range(0, plan.Output.Lanes).Select(lane => of.Of(plan.Output[lane]))];
        var outputs = Outputs(flow);
        OutputLanes = Real(outputs, Outputs(withConstants));
        LanesReadingPadding = OutputLanes.Count(lane => !Array.TrueForAll(outputs[lane].Inputs, IsData));
    }

    public int[] OutputLanes { get; }

    /// <summary>How many of those take in padding beside real data, as a sum across the vector does.</summary>
    public int LanesReadingPadding { get; }

    public bool Counts(Tally tally, int lane) => elements[tally.Step.Index].Contains(tally.Elements[lane]);

    private bool IsData(int input) =>
        Influence.InputOf(input) is var (slot, offset) && offset * whole < passBytes[slot] * filled;

    private int[] Real(Influence[] fromStreams, Influence[] fromAll)
    {
        var readers = fromAll.SelectMany(lane => lane.Inputs).CountBy(input => input).ToDictionary();
        int[][] own =
        [
            .. fromStreams.Zip(fromAll, (streamed, all) =>
                streamed.Inputs.Length > 0 ? streamed.Inputs : Array.FindAll(all.Inputs, input => readers[input] == 1)
            ),
        ];
        int share = ((own.Count(inputs => inputs.Length == 0) * filled) + whole - 1) / whole;
        return
        [
            .. Enumerable
                .Range(0, own.Length)
                .Where(lane =>
                    own[lane].Length == 0
                        ? share-- > 0
                        : own[lane]
                            .GroupBy(input => Influence.InputOf(input).Slot)
                            .All(register => register.Any(IsData))
                ),
        ];
    }
}
