using ArmVec.Semantics;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Runs both sides on terms, and lines up the lanes that are compared.</summary>
internal static class PairTerms
{
    /// <summary>Null if time runs out. With a merger, the second side takes over what it can from the first.</summary>
    public static LanePair[]? Of(SequencePair pair, SymbolicInputs inputs, Deadline deadline, LaneMerger? merger = null)
    {
        SymbolicRun[] runs = [new(inputs, side: 0), new(inputs, side: 1)];
        Action<TermRegisters, LaneAddress>[] visits = merger is null ? [] : [merger.Remember, merger.Merge];
        foreach (var (side, run) in runs.Index())
        {
            foreach (var step in run.Steps())
            {
                if (deadline.HasPassed())
                {
                    return null;
                }

                Array.ForEach(step.Lanes, lane => visits.ElementAtOrDefault(side)?.Invoke(run.Registers, lane));
            }
        }

        return [.. pair.Results.SelectMany(results => Lanes(results, runs)), .. StoredLanes(runs)];
    }

    /// <summary>One of each shape, since lanes that compute the same function of their inputs need one proof.</summary>
    public static LanePair[] Distinct(IEnumerable<LanePair> lanes) =>
        [
            .. lanes.DistinctBy(lane =>
                new Cone([lane.Reference, lane.Difference, lane.Mismatch]).Shape + lane.Cone.Shape
            ),
        ];

    /// <summary>What both sides leave wherever either may have stored, an element at a time.</summary>
    private static IEnumerable<LanePair> StoredLanes(SymbolicRun[] runs)
    {
        static long ElementOf(MemoryByte place) => place.Key.Offset & -place.Key.Area.Element!.Value.Bytes();
        var stored = runs.SelectMany(run => run.Memory.Stored)
            .Where(place => place.IsResult)
            .DistinctBy(place => place.Key);
        foreach (var element in stored.GroupBy(place => place.Key with { Offset = ElementOf(place) }))
        {
            MemoryByte[] bytes = [.. element.OrderBy(place => place.Key.Offset)];
            Term Read(int side) => TermRegisters.Join(Array.ConvertAll(bytes, runs[side].Memory.Read), signed: false);
            yield return new(Read(0), Read(1), 8 * bytes.Length);
        }
    }

    private static IEnumerable<LanePair> Lanes(PairResults results, SymbolicRun[] runs)
    {
        for (int register = 0; register < results.RegisterCount; register++)
        {
            RegisterName[] views = [results.RegistersOf(0)[register], results.RegistersOf(1)[register]];
            int natural = views.Select((view, side) => runs[side].LaneBytesOf(view.Slot)).Max();
            int size = results.IsPredicate ? 1 : Math.Clamp(natural, results.LaneType.Bytes(), results.BytesEach);
            for (int lane = 0; lane < results.BytesEach / size; lane++)
            {
                Term Read(int side) =>
                    results.Extended is { } narrow && narrow.Side == side
                        ? WrapRules.Wrap(
                            runs[side].Registers.Read(new(views[side], 0), narrow.IsSigned),
                            8 * size,
                            signed: false
                        )
                        : runs[side].Registers.Read(new(views[side].WholeIn(size), lane), signed: false);
                yield return new(Read(0), Read(1), 8 * size);
            }
        }
    }
}
