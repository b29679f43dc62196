using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.TestVectors;

/// <summary>Follows each lane of the last destination back through a run, to the lanes that it started from.</summary>
internal sealed class LaneOrigins(Sequence sequence, RegisterFile before)
{
    private const int MostSourcesFollowed = 512;
    private const int SourceColumns = 2;

    private readonly Dictionary<(int Slot, int Offset), LaneInput[]> originsOfByte = [];

    public IEnumerable<LaneVector> Vectors(Action<string>? warn)
    {
        LaneResult[] last = [];
        LaneInput[][] sources = [];
        var steps = new Recording(sequence, before).Replay();
        foreach (var (_, lanes) in steps.Where(done => done.Step.Number <= sequence.LastWriter.Number))
        {
            last = lanes;
            sources = Array.ConvertAll(lanes, OriginsOf);
            foreach (var (lane, origins) in lanes.Zip(sources))
            {
                Remember(lane.Lane, origins);
            }
        }

        foreach (var (index, lane) in last.Index())
        {
            var shown = Shown(sources[index], lane.Lane, warn);
            var previous = before.Read(lane.Lane.View, lane.Lane.Lane, lane.Function.ResultSigned);
            yield return new(sequence, index, shown, previous, lane);
        }
    }

    private static bool AreSameBits(LaneAddress a, LaneAddress b) =>
        a.View.Slot == b.View.Slot && a.Offset == b.Offset && a.View.LaneBytes == b.View.LaneBytes;

    /// <summary>
    /// Of more sources than there are columns, the destination's old lane goes first, since Previous has it.
    /// </summary>
    private static LaneInput[] Shown(LaneInput[] sources, LaneAddress destination, Action<string>? warn)
    {
        if (sources.Length > SourceColumns)
        {
            sources = [.. sources.DistinctBy(input => input.From)];
        }

        if (sources.Length > SourceColumns)
        {
            sources = Array.FindAll(sources, input => !AreSameBits(input.From!.Value, destination));
        }

        if (sources.Length <= SourceColumns)
        {
            return sources;
        }

        warn?.Invoke(
            "A lane has more sources than Source1 and Source2 can hold, so they show only the first lane of "
                + $"the first two registers. {Vocabulary.Current.WholeRows} have every input."
        );
        return [.. sources.DistinctBy(input => input.From!.Value.View.Slot).Take(SourceColumns)];
    }

    private LaneInput[] OriginsOf(LaneResult lane)
    {
        var fromRegisters = Reads(lane).Where(input => input.From is not null);
        return [.. fromRegisters.SelectMany(OriginsOf).Take(MostSourcesFollowed)];
    }

    private LaneInput[] OriginsOf(LaneInput input)
    {
        var source = input.From!.Value;
        return originsOfByte.GetValueOrDefault((source.View.Slot, source.Offset)) ?? [input];
    }

    /// <summary>What Previous shows is left out: the addend, and the lane that a lone instruction keeps.</summary>
    private LaneInput[] Reads(LaneResult lane)
    {
        if (!lane.IsComputed)
        {
            return sequence.Steps.Length > 1 ? lane.Inputs : [];
        }

        var form = lane.Wiring.Form;
        bool addsToDestination = form.Arithmetic.Accumulates && form.Shape.Addend.Operands == "d";
        return addsToDestination ? lane.Inputs[..^1] : lane.Inputs;
    }

    private void Remember(LaneAddress lane, LaneInput[] origins)
    {
        for (int i = 0; i < lane.View.LaneBytes; i++)
        {
            originsOfByte[(lane.View.Slot, lane.Offset + i)] = origins;
        }
    }
}
