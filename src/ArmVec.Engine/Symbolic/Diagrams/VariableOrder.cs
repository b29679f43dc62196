namespace ArmVec.Symbolic;

/// <summary>One bit of one of a cone's leaves.</summary>
internal readonly record struct LeafBit(int Leaf, int Bit);

/// <summary>The order in which a diagram tests the leaves' bits, which decides whether it is small or vast.</summary>
internal static class VariableOrder
{
    /// <summary>A leaf that is never negative needs no variable for its sign.</summary>
    public static int BitsOf(Interval bounds) => bounds.IsNatural ? bounds.Width - 1 : bounds.Width;

    /// <summary>One leaf after another, which suits a chain of narrow lanes.</summary>
    public static LeafBit[] ByLeaf(Cone cone) =>
        [
            .. cone.Box.SelectMany(
                (bounds, leaf) => Enumerable.Range(0, BitsOf(bounds)).Reverse().Select(bit => new LeafBit(leaf, bit))
            ),
        ];

    /// <summary>
    /// Bits that meet in a word stand together, from the highest down. Conditions and shift counts form groups of their
    /// own, which come before the words that they steer.
    /// </summary>
    public static LeafBit[] ByWeight(Cone cone)
    {
        var links = Links(cone);
        var standing = new (int Group, int Weight)?[cone.Count];
        for (int first = cone.Count - 1; first >= 0; first--)
        {
            if (standing[first] is null)
            {
                Spread(first, links, standing);
            }
        }

        (int, int) Rank(LeafBit bit)
        {
            var (group, weight) = standing[cone.LeafPlaces[bit.Leaf]]!.Value;
            return (group, -(weight + bit.Bit));
        }

        return [.. ByLeaf(cone).OrderBy(Rank)];
    }

    private static void Spread(int first, List<(int To, int Shift)>[] links, (int Group, int Weight)?[] standing)
    {
        standing[first] = (first, 0);
        var reached = new Queue<int>([first]);
        while (reached.TryDequeue(out int place))
        {
            foreach (var (next, shift) in links[place].Where(link => standing[link.To] is null))
            {
                standing[next] = (first, standing[place]!.Value.Weight + shift);
                reached.Enqueue(next);
            }
        }
    }

    /// <summary>Between each term and the operands that it takes as words, with how far it moves their bits.</summary>
    private static List<(int To, int Shift)>[] Links(Cone cone)
    {
        var links = cone.Terms.Select(_ => new List<(int To, int Shift)>()).ToArray();
        foreach (var (place, term) in cone.Terms.Index())
        {
            foreach (var (i, operand) in cone.Operands[place].Index())
            {
                bool isCount = i == 1 && term.Kind is TermKind.ShiftLeft or TermKind.ShiftRight;
                if (!isCount && cone.Terms[operand] is { IsConstant: false, IsTruth: false })
                {
                    int shift = ShiftOf(term, i);
                    links[place].Add((operand, shift));
                    links[operand].Add((place, -shift));
                }
            }
        }

        return links;
    }

    private static int ShiftOf(Term term, int operand) =>
        term.Kind == TermKind.Sum ? ArithmeticRules.TrailingZeros(term.Factors[operand]) : -(term.FixedShift ?? 0);
}
