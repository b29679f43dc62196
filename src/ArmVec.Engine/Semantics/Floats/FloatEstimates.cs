using ArmVec.Registers;

namespace ArmVec.Semantics;

/// <summary>The instructions that start an approximation, in the order of Arm's pseudocode.</summary>
internal static class FloatEstimates
{
    // An estimate has nine bits, which the integer instructions keep at the top of a word.
    private const int EstimateBits = 8;
    private const int WordPlace = 23;

    // The coefficients of the series for sine, and then those for cosine.
    private static readonly ulong[] HalfSeries =
    [
        0x3c00,
        0xb155,
        0x2030,
        0,
        0,
        0,
        0,
        0,
        0x3c00,
        0xb800,
        0x293a,
        0,
        0,
        0,
        0,
        0,
    ];

    // csharpier-ignore
    private static readonly ulong[] SingleSeries =
    [
        0x3f800000, 0xbe2aaaab, 0x3c088886, 0xb95008b9, 0x36369d6d, 0, 0, 0,
        0x3f800000, 0xbf000000, 0x3d2aaaa6, 0xbab60705, 0x37cd37cc, 0, 0, 0,
    ];

    // csharpier-ignore
    private static readonly ulong[] DoubleSeries =
    [
        0x3ff0000000000000, 0xbfc5555555555543, 0x3f8111111110f30c, 0xbf2a01a019b92fc6,
        0x3ec71de351f3d22b, 0xbe5ae5e2b60f7b91, 0x3de5d8408868552f, 0,
        0x3ff0000000000000, 0xbfe0000000000000, 0x3fa5555555555536, 0xbf56c16c16c13a0b,
        0x3efa01a019b1e8d8, 0xbe927e4f7282f468, 0x3e21ee96d2641b13, 0xbda8f76380fbb401,
    ];

    private static readonly Dyadic[] SixtyFourths = [.. Enumerable.Range(0, 64).Select(PowerOfTwo)];

    public static ulong Reciprocal(FloatUnit unit, Unpacked a)
    {
        var format = a.Format;
        if (a.Class != FloatClass.Finite)
        {
            return OfSpecial(unit, a);
        }

        int magnitude = a.Value.Magnitude;
        if (magnitude < format.LowestExponent - 2)
        {
            return unit.Overflowed(format, a.IsNegative, unit.Control.Rounding);
        }

        if (unit.Flushes(format) && magnitude >= format.Bias - 1)
        {
            return unit.Flushed(format, a.IsNegative);
        }

        var estimate =
            BitFunctions<Number>.ReciprocalEstimate(new(Leading(a, EstimateBits + 1) << WordPlace)).Value >> WordPlace;
        var size = format.Round(new(estimate, -magnitude - 1 - EstimateBits), FloatRounding.TowardZero).Size;
        return format.WithSign((ulong)size, a.IsNegative);
    }

    public static ulong ReciprocalRoot(FloatUnit unit, Unpacked a)
    {
        if (a.IsNegative && !a.IsZero && !a.IsNaN)
        {
            return unit.Invalid(a.Format);
        }

        if (a.Class != FloatClass.Finite)
        {
            return OfSpecial(unit, a);
        }

        // The operand is scaled by a power of four to lie between a quarter and one.
        int magnitude = a.Value.Magnitude;
        var scaled = Leading(a, EstimateBits + (magnitude & 1));
        var estimate = BitFunctions<Number>.ReciprocalRootEstimate(new(scaled << WordPlace)).Value >> WordPlace;
        return a.Format.Nearest(new(estimate, -(magnitude >> 1) - 1 - EstimateBits), isNegative: false);
    }

    /// <summary>FPRecpX.</summary>
    public static ulong ReciprocalExponent(FloatUnit unit, Unpacked a)
    {
        var format = a.Format;
        ulong inverted =
            format.ExponentFieldOf(a.Bits) == 0 ? format.Infinity - format.SmallestNormal : ~a.Bits & format.Infinity;
        return unit.NaNAmong(format, a) ?? format.WithSign(inverted, a.IsNegative);
    }

    /// <summary>FEXPA: the low bits pick a fraction of a power of two, and those above them are the exponent.</summary>
    public static ulong Exponential(FloatFormat format, ulong bits)
    {
        int indexBits = format == FloatFormat.Half ? 5 : 6;
        var power = SixtyFourths[(bits << (6 - indexBits)) & 63];
        ulong exponent = (bits >> indexBits) & LaneBits.Mask(format.ExponentBits);
        return (exponent << format.FractionBits) | format.FractionOf(format.Nearest(power, isNegative: false));
    }

    /// <summary>What FTMAD adds.</summary>
    public static ulong Coefficient(FloatFormat format, int index, bool isCosine)
    {
        ulong[] series = format.Bits switch
        {
            16 => HalfSeries,
            32 => SingleSeries,
            _ => DoubleSeries,
        };
        return series[index + (isCosine ? series.Length / 2 : 0)];
    }

    private static ulong OfSpecial(FloatUnit unit, Unpacked a)
    {
        unit.Raise(a.IsZero ? FloatExceptions.DivideByZero : 0);
        return unit.NaNAmong(a.Format, a) ?? a.Format.WithSign(a.IsZero ? a.Format.Infinity : 0, a.IsNegative);
    }

    /// <summary>So many bits of a number, from its highest one on.</summary>
    private static BigInteger Leading(Unpacked a, int bits) =>
        a.Value.RoundedTo(a.Value.Magnitude + 1 - bits, FloatRounding.TowardZero).Size;

    /// <summary>2 to the power of so many sixty-fourths, which is six square roots.</summary>
    private static Dyadic PowerOfTwo(int sixtyFourths) =>
        Enumerable.Range(0, 6).Aggregate(new Dyadic(1, sixtyFourths), (value, _) => value.Root());
}
