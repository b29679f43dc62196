using ArmVec.Registers;

namespace ArmVec.Symbolic;

/// <summary>The whole numbers from one to another, both included.</summary>
internal readonly record struct Interval(BigInteger Minimum, BigInteger Maximum)
{
    private const int WidestLane = 64;

    public static readonly Interval Truth = new(0, 1);

    private static readonly Interval[] Lanes =
    [
        .. Enumerable.Range(0, 2 * (WidestLane + 1)).Select(index => NewOfBits(index / 2, index % 2 == 1)),
    ];

    public BigInteger Count => Maximum - Minimum + 1;

    public bool IsSingle => Minimum == Maximum;

    public BigInteger Magnitude => BigInteger.Max(-Minimum, Maximum);

    public bool IsNatural => Minimum.Sign >= 0;

    /// <summary>The bits that hold each of the numbers in two's complement, the sign included.</summary>
    public int Width => (int)Math.Max(Minimum.GetBitLength(), Maximum.GetBitLength()) + 1;

    public static Interval Of(BigInteger value) => new(value, value);

    public static Interval OfBits(int bits, bool signed) =>
        bits <= WidestLane ? Lanes[(2 * bits) + Convert.ToInt32(signed)] : NewOfBits(bits, signed);

    private static Interval NewOfBits(int bits, bool signed)
    {
        var count = BigInteger.One << bits;
        var lowest = signed ? -(count >> 1) : 0;
        return new(lowest, lowest + count - 1);
    }

    /// <summary>The smallest that holds all the numbers.</summary>
    public static Interval Around(params ReadOnlySpan<BigInteger> values)
    {
        var hull = Of(values[0]);
        foreach (var value in values[1..])
        {
            hull = hull.Union(Of(value));
        }

        return hull;
    }

    public static Interval operator +(Interval a, Interval b) => new(a.Minimum + b.Minimum, a.Maximum + b.Maximum);

    public static Interval operator *(Interval a, BigInteger factor) =>
        factor.Sign >= 0 ? new(a.Minimum * factor, a.Maximum * factor) : new(a.Maximum * factor, a.Minimum * factor);

    public bool Contains(BigInteger value) => Minimum <= value && value <= Maximum;

    public bool Contains(Interval other) => Minimum <= other.Minimum && other.Maximum <= Maximum;

    public Interval Union(Interval other) =>
        new(BigInteger.Min(Minimum, other.Minimum), BigInteger.Max(Maximum, other.Maximum));

    /// <summary>The two must overlap.</summary>
    public Interval Intersect(Interval other) =>
        new(BigInteger.Max(Minimum, other.Minimum), BigInteger.Min(Maximum, other.Maximum));

    public BigInteger Nearest(BigInteger value) => BigInteger.Clamp(value, Minimum, Maximum);

    /// <summary>The number in it that leaves the same remainder as the value when divided by its count.</summary>
    public BigInteger Fold(BigInteger value)
    {
        if (Contains(value))
        {
            return value;
        }

        var remainder = (value - Minimum) % Count;
        return Minimum + (remainder.Sign < 0 ? remainder + Count : remainder);
    }

    /// <summary>A number in it: near one of its ends, near zero, or anywhere.</summary>
    public BigInteger Sample(ref SeededRandom random)
    {
        int bits = Math.Min(Width, 64);
        BigInteger small = (random.Next() & LaneBits.Mask(bits)) >> random.Below(bits);
        return random.Below(6) switch
        {
            0 => Nearest(Minimum + small),
            1 => Nearest(Maximum - small),
            2 => Nearest(small),
            3 => Nearest(-small),
            _ => Fold(random.Next()),
        };
    }

    public override string ToString() => Invariant($"{Minimum}..{Maximum}");
}
