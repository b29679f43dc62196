using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Finds whether every lane is computed from at most one free lane, and all from one register.</summary>
internal sealed class SoleInput(SymbolicInputs inputs)
{
    private const int None = -1;
    private const int Many = -2;

    // For each term, the one input that it depends on. Predicates, flags and addresses do not count.
    private readonly List<int> sources = [];
    private readonly HashSet<int> slots = [];
    private bool mixesLanes;

    /// <summary>That register, or null.</summary>
    public int? Slot => !mixesLanes && slots.Count == 1 ? slots.Single() : null;

    public void Add(Term lane)
    {
        int source = SourceOf(lane);
        mixesLanes |= source == Many;
        if (source >= 0)
        {
            slots.Add(inputs.Graph.Terms[source].Lane.View.Slot);
        }
    }

    private static int Joined(int a, int b)
    {
        if (a == None || b == None)
        {
            return a == None ? b : a;
        }

        return a == b ? a : Many;
    }

    private int SourceOfInput(Term input)
    {
        if (input.Lane.View.Kind is RegisterKind.P or RegisterKind.Nzcv || inputs.IsAddress(input))
        {
            return None;
        }

        return input.Lane.Holder is null ? input.Id : Many;
    }

    private int SourceOf(Term term)
    {
        while (sources.Count <= term.Id)
        {
            var next = inputs.Graph.Terms[sources.Count];
            sources.Add(
                next.Kind == TermKind.Input
                    ? SourceOfInput(next)
                    : next.Operands.Select(SourceOf).Aggregate(None, Joined)
            );
        }

        return term.IsConstant ? None : sources[term.Id];
    }
}
