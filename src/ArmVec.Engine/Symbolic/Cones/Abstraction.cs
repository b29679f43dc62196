namespace ArmVec.Symbolic;

/// <summary>
/// The top of some terms in a graph of its own, where what lies below a cut is free within its bounds. Leaves that only
/// ever occur in one proportion, as the taps of a filter do, become one unknown. What holds of it holds of the terms.
/// </summary>
internal sealed class Abstraction
{
    private readonly TermGraph graph = new();
    private readonly Cone cone;
    private readonly Term[] made;

    public Abstraction(Term[] roots, Func<Term, bool> isCut)
    {
        cone = new(roots, isCut);
        made = new Term[cone.Count];
        var uses = UsesInSums(roots);
        var groups = cone.LeafPlaces.GroupBy(leaf => uses[leaf] is { } sums ? Proportions(sums) : $"alone {leaf}");
        var weights = new BigInteger[cone.Count];
        foreach (var group in groups)
        {
            Free([.. group], uses, weights);
        }

        for (int place = 0; place < cone.Count; place++)
        {
            made[place] ??= Made(place, weights);
        }

        Roots = Array.ConvertAll(roots, root => made[cone.PlaceOf(root)]);
    }

    public Term[] Roots { get; }

    private static BigInteger Scale(List<(int Sum, BigInteger Factor)> sums) =>
        sums.Aggregate(BigInteger.Zero, (common, use) => BigInteger.GreatestCommonDivisor(common, use.Factor))
        * sums[0].Factor.Sign;

    private static string Proportions(List<(int Sum, BigInteger Factor)> sums)
    {
        var scale = Scale(sums);
        return string.Join(' ', sums.Select(use => $"{use.Sum}:{use.Factor / scale}"));
    }

    /// <summary>For each place, the sums that it is part of; null if anything else uses it.</summary>
    private List<(int Sum, BigInteger Factor)>?[] UsesInSums(Term[] roots)
    {
        var uses = new List<(int, BigInteger)>?[cone.Count];
        foreach (int leaf in cone.LeafPlaces)
        {
            uses[leaf] = roots.Contains(cone.Terms[leaf]) ? null : [];
        }

        foreach (var (place, term) in cone.Terms.Index())
        {
            foreach (var (index, operand) in cone.Operands[place].Index())
            {
                if (term.Kind == TermKind.Sum)
                {
                    uses[operand]?.Add((place, term.Factors[index]));
                }
                else
                {
                    uses[operand] = null;
                }
            }
        }

        return uses;
    }

    /// <summary>
    /// The first leaf of a group stands for all of it, with a weight that its factors are divided by.
    /// </summary>
    private void Free(int[] group, List<(int Sum, BigInteger Factor)>?[] uses, BigInteger[] weights)
    {
        var scales = Array.ConvertAll(group, leaf => uses[leaf] is { } sums ? Scale(sums) : 1);
        var common = scales.Aggregate(BigInteger.GreatestCommonDivisor);
        var bounds = Interval.Of(0);
        foreach (var (leaf, scale) in group.Zip(scales))
        {
            bounds += cone.Terms[leaf].Bounds * (scale / common);
            made[leaf] = 0;
        }

        weights[group[0]] = scales[0] / common;

        // A sum of the group alone may have better bounds than its parts show.
        foreach (
            var (place, factor) in (uses[group[0]] ?? []).Where(use => cone.Operands[use.Sum].Length == group.Length)
        )
        {
            var sum = cone.Terms[place];
            var multiple = factor / weights[group[0]];
            var scaled = sum.Bounds + Interval.Of(-sum.Number);
            bounds = bounds.Intersect(Interval.Around(scaled.Minimum / multiple, scaled.Maximum / multiple));
        }

        made[group[0]] = graph.Input(default, bounds);
    }

    private Term Made(int place, BigInteger[] weights)
    {
        var term = cone.Terms[place];
        int[] operands = cone.Operands[place];
        if (term.Kind != TermKind.Sum)
        {
            return Rebuilding.With(term, Array.ConvertAll(operands, operand => made[operand]));
        }

        var sum = new LinearForm().Add(term.Number);
        foreach (var (operand, factor) in operands.Zip(term.Factors))
        {
            sum.Add(made[operand], weights[operand].IsZero ? factor : factor / weights[operand]);
        }

        return sum.ToTerm();
    }
}
