using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>
/// Whether something can happen: null where that is not settled. If it can, the inputs on which it does.
/// </summary>
internal readonly record struct Possibility(bool? IsPossible, Dictionary<Term, BigInteger>? Inputs = null);

/// <summary>Settles small questions about the terms of one call.</summary>
internal sealed class TermDoubts(CallQuestion question, CallUnknowns unknowns, Deadline deadline)
{
    private const double ShareEach = 0.25;
    private const int ExactTries = 4;

    private readonly CallCase[] cases =
    [
        .. Enumerable
            .Range(0, Math.Min(Signatures.Samples, SamplesFor(question)))
            .Select(number => new CaseSampler(question.Inputs, seed: 0).Make(number)),
    ];

    private readonly Extremes extremes = new(deadline);

    private Signatures Samples => field ??= new(unknown => unknowns.Sample([unknown], cases)[unknown]);

    public Possibility CanHold(Term truth)
    {
        if (truth.IsConstant)
        {
            return new(truth != 0, []);
        }

        if (SampledDifference(truth, 0) is { } inputs)
        {
            return new(true, inputs);
        }

        var highest = extremes.Of(truth, deadline.Share(ShareEach), Interval.Truth);
        if (highest.Reached > 0)
        {
            return new(true, highest.Inputs);
        }

        return new(highest.Bound > 0 ? null : false);
    }

    /// <param name="a">A number without a sign.</param>
    /// <param name="b">Another.</param>
    /// <param name="bits">Their width.</param>
    public Possibility CanDiffer(Term a, Term b, int bits)
    {
        if (a == b)
        {
            return new(false);
        }

        var found = SampledDifference(a, b);
        if (found is not null)
        {
            return new(true, found);
        }

        bool IsDifference(Dictionary<Term, BigInteger> inputs)
        {
            found ??= Differ(a, b, inputs) ? inputs : null;
            return found is not null;
        }

        var open = new ManyLanesProver(Samples, IsDifference, deadline.Share(ShareEach)).Settle([new(a, b, bits)]);
        if (found is not null)
        {
            return new(true, found);
        }

        return new(open is [] ? false : null);
    }

    /// <summary>Fewer, where each is large.</summary>
    private static int SamplesFor(CallQuestion question) =>
        (int)Math.Max(4, Limits.InputElements / (1 + question.Inputs.Sum(input => (long)(input.Count ?? 1))));

    private static bool Differ(Term a, Term b, Dictionary<Term, BigInteger> inputs)
    {
        var values = new ExactValues(unknown => inputs.GetValueOrDefault(unknown, unknown.Bounds.Nearest(0)));
        return values.Of(a) != values.Of(b);
    }

    /// <summary>Samples are computed in 64 bits, so one that differs is tried again exactly.</summary>
    private Dictionary<Term, BigInteger>? SampledDifference(Term a, Term b)
    {
        var cone = new Cone([a, b]);
        if (Samples.Count + cone.Count > Signatures.MostTerms)
        {
            return null;
        }

        long[] first = Samples.Of(a);
        long[] second = Samples.Of(b);
        return Enumerable
            .Range(0, Signatures.Samples)
            .Where(sample => first[sample] != second[sample])
            .Take(ExactTries)
            .Select(sample => cone.Leaves.ToDictionary(leaf => leaf, leaf => ValueOf(leaf, Samples.Of(leaf)[sample])))
            .FirstOrDefault(inputs => Differ(a, b, inputs));
    }

    private static BigInteger ValueOf(Term leaf, long bits) => leaf.Bounds.IsNatural ? (ulong)bits : bits;
}
