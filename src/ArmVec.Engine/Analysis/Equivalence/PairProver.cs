using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Settles a comparison for all inputs, from the terms of its lanes.</summary>
internal sealed class PairProver(SequencePair pair)
{
    private const double MergingShare = 0.5;
    private const double ShareBesideSolver = 0.4;

    private readonly SymbolicInputs inputs = new(pair.Inputs);

    // By shape, what the quick methods made of a pair of lanes. A counterexample is for one pair only, and is not kept.
    private readonly Dictionary<string, Proof?> tried = [];
    private LanePair[]? lanes;
    private string method = Proof.Simplification;

    /// <summary>Both sides come to the same terms.</summary>
    public bool IsTrivial(Deadline deadline) => Lanes(deadline)?.All(lane => lane.Reference == lane.Difference) == true;

    /// <summary>The whole question, or null if time runs out.</summary>
    public SmtScript? Question(Deadline deadline) =>
        Lanes(deadline) is { } all ? Script(PairTerms.Distinct(all)) : null;

    /// <summary>With a solver and nothing else.</summary>
    public Settlement Ask(string solver, Deadline deadline) =>
        Question(deadline) is { } question
            ? Ask(() => SmtSolver.Named(solver), question, deadline)
            : TimedOut(deadline);

    /// <summary>With the built-in methods, and then with the solver if there is one.</summary>
    public Settlement Settle(SmtSolver? solver, string withoutSolver, Deadline deadline)
    {
        if (Lanes(deadline) is not { } all)
        {
            return TimedOut(deadline);
        }

        var builtIn = deadline.Share(solver is null ? 1 : ShareBesideSolver);
        var open = Merged(all, builtIn.Share(MergingShare)).Where(IsOpen).DistinctBy(lane => lane.Cone.Shape).ToList();
        var differing = Close(open, lane => SettleQuickly(lane, builtIn), builtIn)
            ?? Close(open, lane => LaneProver.SettleSlowly(lane, builtIn), builtIn);
        if (differing is not null || open.Count == 0)
        {
            return ToSettlement(differing ?? new(method));
        }

        if (solver is not null)
        {
            return Ask(() => solver, Script(open), deadline);
        }

        return deadline.HasPassed()
            ? TimedOut(deadline)
            : Settlement.Unproved($"the lanes are too hard for the built-in methods, and {withoutSolver}");
    }

    private static Settlement TimedOut(Deadline deadline) => Settlement.Unproved($"{deadline.Name} passed");

    private static bool IsOpen(LanePair lane) => lane.Reference != lane.Difference;

    private LanePair[]? Lanes(Deadline deadline) => lanes ??= PairTerms.Of(pair, inputs, deadline);

    private LanePair[] Merged(LanePair[] all, Deadline deadline)
    {
        if (!Array.Exists(all, IsOpen) || pair.Both.Min(sequence => sequence.Steps.Length) == 1)
        {
            return all;
        }

        bool AreSame(LanePair lane) => SettleQuickly(lane, deadline) is { Counterexample: null };
        return PairTerms.Of(pair, inputs, deadline, new(inputs.Graph, AreSame)) ?? all;
    }

    /// <summary>
    /// Takes the lanes that are proved off the list. Returns the first proof of a difference, or null.
    /// </summary>
    private Proof? Close(List<LanePair> open, Func<LanePair, Proof?> settle, Deadline deadline)
    {
        foreach (var lane in open.ToArray().TakeWhile(_ => !deadline.HasPassed()))
        {
            var proof = settle(lane);
            if (proof?.Counterexample is not null)
            {
                return proof;
            }

            if (proof is not null)
            {
                Note(proof);
                open.Remove(lane);
            }
        }

        return null;
    }

    private Proof? SettleQuickly(LanePair lane, Deadline deadline)
    {
        if (tried.TryGetValue(lane.Cone.Shape, out var proof))
        {
            return proof;
        }

        proof = LaneProver.SettleQuickly(lane, deadline);
        if (proof?.Counterexample is null && !deadline.HasPassed())
        {
            tried[lane.Cone.Shape] = proof;
        }

        if (proof is { Counterexample: null })
        {
            Note(proof);
        }

        return proof;
    }

    private void Note(Proof proof) => method = Proof.Harder(method, proof.Method);

    private Settlement Ask(Func<SmtSolver> solver, SmtScript question, Deadline deadline)
    {
        try
        {
            return ToSettlement(solver().Settle(question, deadline));
        }
        catch (SolverException failure)
        {
            return Settlement.Unproved(failure.Message);
        }
    }

    private Settlement ToSettlement(Proof proof) =>
        new(proof.Method) { Differing = proof.Counterexample is { } values ? inputs.ToCase(values) : null };

    private SmtScript Script(IReadOnlyList<LanePair> asked) =>
        new(
            asked,
            [
                $"Can these differ at a vector length of {pair.Space.VectorLength} bits? "
                    + "\"unsat\" means that they cannot.",
                .. pair.Both.Select(sequence => $"  {sequence.Text}"),
                "Lanes that compute the same function are asked about once. v1_s3 is lane 3 of v1.s.",
            ]
        );
}
