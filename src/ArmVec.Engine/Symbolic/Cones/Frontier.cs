namespace ArmVec.Symbolic;

/// <summary>
/// A cut through a graph that moves down from some terms, newest first, so that nothing is passed twice.
/// </summary>
internal sealed class Frontier
{
    private const int BothSides = 3;

    // For each term on the cut, a bit for each root that leads to it.
    private readonly Dictionary<Term, int> sides = [];
    private readonly HashSet<Term> passed = [];

    public Frontier(Term first, Term second)
    {
        Reach(first, 1);
        Reach(second, 2);
    }

    /// <summary>How many terms lie above it.</summary>
    public int Passed => passed.Count;

    public int Count => sides.Count;

    /// <summary>Some term has been reached in two ways.</summary>
    public bool HasMet { get; private set; }

    public bool IsAtInputs => sides.Keys.All(term => term.Kind == TermKind.Input);

    public bool IsCut(Term term) => !passed.Contains(term);

    /// <summary>Moves past the newest term that only one root leads to. Returns false if there is none.</summary>
    public bool PassUnshared() => Pass(term => sides[term] != BothSides);

    /// <summary>Moves past the newest term that passes a test. Returns false if there is none.</summary>
    public bool Pass(Func<Term, bool> mayPass)
    {
        if (
            sides.Keys.Where(term => term.Kind != TermKind.Input && mayPass(term)).MaxBy(term => term.Id)
            is not { } newest
        )
        {
            return false;
        }

        sides.Remove(newest, out int side);
        passed.Add(newest);
        Array.ForEach(newest.Operands, operand => Reach(operand, side));
        return true;
    }

    private void Reach(Term term, int side)
    {
        if (term.IsConstant || passed.Contains(term))
        {
            return;
        }

        HasMet |= sides.TryGetValue(term, out int earlier);
        sides[term] = earlier | side;
    }
}
