using ArmVec.Linking;

namespace ArmVec.Symbolic;

/// <summary>
/// Numbers a function's instructions so that every branch goes forward, apart from those back to the start of a loop,
/// and so that each loop stands together. Paths that run in this order meet as early as they can.
/// </summary>
internal sealed class FlowOrder(Image image, ulong entry)
{
    private readonly Dictionary<ulong, List<ulong>> successors = [];
    private readonly Dictionary<ulong, int> places = [];
    private readonly Dictionary<ulong, int> loopEnds = [];
    private int next;

    /// <summary>
    /// A path that has gone back to the start of a loop waits at its end, for the others in that turn.
    /// </summary>
    public int PlaceOf(ulong address, ulong? from = null)
    {
        if (places.Count == 0)
        {
            Number([entry], _ => true, depth: 0);
        }

        int place = places.GetValueOrDefault(address, int.MaxValue);
        bool goesBack = from is { } last && places.GetValueOrDefault(last, -1) >= place;
        return goesBack ? loopEnds.GetValueOrDefault(address, place) : place;
    }

    /// <summary>Notes where a branch through a register has gone. Returns whether that is new.</summary>
    public bool AddBranch(ulong from, ulong to)
    {
        if (After(from).Contains(to))
        {
            return false;
        }

        After(from).Add(to);
        places.Clear();
        loopEnds.Clear();
        return true;
    }

    private List<ulong> After(ulong address)
    {
        if (!successors.TryGetValue(address, out var found))
        {
            found = [.. Successors.Of(image, address)];
            successors[address] = found;
        }

        return found;
    }

    /// <summary>Without its first instruction, a loop falls into parts that are ordered in the same way.</summary>
    private void Number(IEnumerable<ulong> starts, Func<ulong, bool> isInside, int depth)
    {
        foreach (var group in Components.InOrder(starts.Where(isInside), address => After(address).Where(isInside)))
        {
            ulong head = group[0];
            places[head] = next++;
            var body = group.Skip(1).ToHashSet();
            if (depth < Limits.Nesting && body.Count > 0)
            {
                Number(After(head), body.Contains, depth + 1);
            }

            loopEnds[head] = next++;
        }
    }
}
