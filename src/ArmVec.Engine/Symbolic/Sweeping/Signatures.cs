namespace ArmVec.Symbolic;

/// <summary>
/// Each term's values on the same few inputs, modulo 2^64. They only suggest which terms may be equal.
/// </summary>
/// <param name="ofInput">An input's value in each sample.</param>
internal sealed class Signatures(Func<Term, long[]> ofInput)
{
    public const int Samples = 256;
    public const int MostTerms = 200_000;

    private readonly Dictionary<Term, long[]> known = [];

    public int Count => known.Count;

    public long[] Of(Term term)
    {
        if (!known.ContainsKey(term))
        {
            foreach (var part in new Cone([term], known.ContainsKey).Terms.Where(part => !known.ContainsKey(part)))
            {
                known[part] = Compute(part);
            }
        }

        return known[term];
    }

    /// <summary>It is the same for terms that differ only by a constant, or by their sign and a constant.</summary>
    public (int Hash, int Sign) Shape(Term term)
    {
        long[] values = Of(term);
        int sign = Math.Sign(values.Select(value => value - values[0]).FirstOrDefault(gap => gap != 0));
        var hash = default(HashCode);
        Array.ForEach(values, value => hash.Add((value - values[0]) * sign));
        return (hash.ToHashCode(), sign);
    }

    private long[] Compute(Term term)
    {
        if (term.Kind == TermKind.Input)
        {
            return ofInput(term);
        }

        long[] values = new long[Samples];
        if (term.IsConstant)
        {
            Array.Fill(values, long.CreateTruncating(term.Number));
        }
        else
        {
            TermValue<long>.Fill(term, Array.ConvertAll(term.Operands, operand => known[operand]), values);
        }

        return values;
    }
}
