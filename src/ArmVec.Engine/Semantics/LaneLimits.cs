namespace ArmVec.Semantics;

/// <summary>
/// The ends of lanes' ranges. Every lane of a trace asks for them several times, so each is made once.
/// </summary>
internal static class LaneLimits
{
    private const int MostBits = 128;

    private static readonly BigInteger[] Masks = Tabulate(bits => (BigInteger.One << bits) - 1);
    private static readonly BigInteger[] NegativePowers = Tabulate(bits => BigInteger.MinusOne << bits);

    /// <summary>2 to that power, less 1.</summary>
    public static BigInteger Ones(int bits) => Masks[bits];

    /// <summary>2 to that power, negated.</summary>
    public static BigInteger NegativePower(int bits) => NegativePowers[bits];

    private static BigInteger[] Tabulate(Func<int, BigInteger> limit)
    {
        var limits = new BigInteger[MostBits + 1];
        for (int bits = 0; bits < limits.Length; bits++)
        {
            limits[bits] = limit(bits);
        }

        return limits;
    }
}
