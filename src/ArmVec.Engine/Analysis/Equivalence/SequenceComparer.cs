using ArmVec.Execution;

namespace ArmVec.Analysis;

/// <summary>Compares two sequences: on every input where that can be done, and on samples otherwise.</summary>
internal static class SequenceComparer
{
    public const long DefaultCases = 1 << 18;

    private const int RandomCasesForQC = 4096;

    public static ComparisonResult Compare(SequencePair pair, long cases, long seed, int threads, Progress? progress)
    {
        var columns = PairColumns.Of(pair);
        if (WhyNoProof(columns) is not { } whyNoProof)
        {
            return Prove(pair, columns!, seed, threads, progress);
        }

        var samples = new SampledSearch(pair, seed);
        var found = samples.Run(cases, threads, progress);
        var differing = found.FirstDifference is { } first ? samples.Case(first, pair.Space.NewCase()) : null;
        return Result(pair, found, whyNoProof, differing, progress);
    }

    private static string? WhyNoProof(LaneColumns? columns)
    {
        if (columns is null)
        {
            return "lanes affect each other, so they cannot be tried one at a time";
        }

        if (columns.Bits <= Limits.ExhaustiveComparisonBits)
        {
            return null;
        }

        return $"a lane has {columns.Bits} bits of free input, and every input is tried only up to "
            + $"{Limits.ExhaustiveComparisonBits}. Fix some with {Vocabulary.Current.Constants}";
    }

    private static ComparisonResult Prove(
        SequencePair pair,
        LaneColumns columns,
        long seed,
        int threads,
        Progress? progress
    )
    {
        var found = new ExhaustiveSearch(pair, columns).Run(threads, progress);

        // QC gathers all lanes and all steps, even those that the result does not depend on, so whole registers are
        // tried for it too.
        if (!found.QCDiffers)
        {
            var samples = new SampledSearch(pair, seed);
            var sampled = samples.Run(samples.DirectedCases + RandomCasesForQC, threads, _ => progress?.Invoke(1));
            found = found with { QCDiffers = sampled.QCDiffers };
        }

        byte[]?[]? differing = null;
        if (found.FirstDifference is { } first)
        {
            differing = pair.Space.NewCase();
            columns.Fill(differing, first, step: 0);
        }

        return Result(pair, found, whyNoProof: null, differing, progress);
    }

    private static ComparisonResult Result(
        SequencePair pair,
        Findings found,
        string? whyNoProof,
        byte[]?[]? differing,
        Progress? progress
    )
    {
        if (differing is null)
        {
            return new(pair, found, whyNoProof);
        }

        var example = new Counterexample(pair, differing, progress);
        return new(pair, found, whyNoProof)
        {
            Counterexample = example.ToHashtable(),
            ReferenceResult = example.Result(0),
            DifferenceResult = example.Result(1),
        };
    }
}
