namespace ArmVec.Symbolic;

/// <summary>
/// Bounds a result that a few steps make from one value, by trying every such value. The steps of a Barrett or a
/// Montgomery reduction wrap on purpose, so that their own bounds say nothing.
/// </summary>
internal sealed class StepBounds(Deadline deadline)
{
    private const int MostSteps = 12;
    private const int MostValues = 1 << 17;
    private const int MostPartsSeen = 16;

    private readonly Dictionary<string, Interval> byShape = [];

    /// <summary>The same value. Where more is known of it than its parts show, later steps see only that.</summary>
    public Term Carried(Term term)
    {
        if (term.Kind is TermKind.Constant or TermKind.Input or TermKind.Bounded || TwoValues.Of(term) is not null)
        {
            return term;
        }

        var bounds = Exact(term)?.Intersect(term.Bounds) ?? term.Bounds;
        var ofParts = TermBounds.Of(term, Array.ConvertAll(term.Operands, operand => operand.Bounds));
        bool isOpaque = term.Operands.Length > MostPartsSeen || (bounds != ofParts && !term.IsMagnitude);
        return isOpaque ? TermGraph.Bounded(term, bounds) : term;
    }

    private Interval? Exact(Term term)
    {
        var frontier = new Frontier(term, 0);
        while (
            frontier.Passed < MostSteps
            && frontier.Count <= MostPartsSeen + 2
            && frontier.Pass(part => part.Kind != TermKind.Bounded)
        )
        {
            if (
                frontier.HasMet
                && new Abstraction([term], frontier.IsCut).Roots is [var root]
                && new Cone([root]) is { Box: [var values] } cone
                && values.Count <= MostValues
            )
            {
                return Enumerated(cone);
            }
        }

        return null;
    }

    private Interval? Enumerated(Cone cone)
    {
        BigInteger? Highest(Cone whole) =>
            ConeRunner.For(whole).Highest(whole.Box, whole.Root.Bounds.Maximum, deadline)?.Value;
        if (byShape.TryGetValue(cone.Shape, out var known))
        {
            return known;
        }

        if (
            Highest(cone) is not { } highest
            || Highest(new([ArithmeticRules.Scale(cone.Root, -1)])) is not { } negatedLowest
        )
        {
            return null;
        }

        byShape[cone.Shape] = new(-negatedLowest, highest);
        return byShape[cone.Shape];
    }
}
