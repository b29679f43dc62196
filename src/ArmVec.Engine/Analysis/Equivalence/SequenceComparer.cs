namespace ArmVec.Analysis;

/// <summary>Compares two sequences: on every input where that can be done, and on samples otherwise.</summary>
internal static class SequenceComparer
{
    public const long DefaultCases = 1 << 18;

    private const int RandomCasesForQC = 4096;

    public static ComparisonResult Compare(SequencePair pair, long cases, long seed, int threads, Progress? progress)
    {
        var columns = pair.Columns();
        string? whyNoProof =
            columns is null ? "lanes affect each other, so they cannot be tried one at a time"
            : columns.Bits > Limits.ExhaustiveComparisonBits
                ? $"a lane has {columns.Bits} bits of free input, and every input is tried only up to {Limits.ExhaustiveComparisonBits}. Fix some with -Register"
            : null;
        var samples = new SampledSearch(pair, seed);
        var found = whyNoProof is null
            ? new ExhaustiveSearch(pair, columns!).Run(threads, progress)
            : samples.Run(cases, threads, progress);

        // QC gathers all lanes and all steps, even those that the result does not depend on, so whole registers are tried for it too.
        if (whyNoProof is null && !found.QCDiffers)
        {
            found = found with
            {
                QCDiffers = samples
                    .Run(samples.DirectedCases + RandomCasesForQC, threads, done => progress?.Invoke(1))
                    .QCDiffers,
            };
        }

        if (found.FirstDifference is not { } first)
        {
            return new(pair, found, whyNoProof);
        }

        var values = whyNoProof is null ? pair.Space.NewCase() : samples.Case(first, pair.Space.NewCase());
        if (whyNoProof is null)
        {
            columns!.Fill(values, first, step: 0);
        }

        var example = new Counterexample(pair, values, progress);
        return new(pair, found, whyNoProof)
        {
            Counterexample = example.ToHashtable(),
            ReferenceResult = example.Result(0),
            DifferenceResult = example.Result(1),
        };
    }
}
