namespace ArmVec.Symbolic;

/// <summary>Knows of each term of a growing graph whether some kind of input is among its parts.</summary>
/// <param name="graph">The graph.</param>
/// <param name="isOfKind">Whether an input is of that kind.</param>
internal sealed class TermReach(TermGraph graph, Predicate<Term> isOfKind)
{
    // By place in the graph.
    private readonly List<bool> reached = [];

    public bool Holds(Term term)
    {
        while (reached.Count <= term.Id)
        {
            var next = graph.Terms[reached.Count];
            reached.Add(next.Kind == TermKind.Input ? isOfKind(next) : Array.Exists(next.Operands, Holds));
        }

        return !term.IsConstant && reached[term.Id];
    }
}
