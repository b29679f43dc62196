using ArmVec.Execution;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Compares two functions. It runs them on samples first, and looks for a proof if those agree.</summary>
internal sealed class FunctionComparer(
    CallQuestion question,
    OutputPairs outputs,
    ComparisonSettings settings,
    Progress? progress
)
{
    private const int UsualCases = 1024;
    private const int FewestCases = 16;
    private const double SamplingShare = 0.05;

    private static readonly TimeSpan ShrinkingTime = TimeSpan.FromSeconds(0.5);

    /// <exception cref="ArmVecException">A function cannot be run, or neither gives any result.</exception>
    public FunctionComparison Compare(Deadline deadline)
    {
        using var comparer = new CaseComparer(question, outputs, deadline.Enforce);
        Sample(comparer, deadline);
        var prover = comparer.Found is null ? new FunctionProver(question, outputs, comparer, settings) : null;
        var settlement = prover?.Settle(deadline) ?? new(Settlement.Sampling);
        var followed = prover is { HasFollowedBoth: true } ? prover : null;
        var compared = comparer.Written.Union(followed?.Written ?? []).ToHashSet();
        if (compared.Count == 0 && comparer.Found is null && (followed is not null || comparer.Obstacle is null))
        {
            string where = outputs.IsChosen ? "the outputs that were chosen" : "its arrays or structs";
            throw ArmVecException.InvalidValue(
                $"Neither function writes to {where}, and no return value is known, so there is nothing to compare. "
                    + "Give a return type or a prototype."
            );
        }

        var found = comparer.Found is { } first
            ? new CaseShrinker(comparer, first, new(ShrinkingTime, progress)).Shrink()
            : null;
        return new(question, comparer, found is null ? settlement : settlement with { WhyUnproved = null }, found)
        {
            Question = [.. question.Assumptions(), .. Caveats(followed), .. Coverage(compared)],
            Shown = found?.Output is { } output
                ? ShownDifference.Of(question, found.Case, output, found.Index, progress)
                : null,
        };
    }

    private void Sample(CaseComparer comparer, Deadline deadline)
    {
        var sampler = new CaseSampler(question.Inputs, settings.Seed);
        var share = deadline.Share(settings.Cases is null ? SamplingShare : 1);
        long count = settings.Cases ?? (question.Inputs is [] ? FewestCases : UsualCases);
        for (long number = 0; number < count && comparer.Found?.Fault is null && comparer.Obstacle is null; number++)
        {
            if (number > 0 && (number < FewestCases ? deadline : share).HasPassed())
            {
                break;
            }

            comparer.Try(sampler.Make(number));
        }

        // Only a loop that is too long may still be followed, or be named.
        if (comparer is { Found: null, Obstacle: { Id: not ErrorId.LimitExceeded } refusal })
        {
            throw refusal;
        }
    }

    private IEnumerable<Assumption> Coverage(HashSet<OutputPair> compared)
    {
        string[] names = [.. outputs.All.Where(compared.Contains).Select(pair => pair.Reference.Name)];
        string covered = Prose.List(names, "and");
        string others = outputs.IsChosen
            ? "Other arguments are left out."
            : "Neither function was seen to write another argument that both have.";
        yield return new(
            names is [] ? others : $"The comparison covers {covered}. {others}",
            names is [] ? null : $"the result is {covered}"
        );
        if (!outputs.KnowsReturnType)
        {
            yield return new("The return value is left out, since its type is not known.", "no return value");
        }
    }

    private IEnumerable<Assumption> Caveats(FunctionProver? followed)
    {
        foreach (var (terms, side) in (followed?.Sides ?? []).Zip(question.Sides))
        {
            foreach (
                var (_, part) in outputs.Unpaired.Where(entry =>
                    entry.Side == side.Number && terms.HasWritten(entry.Part)
                )
            )
            {
                yield return new(
                    $"{side.Name} writes to {part.Name}, which is left out, "
                        + "since the other function has no counterpart of that size."
                )
                {
                    Warns = true,
                };
            }

            if (side.Number == 0 && terms.Graph.Terms.Any(term => term.Kind == TermKind.Float))
            {
                yield return new("FPCR starts as 0, and FPSR's exceptions are left out.");
            }

            if (terms.ReadsVariables)
            {
                yield return new(side.VariablesCaveat) { Warns = true };
            }

            if (terms.WritesVariables)
            {
                yield return new($"{side.Name} changes data of its files, which is left out.") { Warns = true };
            }
        }
    }
}
