namespace ArmVec.Symbolic;

/// <summary>A term's value, and the values of a cone's leaves that give it.</summary>
internal sealed record Peak(BigInteger Value, BigInteger[] At)
{
    public static Peak Higher(Peak a, Peak? b) => b is not null && b.Value > a.Value ? b : a;
}

/// <summary>
/// All that some terms are made of, down to the inputs. Where it is cut short, a leaf is free within its bounds, so
/// that what holds of the cone holds of the terms, but what it reaches they may not.
/// </summary>
internal sealed class Cone
{
    private readonly Dictionary<Term, int> places = [];
    private readonly List<Term> terms = [];
    private readonly List<int[]> operands = [];
    private readonly List<int> leaves = [];

    public Cone(ReadOnlySpan<Term> roots, Func<Term, bool>? isCut = null)
    {
        foreach (var root in roots)
        {
            Visit(root, term => term.Kind == TermKind.Input || (!term.IsConstant && isCut?.Invoke(term) == true));
        }

        Leaves = [.. leaves.Select(place => terms[place])];
        Box = Array.ConvertAll(Leaves, leaf => leaf.Bounds);
    }

    /// <summary>Each after its operands, and so the last root last.</summary>
    public IReadOnlyList<Term> Terms => terms;

    /// <summary>The places of each term's operands. A leaf has none.</summary>
    public IReadOnlyList<int[]> Operands => operands;

    public IReadOnlyList<int> LeafPlaces => leaves;

    public Term[] Leaves { get; }

    /// <summary>The bounds of each leaf.</summary>
    public Interval[] Box { get; }

    public int Count => terms.Count;

    public Term Root => terms[^1];

    public bool IsCut => Array.Exists(Leaves, leaf => leaf.Kind != TermKind.Input);

    /// <summary>The values that are computed in trying every case.</summary>
    public BigInteger Work => Box.Aggregate((BigInteger)Count, (work, bounds) => work * bounds.Count);

    /// <summary>It is the same for two cones that compute one function of their leaves in the same way.</summary>
    public string Shape => field ??= Describe();

    public bool Contains(Term term) => places.ContainsKey(term);

    public int PlaceOf(Term term) => places[term];

    // A chain of 20,000 steps is too deep for recursion.
    private void Visit(Term root, Func<Term, bool> isLeaf)
    {
        var path = new Stack<(Term Term, int Next)>([(root, 0)]);
        while (path.TryPop(out var top))
        {
            var (term, next) = top;
            if (next == 0 && places.ContainsKey(term))
            {
                continue;
            }

            if (next == 0 && isLeaf(term))
            {
                leaves.Add(terms.Count);
                Add(term, []);
            }
            else if (next < term.Operands.Length)
            {
                path.Push((term, next + 1));
                path.Push((term.Operands[next], 0));
            }
            else
            {
                Add(term, Array.ConvertAll(term.Operands, PlaceOf));
            }
        }
    }

    private void Add(Term term, int[] operandPlaces)
    {
        places[term] = terms.Count;
        terms.Add(term);
        operands.Add(operandPlaces);
    }

    private string Describe()
    {
        var text = new StringBuilder();
        foreach (var (place, term) in terms.Index())
        {
            text.Append(CultureInfo.InvariantCulture, $"{(int)term.Kind} {term.Number} ");
            text.AppendJoin(',', operands[place]).Append(' ').AppendJoin(',', term.Factors);
            bool hasOwnBounds = operands[place].Length == 0 || term.Kind == TermKind.Bounded;
            text.Append(hasOwnBounds ? $" {term.Bounds};" : ";");
        }

        return text.ToString();
    }
}
