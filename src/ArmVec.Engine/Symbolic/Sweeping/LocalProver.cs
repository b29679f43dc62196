using ArmVec.Registers;

namespace ArmVec.Symbolic;

/// <summary>
/// Proves two terms of a large graph equal from the little that lies between them and what they share. Each shape of
/// that is settled once.
/// </summary>
internal sealed class LocalProver(Deadline deadline)
{
    private const int MostTerms = 600;
    private const int MostLeaves = 600;
    private const int Rounds = 8;
    private const int Samples = 96;
    private const double ShareWithEffort = 0.2;

    private static readonly TimeSpan QuickTime = TimeSpan.FromSeconds(0.05);

    private Dictionary<string, Finding> byShape = [];

    private enum Finding
    {
        Same,
        Different,
        Unknown,
    }

    /// <summary>The most laborious method that a proof has needed.</summary>
    public string Method { get; private set; } = Proof.Simplification;

    /// <summary>It uses the methods that take seconds too.</summary>
    public bool MakesEffort { get; private set; }

    /// <summary>Gets inputs on which two terms differ that no sample has told apart.</summary>
    public required Action<Dictionary<Term, BigInteger>> Distinguished { get; init; }

    /// <summary>The question whether two terms differ at all.</summary>
    public static LanePair Difference(Term a, Term b)
    {
        var gap = LongSums.Flattened(ArithmeticRules.Subtract(a, b));
        int bits = gap.Bounds.Width;
        return new(WrapRules.Wrap(gap, bits, signed: false), 0, bits);
    }

    public void RaiseEffort()
    {
        MakesEffort = true;
        byShape = byShape.Where(entry => entry.Value != Finding.Unknown).ToDictionary();
    }

    public void Note(Proof proof) => Method = Proof.Harder(Method, proof.Method);

    /// <summary>False proves nothing.</summary>
    public bool AreSame(Term a, Term b)
    {
        if (Chains.Agree(a, b) || LongSums.Flattened(ArithmeticRules.Subtract(a, b)) == 0)
        {
            return true;
        }

        if (HaveSameLogic(a, b))
        {
            return true;
        }

        var frontier = new Frontier(a, b);
        bool HasRoom() => frontier.Passed < MostTerms && frontier.Count < MostLeaves;

        // Against a constant nothing is shared, and the nearest cut is the most likely to do.
        while (!b.IsConstant && HasRoom() && frontier.PassUnshared())
        {
            continue;
        }

        for (int round = 0; round < Rounds && !deadline.HasPassed(); round++)
        {
            var roots = new Abstraction([a, b], frontier.IsCut).Roots;

            var finding = Settle(roots[0], roots[1], out bool isNew);

            if (finding != Finding.Different)
            {
                return finding == Finding.Same;
            }

            if (frontier.IsAtInputs || !HasRoom())
            {
                Distinguish(a, b, isNew && frontier.IsAtInputs);
                return false;
            }

            for (int step = 0; step < 1 << round; step++)
            {
                frontier.Pass(_ => true);
            }
        }

        return false;
    }

    private static bool DiffersOnSamples(Cone cone)
    {
        var random = new SeededRandom(1);
        var points = Enumerable
            .Range(0, Samples)
            .Select(_ => Array.ConvertAll(cone.Box, range => range.Sample(ref random)));
        return !ConeRunner.For(cone).Highest(points).Value.IsZero;
    }

    /// <summary>
    /// Branches and masks combine the same tests in other ways, which shows without looking into those.
    /// </summary>
    private bool HaveSameLogic(Term a, Term b)
    {
        static bool IsLogic(Term term) =>
            term.Kind == TermKind.Select
            || (term.IsTruth && Array.TrueForAll(term.Operands, operand => operand.IsTruth));
        var frontier = new Frontier(a, b);
        while (frontier.Passed < MostTerms && frontier.Pass(IsLogic))
        {
            continue;
        }

        var roots = frontier.Passed > 1 ? new Abstraction([a, b], frontier.IsCut).Roots : null;
        return roots is not null && Settle(roots[0], roots[1], out _) == Finding.Same;
    }

    private void Distinguish(Term a, Term b, bool isWorthIt)
    {
        if (
            isWorthIt
            && LaneProver.SettleQuickly(Difference(a, b), deadline.AtMost(QuickTime))?.Counterexample is { } inputs
        )
        {
            Distinguished(inputs);
        }
    }

    private Finding Settle(Term a, Term b, out bool isNew)
    {
        isNew = false;
        var pair = Difference(a, b);
        if (pair.Reference.IsConstant)
        {
            return pair.Reference == 0 ? Finding.Same : Finding.Different;
        }

        string shape = pair.Cone.Shape;
        if (byShape.TryGetValue(shape, out var finding))
        {
            return finding;
        }

        isNew = true;
        finding = DiffersOnSamples(pair.Cone) ? Finding.Different : Prove(pair);
        byShape[shape] = finding;

        return finding;
    }

    private Finding Prove(LanePair pair)
    {
        var proof = LaneProver.SettleQuickly(pair, deadline.AtMost(QuickTime));
        proof ??= MakesEffort ? LaneProver.SettleSlowly(pair, deadline.Share(ShareWithEffort)) : null;
        if (proof is not { Counterexample: null })
        {
            return proof is null ? Finding.Unknown : Finding.Different;
        }

        Note(proof);
        return Finding.Same;
    }
}
