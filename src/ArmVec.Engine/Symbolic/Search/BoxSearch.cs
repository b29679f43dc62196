namespace ArmVec.Symbolic;

/// <summary>
/// Closes in on a cone's highest value by halving the box of its inputs, always where the bounds promise most.
/// </summary>
internal sealed class BoxSearch(Cone cone, ConeRunner runner)
{
    private const int BoxesBetweenChecks = 32;

    private readonly Interval[] bounds = new Interval[cone.Count];
    private readonly Interval[] operands = new Interval[cone.Operands.Max(places => places.Length)];

    /// <summary>Improves what is known until it is settled, or so many boxes have been halved.</summary>
    public Extreme Improve(Extreme known, int mostBoxes, Deadline deadline)
    {
        // Of equal promise the smallest box goes first, so that the search dives to a point.
        var open = new PriorityQueue<Interval[], (BigInteger Rank, int Order)>();
        open.Enqueue(cone.Box, (-known.Bound, 0));
        for (int halved = 1; open.TryDequeue(out var box, out var priority); halved++)
        {
            known = known.BoundedBy(BigInteger.Max(-priority.Rank, known.Best.Value));
            bool isLate = halved % BoxesBetweenChecks == 0 && deadline.HasPassed();
            if (known.IsSettled || halved > mostBoxes || isLate)
            {
                return known;
            }

            known = known.Reaching(runner.Highest([Array.ConvertAll(box, Middle)]));
            foreach (var half in Halves(box))
            {
                open.Enqueue(half, (-BigInteger.Min(Promise(half), known.Bound), -halved));
            }
        }

        return known.BoundedBy(known.Best.Value);
    }

    private static BigInteger Middle(Interval range) => (range.Minimum + range.Maximum) >> 1;

    /// <summary>None for a point.</summary>
    private static Interval[][] Halves(Interval[] box)
    {
        var (leaf, widest) = box.Index().MaxBy(side => side.Item.Count);
        if (widest.IsSingle)
        {
            return [];
        }

        Interval[] lower = [.. box];
        Interval[] upper = [.. box];
        lower[leaf] = widest with { Maximum = Middle(widest) };
        upper[leaf] = widest with { Minimum = Middle(widest) + 1 };
        return [lower, upper];
    }

    private BigInteger Promise(Interval[] box)
    {
        int leaf = 0;
        for (int place = 0; place < bounds.Length; place++)
        {
            var term = cone.Terms[place];
            int[] places = cone.Operands[place];
            for (int i = 0; i < places.Length; i++)
            {
                operands[i] = bounds[places[i]];
            }

            bool isLeaf = term.Kind == TermKind.Input;
            bounds[place] = isLeaf
                ? box[leaf]
                : TermBounds.Of(term, operands.AsSpan(0, places.Length)).Intersect(term.Bounds);
            leaf += isLeaf ? 1 : 0;
        }

        return bounds[^1].Maximum;
    }
}
