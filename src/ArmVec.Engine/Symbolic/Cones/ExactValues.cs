namespace ArmVec.Symbolic;

/// <summary>The values of terms in one case.</summary>
/// <param name="ofInput">Each input's value.</param>
internal sealed class ExactValues(Func<Term, BigInteger> ofInput)
{
    private readonly Dictionary<Term, BigInteger[]> known = [];

    public BigInteger Of(Term term)
    {
        foreach (var part in new Cone([term], known.ContainsKey).Terms.Where(part => !known.ContainsKey(part)))
        {
            BigInteger[] value = [part.Kind == TermKind.Input ? ofInput(part) : part.Number];
            if (part.Operands.Length > 0)
            {
                TermValue<BigInteger>.Fill(part, Array.ConvertAll(part.Operands, operand => known[operand]), value);
            }

            known[part] = value;
        }

        return known[term][0];
    }
}
