namespace ArmVec.Symbolic;

/// <summary>The smallest or largest of some values is the same in whatever order they are taken.</summary>
internal static class Chains
{
    /// <summary>True proves that the terms are always the same. False proves nothing.</summary>
    public static bool Agree(Term a, Term b)
    {
        if (a.Kind != b.Kind)
        {
            return false;
        }

        if (a.IsWrap)
        {
            return a.Number == b.Number && Agree(a.Operands[0], b.Operands[0]);
        }

        return a.Kind is TermKind.Minimum or TermKind.Maximum && Links(a).SetEquals(Links(b));
    }

    private static HashSet<Term> Links(Term chain) =>
        [.. new Cone([chain], term => term.Kind != chain.Kind).Terms.Where(term => term.Kind != chain.Kind)];
}
