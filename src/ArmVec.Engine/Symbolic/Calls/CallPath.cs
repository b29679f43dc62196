namespace ArmVec.Symbolic;

/// <summary>
/// Which inputs lead somewhere: those of any of some branches. When both ways of a branch have met again, the path is
/// what it was before that branch.
/// </summary>
internal sealed class CallPath
{
    private readonly Branch[] branches;

    // The last branch that all of its inputs have taken.
    private readonly Branch? within;

    private CallPath(Branch[] branches)
    {
        this.branches = branches;
        within = branches.Length == 0 ? null : branches.Aggregate<Branch, Branch?>(branches[0], Common);
    }

    public static CallPath Whole { get; } = new([]);

    /// <summary>How many branches all of its inputs have taken, and not yet come back from.</summary>
    public int Depth => within?.Depth ?? 0;

    /// <summary>1 for its inputs, and 0 for all others.</summary>
    public Term Truth => field ??= TruthAfter(null, []);

    /// <summary>Some truths that hold for all of its inputs.</summary>
    private IEnumerable<Term> Facts
    {
        get
        {
            for (var branch = within; branch is not null; branch = branch.Before.within)
            {
                yield return branch.Condition;
            }
        }
    }

    public static int SharedDepth(CallPath a, CallPath b) => Common(a.within, b.within)?.Depth ?? 0;

    /// <summary>For paths without an input in common, a truth that holds on the first and not on the second.</summary>
    public static Term Separator(CallPath first, CallPath second)
    {
        var common = Common(first.within, second.within);
        var own = first.FirstAfter(common);
        return own is not null && own.Other == second.FirstAfter(common) ? own.Condition : first.TruthAfter(common, []);
    }

    public static CallPath Join(CallPath a, CallPath b)
    {
        var joined = new List<Branch>(a.branches);
        var waiting = new Stack<Branch>(b.branches);
        while (waiting.TryPop(out var branch))
        {
            if (!joined.Remove(branch.Other))
            {
                joined.Add(branch);
            }
            else if (joined.Count + waiting.Count == 0)
            {
                return branch.Before;
            }
            else
            {
                Array.ForEach(branch.Before.branches, waiting.Push);
            }
        }

        return new([.. joined]);
    }

    public (CallPath IfTrue, CallPath IfFalse) Split(Term condition)
    {
        var taken = new Branch(this, condition);
        var passed = new Branch(this, LogicRules.Not(condition)) { Other = taken };
        taken.Other = passed;
        return (new([taken]), new([passed]));
    }

    /// <summary>The truth, or the constant that an earlier branch has made of it.</summary>
    public Term Given(Term truth)
    {
        if (truth.IsConstant)
        {
            return truth;
        }

        if (Facts.Contains(truth))
        {
            return 1;
        }

        return Facts.Contains(LogicRules.Not(truth)) ? 0 : truth;
    }

    /// <summary>A term's bounds, narrowed by the comparisons of it that lead here.</summary>
    public Interval BoundsOf(Term term)
    {
        var bounds = term.Bounds;
        foreach (var negative in Facts.Select(LogicRules.NegativeWhere).OfType<Term>())
        {
            bounds = LinearForm.Of(negative).AsLineOf(term) switch
            {
                { Slope.IsOne: true } line => bounds with
                {
                    Maximum = BigInteger.Min(bounds.Maximum, -line.Offset - 1),
                },
                { } line when line.Slope == -1 => bounds with
                {
                    Minimum = BigInteger.Max(bounds.Minimum, line.Offset + 1),
                },
                _ => bounds,
            };
        }

        return bounds.Count.Sign > 0 ? bounds : term.Bounds;
    }

    private static Branch? Common(Branch? a, Branch? b)
    {
        while (a != b && a is not null && b is not null)
        {
            bool isFirstDeeper = a.Depth >= b.Depth;
            a = isFirstDeeper ? a.Before.within : a;
            b = isFirstDeeper ? b : b.Before.within;
        }

        return a == b ? a : null;
    }

    private Branch? FirstAfter(Branch? start)
    {
        Branch? first = null;
        for (var branch = within; branch is not null && branch != start; branch = branch.Before.within)
        {
            first = branch;
        }

        return first;
    }

    /// <summary>Its truth among the inputs of a branch that it lies within.</summary>
    private Term TruthAfter(Branch? start, Dictionary<CallPath, Term> known)
    {
        if (branches.Length == 0 || (start is not null && branches.Contains(start)))
        {
            return 1;
        }

        if (!known.TryGetValue(this, out var truth))
        {
            var ways = branches.Select(branch =>
                LogicRules.Both(branch.Before.TruthAfter(start, known), branch.Condition)
            );
            truth = ways.Aggregate(LogicRules.Either);
            known[this] = truth;
        }

        return truth;
    }

    private sealed class Branch(CallPath before, Term condition)
    {
        public CallPath Before => before;

        public Term Condition => condition;

        public int Depth { get; } = before.Depth + 1;

        /// <summary>The way that the other inputs went.</summary>
        public Branch Other { get; set; } = null!;
    }
}
