namespace ArmVec.Symbolic;

/// <summary>
/// How many low bits of each term decide a cone's root. A product that is wrapped to a lane needs no upper half.
/// </summary>
internal static class BitDemand
{
    /// <summary>By place in the cone. A term that has all its bits may be extended by its sign.</summary>
    public static int[] Of(Cone cone, params ReadOnlySpan<Term> roots)
    {
        var bits = new int[cone.Count];
        foreach (var root in roots)
        {
            bits[cone.PlaceOf(root)] = int.MaxValue;
        }

        for (int place = cone.Count - 1; place >= 0; place--)
        {
            var term = cone.Terms[place];
            int[] operands = cone.Operands[place];
            bits[place] = operands.Length == 0 ? term.Bounds.Width : Math.Clamp(bits[place], 1, term.Bounds.Width);
            for (int i = 0; i < operands.Length; i++)
            {
                bits[operands[i]] = Math.Max(bits[operands[i]], OfOperand(term, i, bits[place]));
            }
        }

        return bits;
    }

    private static int OfOperand(Term term, int operand, int bits) =>
        term.Kind switch
        {
            TermKind.Sum => bits - ArithmeticRules.TrailingZeros(term.Factors[operand]),
            TermKind.Product or TermKind.And or TermKind.Or or TermKind.Xor or TermKind.Bounded => bits,
            TermKind.ShiftLeft => operand == 0 ? bits : int.MaxValue,
            TermKind.ShiftRight => operand == 0 ? bits + (int)term.Operands[1].Bounds.Maximum : int.MaxValue,
            TermKind.Unsigned or TermKind.Signed => Math.Min(bits, (int)term.Number),
            TermKind.Select => operand == 0 ? int.MaxValue : bits,
            TermKind.Float or TermKind.Quotient or TermKind.Minimum or TermKind.Maximum => int.MaxValue,
            TermKind.IsNegative or TermKind.IsZero or TermKind.Constant or TermKind.Input => int.MaxValue,
        };
}
