namespace ArmVec.Symbolic;

/// <summary>
/// The states that have yet to run. The one that is furthest behind goes next, and those at one place merge.
/// </summary>
internal sealed class WaitingStates
{
    private const int MostPaired = 16;

    private readonly SortedDictionary<int[], List<CallState>> byPlace = new(
        Comparer<int[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b))
    );

    // Most code has one path, and needs no order.
    private CallState? only;

    public int Count { get; private set; }

    public static CallState Merged(List<CallState> states)
    {
        states = [.. states.OrderBy(state => state.Path.Depth)];
        while (states.Count > 1)
        {
            // Paths that parted last meet first, so that each choice is on one condition.
            var deepest = states[^1];
            states.RemoveAt(states.Count - 1);
            var partner = states
                .TakeLast(MostPaired)
                .Reverse()
                .MaxBy(state => CallPath.SharedDepth(state.Path, deepest.Path))!;
            states.Remove(partner);
            partner.Merge(deepest);
            states.Insert(states.FindLastIndex(state => state.Path.Depth <= partner.Path.Depth) + 1, partner);
        }

        return states[0];
    }

    public void Add(CallState state)
    {
        Count++;
        if (Count == 1)
        {
            only = state;
            return;
        }

        if (only is not null)
        {
            File(only);
            only = null;
        }

        File(state);
    }

    public CallState Take()
    {
        if (only is { } lone)
        {
            only = null;
            Count = 0;
            return lone;
        }

        var (place, states) = byPlace.First();
        byPlace.Remove(place);
        Count -= states.Count;
        return Merged(states);
    }

    /// <summary>For when a function's order has changed.</summary>
    public void Reorder()
    {
        var states = byPlace.Values.SelectMany(same => same).ToList();
        byPlace.Clear();
        states.ForEach(File);
    }

    /// <summary>After the places in each function comes all else that must be the same for states to merge.</summary>
    private void File(CallState state)
    {
        List<int> place = [state.Frame.Order.PlaceOf(state.Address, state.From)];
        List<int> identity = [-1, state.Modes, (int)state.Address, (int)(state.Address >> 32)];
        for (var frame = state.Frame; frame.Caller is { } caller; frame = caller)
        {
            place.Insert(0, caller.Order.PlaceOf(frame.Site));
            identity.Add((int)frame.Site);
        }

        int[] key = [.. place, .. identity];
        byPlace.TryAdd(key, []);
        byPlace[key].Add(state);
    }
}
