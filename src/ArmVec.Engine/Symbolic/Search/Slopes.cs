namespace ArmVec.Symbolic;

/// <summary>
/// Guesses which way each input must go for a term to grow, as if nothing in it wrapped or clamped. For a filter or a
/// transform, that corner is its highest.
/// </summary>
internal static class Slopes
{
    /// <summary>A value for each leaf.</summary>
    public static BigInteger[] Uphill(Cone cone)
    {
        double[] slopes = new double[cone.Count];
        slopes[^1] = 1;
        for (int place = cone.Count - 1; place >= 0; place--)
        {
            int[] operands = cone.Operands[place];
            for (int index = 0; index < operands.Length && slopes[place] != 0; index++)
            {
                slopes[operands[index]] += slopes[place] * SlopeOf(cone.Terms[place], index);
            }
        }

        static BigInteger End(Interval bounds, double slope) =>
            slope switch
            {
                > 0 => bounds.Maximum,
                < 0 => bounds.Minimum,
                _ => bounds.Nearest(0),
            };
        return [.. cone.LeafPlaces.Select(place => End(cone.Terms[place].Bounds, slopes[place]))];
    }

    private static double SlopeOf(Term term, int index) =>
        term.Kind switch
        {
            TermKind.Sum => (double)term.Factors[index],
            TermKind.Product => (double)Furthest(term.Operands[1 - index].Bounds),
            TermKind.ShiftRight => index == 0 ? Math.ScaleB(1, -(int)term.Operands[1].Bounds.Minimum) : -1,
            TermKind.Quotient => index == 0 ? 1 : -1,
            TermKind.Maximum => term.IsClamp || index == Higher(term) ? 1 : 0,
            TermKind.Select => index == 0 ? 0 : 1,
            TermKind.IsNegative => -1 / (double)term.Operands[0].Bounds.Count,
            TermKind.Constant or TermKind.Input or TermKind.IsZero or TermKind.Xor or TermKind.Float => 0,
            TermKind.And
            or TermKind.Or
            or TermKind.ShiftLeft
            or TermKind.Unsigned
            or TermKind.Signed
            or TermKind.Minimum
            or TermKind.Bounded => 1,
        };

    private static int Higher(Term term) => term.Operands[1].Bounds.Maximum > term.Operands[0].Bounds.Maximum ? 1 : 0;

    private static BigInteger Furthest(Interval bounds) =>
        -bounds.Minimum > bounds.Maximum ? bounds.Minimum : bounds.Maximum;
}
