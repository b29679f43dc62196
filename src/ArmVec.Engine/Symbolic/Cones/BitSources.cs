namespace ArmVec.Symbolic;

/// <summary>
/// Follows some bits of a term back to the bits of inputs that they may depend on. No other bit can change them. Lanes
/// that lie side by side in one number are told apart, and so are the bits that a mask or a shift drops.
/// </summary>
internal sealed class BitSources
{
    public static readonly BigInteger AllBits = BigInteger.MinusOne;

    /// <summary>If given, a term's value in one run. Then only the branch that a choice takes counts.</summary>
    public Func<Term, BigInteger>? ValueOf { get; init; }

    /// <summary>If given, the search leaves out each term for which this is false.</summary>
    public Predicate<Term>? MayMatter { get; init; }

    /// <summary>An input may come more than once, with other bits.</summary>
    public IEnumerable<(Term Input, BigInteger Bits)> Of(Term root, BigInteger bits)
    {
        var seen = new Dictionary<Term, BigInteger>();
        var waiting = new Stack<(Term Term, BigInteger Bits)>([(root, bits)]);
        while (waiting.TryPop(out var next))
        {
            var term = next.Term;
            if (term.IsConstant || MayMatter?.Invoke(term) == false)
            {
                continue;
            }

            var known = seen.GetValueOrDefault(term);
            var wanted = Within(term.Bounds, next.Bits) & ~known;
            if (wanted.IsZero)
            {
                continue;
            }

            seen[term] = known | wanted;
            if (term.Kind == TermKind.Input)
            {
                yield return (term, wanted);
            }

            foreach (var operand in OfOperands(term, wanted))
            {
                waiting.Push(operand);
            }
        }
    }

    private static BigInteger Ones(long count) => (BigInteger.One << (int)Math.Max(0, count)) - 1;

    /// <summary>A carry goes only upwards.</summary>
    private static BigInteger AndBelow(BigInteger bits) => Ones(bits.GetBitLength());

    /// <summary>All bits above a number's width are its sign.</summary>
    private static BigInteger Within(Interval bounds, BigInteger bits)
    {
        int sign = bounds.Width - 1;
        bool needsSign = !bounds.IsNatural && !(bits >> sign).IsZero;
        return (bits & Ones(sign)) | (needsSign ? BigInteger.One << sign : 0);
    }

    private static BigInteger MayBeSet(Term term) => term.IsConstant ? term.Number : MayBeSet(term.Bounds);

    private static BigInteger MayBeSet(Interval bounds) => bounds.IsNatural ? AndBelow(bounds.Maximum) : AllBits;

    /// <summary>A sum falls into fields wherever no carry can pass from one to the next.</summary>
    private static IEnumerable<(Term, BigInteger)> OfSum(Term sum, BigInteger bits)
    {
        var parts = sum
            .Operands.Zip(sum.Factors, (term, factor) =>
                (Term: term, Factor: factor, Start: ArithmeticRules.TrailingZeros(factor))
            )
            .OrderBy(part => part.Start)
            .ToArray();
        var lower = Interval.Of(sum.Number);
        int first = 0;
        for (int last = 0; last < parts.Length; last++)
        {
            lower += parts[last].Term.Bounds * parts[last].Factor;
            int? end = last + 1 < parts.Length ? parts[last + 1].Start : null;
            if (end is { } next && (next == parts[last].Start || lower.Minimum >> next != lower.Maximum >> next))
            {
                continue;
            }

            var own = (end is null ? bits : bits & Ones(end.Value)) >> parts[first].Start << parts[first].Start;
            bool isAlone = first == last && sum.Number.IsZero && parts[first].Factor.IsPowerOfTwo;
            bool isComplement = parts.Length == 1 && sum.Number == -1 && parts[0].Factor == -1;
            foreach (var (term, _, start) in parts[first..(last + 1)])
            {
                yield return (term, (isAlone || isComplement ? own : AndBelow(own)) >> start);
            }

            first = last + 1;
        }
    }

    private IEnumerable<(Term, BigInteger)> OfOperands(Term term, BigInteger bits)
    {
        var operands = term.Operands;
        return term.Kind switch
        {
            TermKind.Constant or TermKind.Input => [],
            TermKind.Sum => OfSum(term, bits),
            TermKind.Product => operands.Select(operand => (operand, AndBelow(bits))),
            TermKind.And => [(operands[0], bits & MayBeSet(operands[1])), (operands[1], bits & MayBeSet(operands[0]))],
            TermKind.Or when operands[1].IsConstant => [(operands[0], bits & ~operands[1].Number)],
            TermKind.Or or TermKind.Xor or TermKind.Bounded => operands.Select(operand => (operand, bits)),
            TermKind.Unsigned or TermKind.Signed =>
            [
                (operands[0], Within(Interval.OfBits((int)term.Number, term.Kind == TermKind.Signed), bits)),
            ],
            TermKind.ShiftLeft or TermKind.ShiftRight => [(operands[0], Shifted(term, bits)), (operands[1], AllBits)],
            TermKind.Select => OfChoice(operands, bits),
            TermKind.Float
            or TermKind.Quotient
            or TermKind.Minimum
            or TermKind.Maximum
            or TermKind.IsNegative
            or TermKind.IsZero => operands.Select(operand => (operand, AllBits)),
        };
    }

    private BigInteger Shifted(Term shift, BigInteger bits)
    {
        var count = shift.Operands[1];
        var counts = ValueOf is null || count.IsConstant ? count.Bounds : Interval.Of(ValueOf(count));
        var moved = BigInteger.Zero;
        for (int by = Math.Max(0, (int)counts.Minimum); by <= counts.Maximum; by++)
        {
            moved |= shift.Kind == TermKind.ShiftLeft ? bits >> by : bits << by;
        }

        return moved;
    }

    private (Term, BigInteger)[] OfChoice(Term[] operands, BigInteger bits)
    {
        if (ValueOf is null)
        {
            return [(operands[0], AllBits), (operands[1], bits), (operands[2], bits)];
        }

        return [(operands[0], AllBits), (operands[ValueOf(operands[0]).IsZero ? 2 : 1], bits)];
    }
}
