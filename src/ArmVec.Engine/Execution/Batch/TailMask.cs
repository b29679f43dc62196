using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>
/// The lanes of a last, partly filled pass that are stored and counted. A lane is padding if all that it takes from
/// some stream is padding. A lane that takes only constants goes as it would if they were streams of the same length.
/// Lanes that take nothing of their own, such as zeroed ones, are kept in the proportion that the pass is filled.
/// </summary>
internal sealed class TailMask
{
    private readonly HashSet<int>[] elements;

    // By slot, how many bytes a whole pass reads.
    private readonly int[] passBytes = new int[Slot.Count];
    private readonly int filledLanes;
    private readonly int wholeLanes;

    /// <param name="sequence">The sequence.</param>
    /// <param name="streams">The registers that streams are loaded into.</param>
    /// <param name="constants">The other registers.</param>
    /// <param name="output">The lanes that are stored.</param>
    /// <param name="filledLanes">How many lanes of the first stream the pass has.</param>
    public TailMask(
        Sequence sequence,
        RegisterName[] streams,
        RegisterFile constants,
        LaneGroup output,
        int filledLanes
    )
    {
        this.filledLanes = filledLanes;
        wholeLanes = streams[0].LaneCount(constants.VectorLength);
        foreach (var view in sequence.Usage.Inputs.Select(input => input.View).Concat(streams))
        {
            passBytes[view.Slot] = view.LaneCount(constants.VectorLength) * view.LaneBytes;
        }

        bool IsRead(int slot, int offset) => offset < passBytes[slot];
        bool IsStreamed(int slot, int offset) =>
            IsRead(slot, offset) && Array.Exists(streams, view => view.Slot == slot);

        var fromStreams = new LaneFlow(sequence, constants, IsStreamed);
        var fromAll = new LaneFlow(sequence, constants, IsRead);
        elements =
        [
            .. fromStreams.Elements.Zip(fromAll.Elements, (streamed, all) => RealLanes(streamed, all).ToHashSet()),
        ];

        var outputs = Influences(fromStreams, output);
        OutputLanes = [.. RealLanes(outputs, Influences(fromAll, output))];
        LanesReadingPadding = OutputLanes.Count(lane => !outputs[lane].Inputs.All(IsData));
    }

    public int[] OutputLanes { get; }

    /// <summary>How many of those take in padding beside real data, as a sum across the vector does.</summary>
    public int LanesReadingPadding { get; }

    public bool Counts(Tally tally, int lane) => Counts(tally.Step, tally.Elements[lane]);

    public bool Counts(Step step, int element) => elements[step.Index].Contains(element);

    private static Influence[] Influences(LaneFlow flow, LaneGroup lanes) =>
        [.. Enumerable.Range(0, lanes.Lanes).Select(lane => flow.Of(lanes[lane]))];

    /// <summary>
    /// The inputs that decide each lane: its streamed ones, or else the constant bytes that it alone reads.
    /// </summary>
    private static int[][] OwnInputs(Influence[] fromStreams, Influence[] fromAll)
    {
        var readers = fromAll.SelectMany(lane => lane.Inputs).CountBy(input => input).ToDictionary();
        int[] Unshared(Influence lane) => Array.FindAll(lane.Inputs, input => readers[input] == 1);

        return [.. fromStreams.Zip(fromAll, (streamed, all) => streamed.IsFree ? streamed.Inputs : Unshared(all))];
    }

    private List<int> RealLanes(Influence[] fromStreams, Influence[] fromAll)
    {
        int[][] own = OwnInputs(fromStreams, fromAll);
        int[] ownless = [.. Enumerable.Range(0, own.Length).Where(lane => own[lane].Length == 0)];
        int share = ((ownless.Length * filledLanes) + wholeLanes - 1) / wholeLanes;
        var withData = Enumerable.Range(0, own.Length).Except(ownless).Where(lane => HasDataOfEachRegister(own[lane]));
        return [.. withData.Concat(ownless.Take(share)).Order()];
    }

    private bool HasDataOfEachRegister(int[] inputs) =>
        inputs.GroupBy(input => Influence.InputOf(input).Slot).All(register => register.Any(IsData));

    private bool IsData(int input)
    {
        var (slot, offset) = Influence.InputOf(input);
        return offset * wholeLanes < passBytes[slot] * filledLanes;
    }
}
