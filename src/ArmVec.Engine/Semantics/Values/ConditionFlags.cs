namespace ArmVec.Semantics;

/// <summary>NZCV as a number of four bits: how results set it, and how conditions read it.</summary>
internal static class ConditionFlags<T>
    where T : struct, IInteger<T>
{
    /// <summary>The lowest of their bits in the system register.</summary>
    public const int Position = 28;

    private const int NeverInverted = 15;

    /// <summary>The flags of the pseudocode's AddWithCarry.</summary>
    public static T OfSum(T x, T y, T carry, int width)
    {
        T unsignedSum = T.Wrap(x, width, signed: false) + T.Wrap(y, width, signed: false) + carry;
        T signedSum = T.Wrap(x, width, signed: true) + T.Wrap(y, width, signed: true) + carry;
        T carries = unsignedSum >> width;

        // An overflow gives the wrong sign. Written so, N xor V is seen to be the true one.
        T overflows = T.Less(T.Wrap(signedSum, width, signed: true), 0) ^ T.Less(signedSum, 0);
        return OfResult(signedSum, width) + (2 * T.Sealed(carries)) + T.Sealed(overflows);
    }

    /// <summary>N and Z, with C and V clear.</summary>
    public static T OfResult(T value, int width)
    {
        T result = T.Wrap(value, width, signed: true);
        return (8 * T.Sealed(T.Less(result, 0))) + (4 * T.Sealed(T.Equal(result, 0)));
    }

    /// <summary>Each flag is chosen by itself, so that it can still be read by itself.</summary>
    public static T Select(T condition, T ifTrue, T ifFalse)
    {
        T flags = 0;
        for (int bit = 0; bit < 4; bit++)
        {
            flags += T.Sealed(T.Select(condition, Bit(ifTrue, bit), Bit(ifFalse, bit))) << bit;
        }

        return flags;
    }

    public static T Carry(T flags) => Bit(flags, 1);

    /// <summary>
    /// Whether a condition takes the numbers that were compared as signed; null if it does not order them.
    /// </summary>
    public static bool? OrdersAsSigned(int condition) =>
        (condition >> 1) switch
        {
            1 or 4 => false,
            5 or 6 => true,
            _ => null,
        };

    /// <summary>Whether it tests the carry or the overflow by itself.</summary>
    public static bool TestsOverflow(int condition) => condition >> 1 is 1 or 3;

    public static bool TestsSign(int condition) => condition >> 1 == 2;

    public static bool TestsZero(int condition) => condition >> 1 == 0;

    public static T Holds(int condition, T flags)
    {
        T n = Bit(flags, 3);
        T z = Bit(flags, 2);
        T v = Bit(flags, 0);
        T result = (condition >> 1) switch
        {
            0 => z,
            1 => Carry(flags),
            2 => n,
            3 => v,
            4 => Carry(flags) & Integers<T>.Not(z),
            5 => Integers<T>.Not(n ^ v),
            6 => Integers<T>.Not(n ^ v) & Integers<T>.Not(z),
            _ => 1,
        };
        bool inverts = condition % 2 == 1 && condition != NeverInverted;
        return inverts ? Integers<T>.Not(result) : result;
    }

    private static T Bit(T flags, int bit) => T.Opened((flags >> bit) & 1);
}
