using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Settles a comparison of functions for all inputs, from the terms of their results.</summary>
internal sealed class FunctionProver
{
    private const double AimingShare = 0.15;
    private const double ShareBesideSolver = 0.6;
    private const int LargestScript = 200_000;

    private readonly CallQuestion question;
    private readonly OutputPairs outputs;
    private readonly CaseComparer comparer;
    private readonly ComparisonSettings settings;
    private readonly CallUnknowns unknowns;

    public FunctionProver(
        CallQuestion question,
        OutputPairs outputs,
        CaseComparer comparer,
        ComparisonSettings settings
    )
    {
        this.question = question;
        this.outputs = outputs;
        this.comparer = comparer;
        this.settings = settings;
        unknowns = new(question);
        Sides = [.. question.Sides.Select(side => new SideTerms(side, unknowns))];
    }

    public SideTerms[] Sides { get; }

    public bool HasFollowedBoth => Array.TrueForAll(Sides, side => side.Final is not null);

    /// <summary>The outputs that some input makes either side store to.</summary>
    public IEnumerable<OutputPair> Written =>
        outputs.All.Where(pair => Sides[0].HasWritten(pair.Reference) || Sides[1].HasWritten(pair.Difference));

    /// <summary>A difference that it finds has been run, and is with the comparer.</summary>
    public Settlement Settle(Deadline deadline)
    {
        var aimed = new AimedCalls();
        foreach (var (number, side) in Sides.Index())
        {
            side.Run(deadline, step => aimed.Note(number, step));
            if (side.Final is null)
            {
                break;
            }
        }

        var goals = HasFollowedBoth ? Goals(deadline) : null;
        if (goals is [])
        {
            return new(Proof.Simplification);
        }

        var aiming = deadline.Share(AimingShare);
        if (aimed.Inputs().TakeWhile(_ => !aiming.HasPassed()).Any(Differs))
        {
            return new(Settlement.Sampling);
        }

        if (goals is not null)
        {
            return Prove(goals, deadline);
        }

        var failure = Array.Find(Sides, side => side.Final is null)?.Failures[^1];
        return Settlement.Unproved(failure is null ? $"{deadline.Name} passed" : AsClause(failure.Error));
    }

    private static string AsClause(ArmVecException error) =>
        error.Message.Split(". ")[0].TrimEnd('.') switch
        {
            ['A', 't', ' ', .. var rest] => $"at {rest}",
            var other => other,
        };

    private bool Differs(Dictionary<Term, BigInteger> inputs) => comparer.Try(unknowns.ToCase(inputs));

    /// <summary>No failure may happen, and each element must be the same. Null if time runs out.</summary>
    private List<Goal>? Goals(Deadline deadline)
    {
        var failures = Sides.SelectMany(side => side.Failures).Where(failure => failure.Condition != 0);
        var goals = failures
            .Select(failure => new Goal(
                new(failure.Condition, 0, 1),
                $"this is not ruled out: {AsClause(failure.Error)}"
            ))
            .ToList();
        foreach (var pair in Written)
        {
            var type = pair.Reference.Type;
            for (int index = 0; index < pair.Reference.Count; index++)
            {
                if (index % 256 == 0 && deadline.HasPassed())
                {
                    return null;
                }

                var lanes = new LanePair(
                    Sides[0].Result(pair.Reference, index, type),
                    Sides[1].Result(pair.Difference, index, type),
                    8 * type.Bytes()
                );
                if (lanes.Reference != lanes.Difference)
                {
                    goals.Add(new(lanes, $"{pair.Reference.NameOf(index)} is not settled"));
                }
            }
        }

        return goals;
    }

    private Settlement Prove(List<Goal> goals, Deadline deadline)
    {
        var installed = settings.UsesInstalledSolver ? SmtSolver.Installed() : null;
        var sampler = new CaseSampler(question.Inputs, settings.Seed);
        var sampling = deadline.Share(AimingShare);
        var cases = Enumerable
            .Range(0, Signatures.Samples)
            .TakeWhile(_ => !sampling.HasPassed())
            .Select(number => sampler.Make(number));
        var pairs = goals.Select(goal => goal.Lanes);
        var read = new Cone(LanePair.TermsOf(pairs)).Leaves;
        var samples = unknowns.Sample(read.Take(Signatures.MostTerms), cases);
        var prover = new ManyLanesProver(
            new(unknown => samples.GetValueOrDefault(unknown) ?? new long[Signatures.Samples]),
            Differs,
            deadline.Share(installed is null ? 1 : ShareBesideSolver)
        );
        var open = settings.NamesSolver ? [.. pairs.Index()] : prover.Settle(pairs);
        if (open is [] || comparer.Found is not null)
        {
            return new(prover.Method);
        }

        string subject = goals[open[0].Place].Doubt;
        if (deadline.HasPassed() || (installed is null && !settings.NamesSolver))
        {
            return Settlement.Unproved(deadline.HasPassed() ? $"{deadline.Name} passed, and {subject}" : subject);
        }

        try
        {
            return Ask(
                installed ?? SmtSolver.Named(settings.Solver),
                [.. open.Select(entry => entry.Pair)],
                subject,
                deadline
            );
        }
        catch (SolverException failure)
        {
            return Settlement.Unproved($"{subject}: {failure.Message}");
        }
    }

    private Settlement Ask(SmtSolver solver, LanePair[] open, string subject, Deadline deadline)
    {
        if (new Cone(LanePair.TermsOf(open)).Count > LargestScript)
        {
            return Settlement.Unproved($"{subject}, and the question is too large for a solver");
        }

        var proof = solver.Settle(new(open, ["Can any of these results differ?"]), deadline);
        bool isCertain = proof.Counterexample is not { } inputs || Differs(inputs);
        return isCertain ? new(proof.Method) : Settlement.Unproved(subject);
    }

    /// <summary>Two terms that must be the same, and what to say if that is not shown.</summary>
    private sealed record Goal(LanePair Lanes, string Doubt);
}
