using ArmVec.Files;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>How a comparison is made.</summary>
/// <param name="Cases">How many samples to try; null for the usual number.</param>
/// <param name="Seed">The seed of the samples.</param>
/// <param name="Solver">Auto, None, or a solver's name or path.</param>
internal sealed record ComparisonSettings(long? Cases = null, long Seed = 0, string Solver = ComparisonSettings.Auto)
{
    public const string Auto = "Auto";
    public const string None = "None";

    public bool UsesInstalledSolver => Solver.Equals(Auto, StringComparison.OrdinalIgnoreCase);

    public bool NamesSolver => !UsesInstalledSolver && !Solver.Equals(None, StringComparison.OrdinalIgnoreCase);
}

/// <summary>
/// Compares two sequences. It tries every input where that can be done. Otherwise it tries samples, which count the
/// differences, and then looks for a proof.
/// </summary>
internal sealed class SequenceComparer(SequencePair pair, ComparisonSettings settings, SearchEffort effort)
{
    private const long UsualCases = 1 << 18;
    private const int CasesBesideProof = 4096;
    private const int SteppedWork = 1 << 17;
    private const int FewestCases = 32;

    // Past these, running every input takes longer than it is worth when the two sides are plainly the same.
    private const int LongPairSteps = 64;
    private const int FewBits = 16;

    // Following lanes and aiming edge cases cannot be cut short, so under a time limit they start only with ample time.
    private const int StepsFollowedPerSecond = 8000;
    private const int StepsAimedPerSecond = 4000;

    private static readonly TimeSpan TimeToConfirm = TimeSpan.FromSeconds(0.75);

    private readonly PairProver prover = new(pair);

    private ICaseSearch Search => field ??= pair.Inputs.IsVector ? new SampledSearch(pair) : new PairRunner(pair);

    /// <summary>Scalar and memory steps run one at a time, so longer code gets fewer cases.</summary>
    private long UsualCount =>
        pair.Inputs.IsVector ? UsualCases : Math.Clamp(SteppedWork / SteppedCost, FewestCases, CasesBesideProof);

    private long SteppedCost => pair.Steps + pair.Space.Memory.Accesses.Sum(side => side.Count);

    private SampledCases Samples =>
        field ??= HasTimeFor(StepsAimedPerSecond)
            ? SampledCases.For(pair, settings.Seed)
            : new(pair.Inputs, [], settings.Seed);

    /// <summary>A search of cases leaves half of the caller's time for what may come after it.</summary>
    private SearchEffort HalfEffort => effort with { Deadline = effort.Deadline?.Share(0.5) };

    private Deadline ProofDeadline => effort.Deadline ?? new(Deadline.Usual, effort.Progress);

    public void WriteQuestion(string path, bool overwrite)
    {
        FileNames.EnsureNotOtherKind(path, "The question is SMT-LIB (.smt2)", ".txt");
        using var file = new PendingFile(path, overwrite);
        var question = prover.Question(new(Deadline.Longest, effort.Progress))!;
        file.Stream.Write(Encoding.UTF8.GetBytes(question.Text));
        file.Commit();
    }

    public ComparisonResult Compare()
    {
        var columns = FewEnoughToTry();
        bool isSlow = pair.Steps > LongPairSteps || pair.Both.Any(side => side.ComputesFloats);
        bool isLong = isSlow && columns?.Bits is not <= FewBits;
        if (isLong && !settings.NamesSolver && IsTrivial())
        {
            var random = new SampledCases(pair.Inputs, [], settings.Seed);
            return Sample(random, settings.Cases ?? Math.Min(UsualCount, CasesBesideProof), () =>
                new(Proof.Simplification)
            );
        }

        var exhaustive = columns is null ? null : TryEveryInput(columns);
        return exhaustive ?? Sample(Samples, settings.Cases ?? UsualCount, Prove);
    }

    private bool HasTimeFor(int stepsPerSecond) =>
        effort.Deadline is null
        || pair.Steps <= Math.Max(LongPairSteps, stepsPerSecond * effort.Deadline.Remaining.TotalSeconds);

    private LaneColumns? FewEnoughToTry()
    {
        bool isPlain =
            pair.Inputs.IsVector && !settings.NamesSolver && pair.Inputs.TakesAllBits && pair.Results.Length == 1;
        var columns = isPlain && HasTimeFor(StepsFollowedPerSecond) ? PairColumns.Of(pair) : null;
        return columns?.Bits <= Limits.ExhaustiveComparisonBits ? columns : null;
    }

    /// <summary>Null if time runs out.</summary>
    private ComparisonResult? TryEveryInput(LaneColumns columns)
    {
        // Some floating-point lanes are a hundred times slower than others.
        bool mayBeSlow = effort.Deadline is null && pair.Both.Any(side => side.ComputesFloats);
        var own = mayBeSlow ? effort with { Deadline = new(Deadline.ForFunctions, effort.Progress) } : HalfEffort;
        var found = new ExhaustiveSearch(pair, columns, effort.Progress).Run(own);
        if (found.Cases < columns.Cases)
        {
            return null;
        }

        // QC gathers all lanes and all steps, even those that the result does not depend on, so whole registers are
        // tried for it too.
        if (!found.QCDiffers)
        {
            var quietly = effort with { Progress = _ => effort.Progress?.Invoke(1) };
            found = found with
            {
                QCDiffers = Search.Run(Samples, Samples.Directed + CasesBesideProof, quietly).QCDiffers,
            };
        }

        byte[]?[]? differing = null;
        if (found.FirstDifference is { } first)
        {
            differing = pair.Space.NewCase();
            columns.Fill(differing, first, step: 0);
        }

        return Result(found, new(Settlement.Exhaustive) { Differing = differing });
    }

