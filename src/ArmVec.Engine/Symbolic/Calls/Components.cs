namespace ArmVec.Symbolic;

/// <summary>Finds the strongly connected parts of a graph, by Kosaraju's two searches.</summary>
internal static class Components
{
    /// <summary>
    /// Each part comes before those that it leads to, and starts with the node by which it is entered.
    /// </summary>
    public static List<List<ulong>> InOrder(IEnumerable<ulong> starts, Func<ulong, IEnumerable<ulong>> successors)
    {
        var finished = PostOrder(starts, successors, []);
        var predecessors = finished
            .SelectMany(successors, (from, to) => (from, to))
            .ToLookup(edge => edge.to, edge => edge.from);
        var seen = new HashSet<ulong>();
        var parts = Enumerable.Reverse(finished).Select(node => PostOrder([node], other => predecessors[other], seen));
        return [.. parts.Where(part => part.Count > 0).Select(part => Enumerable.Reverse(part).ToList())];
    }

    // An unrolled function is too long for recursion.
    private static List<ulong> PostOrder(
        IEnumerable<ulong> starts,
        Func<ulong, IEnumerable<ulong>> successors,
        HashSet<ulong> seen
    )
    {
        var order = new List<ulong>();
        var waiting = new Stack<(ulong Node, bool IsDone)>(starts.Select(start => (start, false)));
        while (waiting.TryPop(out var top))
        {
            if (top.IsDone)
            {
                order.Add(top.Node);
            }
            else if (seen.Add(top.Node))
            {
                waiting.Push((top.Node, true));
                foreach (ulong successor in successors(top.Node))
                {
                    waiting.Push((successor, false));
                }
            }
        }

        return order;
    }
}
