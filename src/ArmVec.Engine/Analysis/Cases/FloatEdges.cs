using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>The floating-point numbers at which arithmetic is most often got wrong, as bits.</summary>
internal static class FloatEdges
{
    private static readonly double[] Halfway = [0.5, 1.5, 2.5, 0.75, 127.5, 255.5];
    private static readonly int[] IntegerBits = [15, 16, 31, 32, 63, 64];
    private static readonly Dictionary<FloatFormat, ulong[]> Lists = FloatFormat.All.ToDictionary(
        format => format,
        List
    );

    /// <summary>Ties, the ends of each range, denormals and NaNs, with either sign.</summary>
    public static ulong[] All(FloatFormat format) => Lists[format];

    /// <summary>One or two of each kind, to go beside every value of another input.</summary>
    public static ulong[] Few(FloatFormat format)
    {
        ulong one = format.PowerOfTwo(0);
        ulong halfOfLastPlace = format.PowerOfTwo(-format.FractionBits - 1);
        return
        [
            0,
            format.SignBit,
            one,
            format.SignBit | one,
            one + 1,
            one | format.QuietBit,
            halfOfLastPlace,
            format.SignBit | 1,
            format.PowerOfTwo(-1),
            format.Largest,
            format.SignBit | format.Infinity,
            format.DefaultNaN | 5,
            format.SignBit | format.Infinity | 3,
        ];
    }

    /// <summary>Mostly a number near 1, so that sums and products keep their low bits.</summary>
    public static ulong Next(FloatFormat format, ref SeededRandom random)
    {
        ulong moderate = Moderate(format, ref random);
        ulong size = random.Below(8) switch
        {
            0 or 1 => Lists[format][random.Below(Lists[format].Length)],
            2 => random.NextEdge(format.Bits),
            3 or 4 => moderate & (ulong.MaxValue << random.Below(format.FractionBits + 1)),
            _ => moderate,
        };
        return size ^ format.WithSign(0, random.Below(2) == 0);
    }

    public static ulong Moderate(FloatFormat format, ref SeededRandom random) =>
        format.WithSign(
            format.PowerOfTwo(random.Below(16) - 6) | format.FractionOf(random.Next()),
            random.Below(2) == 0
        );

    private static ulong[] List(FloatFormat format)
    {
        ulong Nearest(Dyadic value) => format.Nearest(value, isNegative: false);
        List<ulong> middles =
        [
            format.SmallestNormal,
            format.Largest,
            format.PowerOfTwo(0),
            format.PowerOfTwo(format.FractionBits),
        ];
        middles.AddRange(Halfway.Select(value => FloatValue.TryRead(value, format)!.Value));
        middles.AddRange(IntegerBits.Where(bits => bits <= format.Bias).Select(format.PowerOfTwo));
        foreach (var narrow in FloatFormat.All.Where(other => other.Bits < format.Bits))
        {
            // Halfway from each of these to the next number of the narrower format.
            ulong[] lower =
            [
                0,
                narrow.SmallestNormal - 1,
                narrow.PowerOfTwo(0),
                narrow.PowerOfTwo(0) + 1,
                narrow.Largest,
            ];
            middles.AddRange(
                lower.Select(narrow.ValueOf).Select(value => Nearest(value + new Dyadic(1, value.Exponent - 1)))
            );
        }

        ulong[] lone = [0, 1, format.QuietBit, format.DefaultNaN, format.DefaultNaN | 5, format.Infinity | 1];
        var sizes = middles.SelectMany(bits => (ulong[])[bits - 1, bits, bits + 1]).Concat(lone).Distinct();
        return [.. sizes.SelectMany(size => (ulong[])[size, format.SignBit | size])];
    }
}
