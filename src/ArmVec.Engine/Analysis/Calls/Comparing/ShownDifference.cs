using ArmVec.Execution;

namespace ArmVec.Analysis;

/// <summary>An element that differs, with those around it and the lines that stored it.</summary>
/// <param name="Part">The reference's output.</param>
/// <param name="Index">The element.</param>
/// <param name="First">The index of the first neighbour.</param>
/// <param name="Neighbours">For each side, the elements from there on.</param>
/// <param name="Locations">For each side, the last line that stored to it; null if none did.</param>
internal sealed record ShownDifference(
    ArgumentPart Part,
    int Index,
    int First,
    Int128[][] Neighbours,
    string?[] Locations
)
{
    private const int NeighbourCount = 8;

    public string Name => Part.NameOf(Index);

    public Int128 ValueOf(int side) => Neighbours[side][Index - First];

    public string TextOf(Int128 element) =>
        Part.Format is { } format ? format.FullText((ulong)element) : Invariant($"{element}");

    /// <summary>Runs the case again, and watches its stores.</summary>
    public static ShownDifference Of(
        CallQuestion question,
        CallCase values,
        OutputPair pair,
        int index,
        Progress? progress
    )
    {
        var type = pair.Reference.Type;
        int first = Math.Max(0, Math.Min(index - (NeighbourCount / 2), pair.Reference.Count - NeighbourCount));
        var shown = new ShownDifference(pair.Reference, index, first, new Int128[2][], new string?[2]);
        foreach (var side in question.Sides)
        {
            var part = pair[side.Number];
            ulong element = part.Address + (ulong)(index * type.Bytes());
            ulong? storer = null;
            void Watch(ulong address, ulong bytes, ulong instruction)
            {
                bool overlaps =
                    part.Slot is null && address < element + (ulong)type.Bytes() && element < address + bytes;
                storer = overlaps ? instruction : storer;
            }

            using var runner = new CaseRunner(side, progress) { WatchStores = Watch };
            runner.Run(values);
            var indexes = Enumerable.Range(first, Math.Min(NeighbourCount, pair.Reference.Count));
            shown.Neighbours[side.Number] =
            [
                .. indexes.Select(at => CaseComparer.ElementAt(runner.BytesOf(part), type, at)),
            ];
            shown.Locations[side.Number] = storer is { } last ? side.Call.Image.LocationOf(last) : null;
        }

        return shown;
    }
}
