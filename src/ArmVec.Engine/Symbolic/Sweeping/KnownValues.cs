namespace ArmVec.Symbolic;

/// <summary>
/// The values that other terms must have where one truth holds. A filter that leaves early when no lane needs it gives
/// what it would have given anyway, since each lane's mask is then known.
/// </summary>
internal sealed class KnownValues
{
    private const int MostKnown = 256;
    private const int MostRebuilt = 4000;

    private readonly Dictionary<Term, Term> known = [];

    public KnownValues(Term truth) => Learn(truth, 1);

    /// <summary>A term that has the same value wherever the truth holds.</summary>
    public Term Given(Term root)
    {
        int oldest = known.Keys.Select(term => term.Id).DefaultIfEmpty(int.MaxValue).Min();
        int seen = 0;
        var cone = new Cone([root], term => term.Id < oldest || known.ContainsKey(term) || seen++ > MostRebuilt);
        var made = new Term[cone.Count];
        foreach (var (place, term) in cone.Terms.Index())
        {
            var operands = Array.ConvertAll(cone.Operands[place], operand => made[operand]);
            bool isSame = operands is [] || operands.SequenceEqual(term.Operands);
            made[place] = isSame ? known.GetValueOrDefault(term, term) : Rebuilding.With(term, operands);
        }

        return made[^1];
    }

    /// <summary>No choice of these truths adds up to nothing, but that of none.</summary>
    private static bool ArePacked(Term sum)
    {
        BigInteger smaller = 0;
        foreach (var factor in sum.Factors.Select(BigInteger.Abs).Order())
        {
            if (factor <= smaller)
            {
                return false;
            }

            smaller += factor;
        }

        return Array.TrueForAll(sum.Operands, operand => operand.IsTruth);
    }

    private void Learn(Term term, BigInteger value)
    {
        if (term.IsConstant || known.Count >= MostKnown || !known.TryAdd(term, Term.Of(value)))
        {
            return;
        }

        foreach (var (operand, own) in Consequences(term, value))
        {
            Learn(operand, own);
        }
    }

    private static IEnumerable<(Term Operand, BigInteger Value)> Consequences(Term term, BigInteger value) =>
        term.Kind switch
        {
            TermKind.Sum => OfSum(term, value),
            TermKind.IsZero when value.IsOne => [(term.Operands[0], 0)],
            TermKind.IsNegative when value.IsOne && term.Operands[0].Bounds.Minimum == -1 => [(term.Operands[0], -1)],
            TermKind.IsNegative when value.IsZero && term.Operands[0].Bounds.Maximum.IsZero => [(term.Operands[0], 0)],
            TermKind.And when value.IsOne => term
                .Operands.Where(operand => operand.IsTruth)
                .Select(operand => (operand, value)),
            TermKind.Or when value.IsZero => term.Operands.Select(operand => (operand, value)),
            TermKind.Maximum => term
                .Operands.Where(operand => operand.Bounds.Minimum == value)
                .Select(operand => (operand, value)),
            TermKind.Minimum => term
                .Operands.Where(operand => operand.Bounds.Maximum == value)
                .Select(operand => (operand, value)),
            TermKind.Constant
            or TermKind.Input
            or TermKind.Product
            or TermKind.Quotient
            or TermKind.And
            or TermKind.Or
            or TermKind.Xor
            or TermKind.ShiftLeft
            or TermKind.ShiftRight
            or TermKind.Unsigned
            or TermKind.Signed
            or TermKind.IsNegative
            or TermKind.IsZero
            or TermKind.Select
            or TermKind.Bounded
            or TermKind.Float => [],
        };

    /// <summary>A sum is at one of its ends only where each part is.</summary>
    private static IEnumerable<(Term Operand, BigInteger Value)> OfSum(Term sum, BigInteger value)
    {
        if (sum.Operands is [var only])
        {
            return [(only, (value - sum.Number) / sum.Factors[0])];
        }

        if (value == sum.Number && ArePacked(sum))
        {
            return sum.Operands.Select(operand => (operand, BigInteger.Zero));
        }

        var ends = TermBounds.Of(sum, Array.ConvertAll(sum.Operands, operand => operand.Bounds));
        BigInteger EndOf(Term operand, BigInteger factor) =>
            (factor.Sign > 0) == (value == ends.Minimum) ? operand.Bounds.Minimum : operand.Bounds.Maximum;
        return value == ends.Minimum || value == ends.Maximum
            ? sum.Operands.Zip(sum.Factors, (operand, factor) => (operand, EndOf(operand, factor)))
            : [];
    }
}