    /// <summary>What has been run outweighs what has been deduced, either way.</summary>
    private ComparisonResult Sample(SampledCases samples, long cases, Func<Settlement> prove)
    {
        var found = Search.Run(samples, cases, HalfEffort);
        var settlement = found.Differences == 0 ? prove() : Confirm();
        var confirmed = settlement.Differing is { } claimed
            ? Search.Run(new(pair.Inputs, [claimed], seed: 0), cases: 1, new(Threads: 1, null))
            : default;
        if (found.FirstDifference is { } first)
        {
            string method = confirmed.Differences > 0 ? settlement.Method : Settlement.Sampling;
            return Result(found, new(method) { Differing = samples.Case(first, pair.Space.NewCase()) });
        }

        if (settlement.Differing is not null && confirmed.Differences == 0)
        {
            string why =
                pair.Space.Memory.Areas.Count > 0
                    ? "they may differ at addresses that no case has reached. Give each index a range"
                    : WhyUnconfirmed(settlement);
            return Result(found, Settlement.Unproved(why));
        }

        return Result(found + confirmed, settlement);
    }

    /// <summary>
    /// A solver that was named gets its say on a difference too, but the answer does not wait for it.
    /// </summary>
    private Settlement Confirm()
    {
        try
        {
            return settings.NamesSolver
                ? prover.Ask(settings.Solver, ProofDeadline.AtMost(TimeToConfirm))
                : new(Settlement.Sampling);
        }
        catch (ArmVecException error) when (error.Id == ErrorId.LimitExceeded)
        {
            return new(Settlement.Sampling);
        }
    }

    private bool IsTrivial()
    {
        try
        {
            return prover.IsTrivial(effort.Deadline?.Share(0.5) ?? ProofDeadline);
        }
        catch (ArmVecException error) when (error.Id == ErrorId.LimitExceeded)
        {
            return false;
        }
    }

    private Settlement Prove()
    {
        try
        {
            if (settings.NamesSolver)
            {
                return prover.Ask(settings.Solver, ProofDeadline);
            }

            return settings.UsesInstalledSolver
                ? prover.Settle(
                    SmtSolver.Installed(),
                    $"none of {Prose.List(SmtSolver.Known, "and")} is on the PATH",
                    ProofDeadline
                )
                : prover.Settle(solver: null, "no SMT solver was asked for", ProofDeadline);
        }
        catch (ArmVecException error) when (error.Id == ErrorId.LimitExceeded)
        {
            return Settlement.Unproved(Invariant($"the lanes come to more than {Limits.Terms:N0} terms"));
        }
    }

    /// <summary>A case on which they still differ, looked for as the first one was. Null if none is found.</summary>
    private byte[]?[]? FindAgain(byte[]?[] first, Settlement settlement)
    {
        var copy = Array.ConvertAll(first, bytes => bytes?.ToArray());
        if (new PairRunner(pair).Run(copy).Distance > 0)
        {
            return copy;
        }

        if (Search.Run(Samples, settings.Cases ?? UsualCount, HalfEffort).FirstDifference is { } sample)
        {
            return pair.AsCounted(Samples.Case(sample, copy));
        }

        var columns = settlement.Method == Settlement.Exhaustive ? PairColumns.Of(pair) : null;
        if (
            columns is null
            || new ExhaustiveSearch(pair, columns, effort.Progress).Run(HalfEffort).FirstDifference is not { } input
        )
        {
            return null;
        }

        var found = pair.Space.NewCase();
        columns.Fill(found, input, step: 0);
        return pair.AsCounted(found);
    }

    private ComparisonResult Result(Findings found, Settlement settlement)
    {
        if (settlement.Differing is not { } differing)
        {
            return new(pair, found, settlement);
        }

        bool mayBeOfNaNs = pair.Both.Any(side => side.ComputesFloats) && pair.Space.Free.Length > 0;
        var withoutNaNs = pair with { IgnoresNaNs = true };
        var ordinary = mayBeOfNaNs
            ? new SequenceComparer(withoutNaNs, settings, effort).FindAgain(differing, settlement)
            : null;
        var example = new Counterexample(ordinary is null ? pair : withoutNaNs, ordinary ?? differing, effort);
        return new(pair, found, settlement with { OnlyNaNsDiffer = mayBeOfNaNs && ordinary is null })
        {
            Counterexample = example.Table(),
            ReferenceResult = example.Result(0),
            DifferenceResult = example.Result(1),
        };
    }

    private string WhyUnconfirmed(Settlement settlement) =>
        pair.Both.Any(side => side.ComputesFloats)
            ? "a proof would have to look inside their floating-point operations, which count as unknown functions"
            : $"the counterexample from {settlement.Method} gave the same results when it was run";
}
