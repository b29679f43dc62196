namespace ArmVec.Symbolic;

/// <summary>
/// Arithmetic on words whose bits are decision diagrams. A word runs from its lowest bit, and is in two's complement.
/// </summary>
internal sealed class Circuits(DiagramSet set)
{
    /// <summary>Cuts a word short, or extends its sign.</summary>
    public static Bit[] Fit(Bit[] word, int bits) =>
        [.. Enumerable.Range(0, bits).Select(bit => word[Math.Min(bit, word.Length - 1)])];

    public static Bit[] Each(Bit[] a, Bit[] b, int bits, Func<Bit, Bit, Bit> gate) =>
        [.. Fit(a, bits).Zip(Fit(b, bits), gate)];

    public Bit And(Bit a, Bit b) => set.And(a, b);

    public Bit Or(Bit a, Bit b) => !And(!a, !b);

    public Bit Xor(Bit a, Bit b) => set.Xor(a, b);

    public Bit Choose(Bit condition, Bit ifTrue, Bit ifFalse) => set.Choose(condition, ifTrue, ifFalse);

    public Bit[] Choose(Bit condition, Bit[] ifTrue, Bit[] ifFalse, int bits) =>
        Each(ifTrue, ifFalse, bits, (a, b) => Choose(condition, a, b));

    public static Bit[] Constant(BigInteger value) =>
        [.. Enumerable.Range(0, Interval.Of(value).Width).Select(bit => (value >> bit).IsEven ? Bit.False : Bit.True)];

    public Bit[] Add(Bit[] a, Bit[] b, int bits) => Add(Fit(a, bits), Fit(b, bits), carry: Bit.False);

    public Bit[] Subtract(Bit[] a, Bit[] b, int bits) =>
        Add(Fit(a, bits), Array.ConvertAll(Fit(b, bits), bit => !bit), carry: Bit.True);

    /// <summary>A run of ones in the factor costs one addition and one subtraction.</summary>
    public Bit[] AddMultiple(Bit[] sum, Bit[] word, BigInteger factor, int bits)
    {
        for (int shift = 0; shift < bits && !factor.IsZero; shift++)
        {
            if (!factor.IsEven)
            {
                bool adds = (factor & 3) == 1;
                var shifted = ShiftLeft(word, shift, bits);
                sum = adds ? Add(sum, shifted, bits) : Subtract(sum, shifted, bits);
                factor += adds ? -1 : 1;
            }

            factor >>= 1;
        }

        return Fit(sum, bits);
    }

    public Bit[] Multiply(Bit[] a, Bit[] b, int bits)
    {
        Bit[] product = [Bit.False];
        for (int bit = 0; bit < Math.Min(b.Length, bits); bit++)
        {
            var row = Each(ShiftLeft(a, bit, bits), [b[bit]], bits, And);
            bool isSign = bit == b.Length - 1;
            product = isSign ? Subtract(product, row, bits) : Add(product, row, bits);
        }

        return product;
    }

    /// <summary>Long division of the magnitudes.</summary>
    public Bit[] Divide(Bit[] a, Bit[] b, int bits)
    {
        var dividend = NegateIf(a[^1], a, a.Length + 1);
        var divisor = NegateIf(b[^1], b, b.Length + 1);
        var quotient = Fit([Bit.False], dividend.Length);
        Bit[] remainder = [Bit.False];
        for (int bit = a.Length - 1; bit >= 0; bit--)
        {
            remainder = [dividend[bit], .. remainder];
            var reduced = Subtract(remainder, divisor, divisor.Length + 1);
            quotient[bit] = !reduced[^1];
            remainder = Choose(quotient[bit], reduced, remainder, divisor.Length);
        }

        return Choose(IsZero(b), [Bit.False], NegateIf(Xor(a[^1], b[^1]), quotient, bits), bits);
    }

    public Bit[] ShiftLeft(Bit[] word, Bit[] count, int bits) =>
        Shift(Fit(word, bits), count, (shifted, by) => ShiftLeft(shifted, by, bits));

    public Bit[] ShiftRight(Bit[] word, Bit[] count) =>
        Shift(word, count, (shifted, by) => shifted[Math.Min(by, shifted.Length - 1)..]);

    public Bit Less(Bit[] a, Bit[] b)
    {
        int bits = Math.Max(a.Length, b.Length);
        a = Fit(a, bits);
        b = Fit(b, bits);
        var isLess = Bit.False;
        for (int bit = 0; bit < bits; bit++)
        {
            var ifTheyDiffer = bit == bits - 1 ? a[bit] : b[bit];
            isLess = Choose(Xor(a[bit], b[bit]), ifTheyDiffer, isLess);
        }

        return isLess;
    }

    public Bit IsZero(Bit[] word) => !word.Aggregate(Bit.False, Or);

    private Bit[] NegateIf(Bit condition, Bit[] word, int bits) =>
        Choose(condition, Subtract([Bit.False], word, bits), word, bits);

    private static Bit[] ShiftLeft(Bit[] word, int count, int bits) =>
        Fit([.. Enumerable.Repeat(Bit.False, count), .. word], bits);

    /// <summary>The count is never negative.</summary>
    private Bit[] Shift(Bit[] word, Bit[] count, Func<Bit[], int, Bit[]> shiftBy)
    {
        for (int bit = 0; bit < count.Length - 1; bit++)
        {
            word = Choose(count[bit], shiftBy(word, 1 << bit), word, word.Length);
        }

        return word;
    }

    private Bit[] Add(Bit[] a, Bit[] b, Bit carry)
    {
        var sum = new Bit[a.Length];
        for (int bit = 0; bit < sum.Length; bit++)
        {
            var differ = Xor(a[bit], b[bit]);
            sum[bit] = Xor(differ, carry);
            carry = bit == sum.Length - 1 ? Bit.False : Choose(differ, carry, a[bit]);
        }

        return sum;
    }
}
