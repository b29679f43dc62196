namespace ArmVec.Symbolic;

/// <summary>
/// Goes up a graph, and replaces each term by an earlier one that it can be proved equal to. Two ways to write one
/// computation then come to the same terms, step by step.
/// </summary>
/// <param name="isShared">Whether both sides have a term already, so that nothing is gained by replacing it.</param>
/// <param name="signatures">Suggest which terms are equal.</param>
/// <param name="prover">Shows that they are.</param>
/// <param name="deadline">When to leave the rest as it is.</param>
internal sealed class Sweeper(Func<Term, bool> isShared, Signatures signatures, LocalProver prover, Deadline deadline)
{
    private const int MostCandidates = 3;

    private readonly Dictionary<Term, Term> swept = [];
    private readonly Dictionary<Term, Term> chosen = [];
    private readonly Dictionary<int, List<(Term Term, int? Side)>> byShape = [];

    /// <summary>A term with the same value.</summary>
    public Term Sweep(Term root, int side)
    {
        foreach (var term in new Cone([root], swept.ContainsKey).Terms.Where(term => !swept.ContainsKey(term)))
        {
            if (
                signatures.Count > Signatures.MostTerms
                || (term.Id % 16 == 0 && deadline.HasPassed())
                || term.Graph?.Parts > 2L * Limits.TermParts
            )
            {
                return root;
            }

            var sole = SoleBranch(term);
            var rebuilt = sole is null
                ? Rebuilding.With(term, Array.ConvertAll(term.Operands, operand => swept[operand]))
                : swept[sole];
            swept[term] = Chosen(SoleBranch(rebuilt) ?? rebuilt, term, isShared(term) ? null : side);
        }

        return swept[root];
    }

    /// <summary>
    /// The branch that a choice always equals, since the other is the same wherever that is chosen. Replacing its parts
    /// can show this or hide it, so it is looked for both before and after.
    /// </summary>
    private Term? SoleBranch(Term choice)
    {
        if (
            choice is not { Kind: TermKind.Select, Operands: [var condition, var ifTrue, var ifFalse] }
            || isShared(choice)
        )
        {
            return null;
        }

        var likely = Array.Find([ifTrue, ifFalse], branch =>
            signatures.Of(branch).SequenceEqual(signatures.Of(choice))
        );
        if (likely is null)
        {
            return null;
        }

        var known = new KnownValues(likely == ifTrue ? LogicRules.Not(condition) : condition);
        return known.Given(ifTrue) == known.Given(ifFalse) ? likely : null;
    }

    /// <summary>
    /// The rules may have made new terms below the one that was asked for, and those are matched first.
    /// </summary>
    private Term Chosen(Term rebuilt, Term original, int? side)
    {
        if (rebuilt.IsConstant)
        {
            return rebuilt;
        }

        rebuilt.Narrow(original.Bounds);
        foreach (var term in new Cone([rebuilt], chosen.ContainsKey).Terms.Where(term => !chosen.ContainsKey(term)))
        {
            var operands = Array.ConvertAll(term.Operands, operand => chosen[operand]);
            var again = operands.SequenceEqual(term.Operands) ? term : Rebuilding.With(term, operands);
            chosen[term] = chosen.GetValueOrDefault(again) ?? Match(again, side);
            chosen.TryAdd(again, chosen[term]);
            chosen.TryAdd(chosen[term], chosen[term]);
        }

        return chosen[rebuilt];
    }

    private Term Match(Term term, int? side)
    {
        if (term.IsConstant)
        {
            return term;
        }

        var (hash, sign) = signatures.Shape(term);
        byShape.TryAdd(hash, []);
        var earlier = byShape[hash];

        // Within one side, only a step that does nothing is worth a proof.
        var useful = earlier.Where(other => other.Side != side || term.Operands.Contains(other.Term));
        var candidates = useful.TakeLast(MostCandidates).Select(other => Aligned(other.Term, term, sign));
        if (sign == 0)
        {
            candidates = [Term.Of(signatures.Of(term)[0])];
        }

        var same =
            term.Kind == TermKind.Input || side is null
                ? null
                : candidates.FirstOrDefault(other => other == term || prover.AreSame(term, other));
        if (same is null)
        {
            earlier.Add((term, side));
            return term;
        }

        Share(term, same);
        return same;
    }

    /// <summary>What either way of writing a value shows of its bounds holds for both.</summary>
    private static void Share(Term term, Term same)
    {
        var form = LinearForm.Of(same);
        if (form.Parts is [var only] && BigInteger.Abs(only.Factor).IsOne)
        {
            only.Term.Narrow((term.Bounds + Interval.Of(-form.Number)) * only.Factor);
        }

        if (!same.IsConstant)
        {
            same.Narrow(term.Bounds);
        }
    }

    /// <summary>The other term, with the sign and the constant that give it this one's values in the samples.</summary>
    private Term Aligned(Term other, Term term, int sign)
    {
        int factor = sign * signatures.Shape(other).Sign;
        long offset = signatures.Of(term)[0] - (factor * signatures.Of(other)[0]);
        return new LinearForm().Add(offset).Add(other, factor).ToTerm();
    }
}
