namespace ArmVec.Symbolic;

/// <summary>Settles whether the many results of two functions are the same for all inputs.</summary>
/// <param name="signatures">Suggest which terms are equal.</param>
/// <param name="isDifference">Tries some inputs on the real code, and says whether that has settled it.</param>
/// <param name="deadline">When to give up.</param>
internal sealed class ManyLanesProver(
    Signatures signatures,
    Func<Dictionary<Term, BigInteger>, bool> isDifference,
    Deadline deadline
)
{
    private const int LargestShaped = 4000;
    private const int MostTriedWhole = 8;
    private const double ShareOfWhole = 0.15;

    private readonly HashSet<string> provedShapes = [];
    private bool hasDifference;

    public string Method => Local.Method;

    private LocalProver Local => field ??= new(deadline) { Distinguished = Try };

    /// <summary>Returns the pairs that are not proved the same, each with its first place in the list.</summary>
    public List<(int Place, LanePair Pair)> Settle(IEnumerable<LanePair> pairs)
    {
        var open = pairs
            .Index()
            .Where(entry => entry.Item.Reference != entry.Item.Difference)
            .DistinctBy(entry => (entry.Item.Reference, entry.Item.Difference))
            .ToList();

        // The second pass gains from the bounds that the first has found.
        for (int pass = 0; pass < 3 && open.Count > 0 && !IsOver(); pass++)
        {
            if (pass == 2)
            {
                Local.RaiseEffort();
            }

            open = Swept(open);

            open = pass == 0 ? open : TriedWhole(open);
        }

        return open;
    }

    private bool IsOver() => hasDifference || deadline.HasPassed();

    private void Try(Dictionary<Term, BigInteger> inputs) => hasDifference = hasDifference || isDifference(inputs);

    /// <summary>Null for a pair that is too large to be worth describing.</summary>
    private static string? ShapeOf(LanePair pair)
    {
        int seen = 0;
        var cone = new Cone([pair.Reference, pair.Difference], _ => seen++ > LargestShaped);
        return cone.IsCut
            ? null
            : Invariant($"{cone.PlaceOf(pair.Reference)} {cone.PlaceOf(pair.Difference)} {cone.Shape}");
    }

    private List<(int, LanePair)> Swept(List<(int Place, LanePair Pair)> pairs)
    {
        var references = new Cone([.. pairs.Select(entry => entry.Pair.Reference)]);
        var differences = new Cone([.. pairs.Select(entry => entry.Pair.Difference)]);
        var sweeper = new Sweeper(
            term => references.Contains(term) && differences.Contains(term),
            signatures,
            Local,
            deadline
        );
        var open = new List<(int, LanePair)>();
        foreach (var (place, pair) in pairs)
        {
            string? shape = IsOver() ? null : ShapeOf(pair);
            if (shape is not null && provedShapes.Contains(shape))
            {
                continue;
            }

            var swept = IsOver()
                ? pair
                : new(sweeper.Sweep(pair.Reference, 0), sweeper.Sweep(pair.Difference, 1), pair.Bits);
            if (swept.Reference != swept.Difference)
            {
                open.Add((place, swept));
            }
            else if (shape is not null)
            {
                provedShapes.Add(shape);
            }
        }

        return open;
    }

    /// <summary>Only a search that goes down to the inputs can find a difference.</summary>
    private List<(int, LanePair)> TriedWhole(List<(int Place, LanePair Pair)> pairs)
    {
        var open = new List<(int, LanePair)>();
        var failedShapes = new HashSet<string>();
        foreach (var (place, pair) in pairs)
        {
            if (IsOver() || failedShapes.Count >= MostTriedWhole || !IsProvedWhole(pair, failedShapes))
            {
                open.Add((place, pair));
            }
        }

        return open;
    }

    private bool IsProvedWhole(LanePair pair, HashSet<string> failedShapes)
    {
        var gap = WrapRules.Residue(ArithmeticRules.Subtract(pair.Reference, pair.Difference), pair.Bits).ToTerm();
        var whole = new LanePair(WrapRules.Wrap(LongSums.Flattened(gap), pair.Bits, signed: false), 0, pair.Bits);
        string shape = whole.Cone.Shape;
        if (provedShapes.Contains(shape) || failedShapes.Contains(shape))
        {
            return provedShapes.Contains(shape);
        }

        var share = deadline.Share(Local.MakesEffort ? 1.0 / 3 : ShareOfWhole / MostTriedWhole);
        var proof = LaneProver.SettleQuickly(whole, share)
            ?? (Local.MakesEffort ? LaneProver.SettleSlowly(whole, share) : null);
        if (proof is not null)
        {
            Local.Note(proof);
        }

        if (proof?.Counterexample is { } inputs)
        {
            Try(inputs);
        }

        bool isProved = proof is { Counterexample: null };
        (isProved ? provedShapes : failedShapes).Add(shape);
        return isProved;
    }
}
