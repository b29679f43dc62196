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
        T overflows = Integers<T>.Not(T.Equal(T.Wrap(signedSum, width, signed: true), signedSum));
        return OfResult(signedSum, width) + (2 * carries) + overflows;
    }

    /// <summary>N and Z, with C and V clear.</summary>
    public static T OfResult(T value, int width)
    {
        T result = T.Wrap(value, width, signed: true);
        return (8 * T.Less(result, 0)) + (4 * T.Equal(result, 0));
    }

    public static T Carry(T flags) => (flags >> 1) & 1;

    public static T Holds(int condition, T flags)
    {
        T n = (flags >> 3) & 1;
        T z = (flags >> 2) & 1;
        T v = flags & 1;
        T result = (condition >> 1) switch
        {
            0 => z,
            1 => Carry(flags),
            2 => n,
            3 => v,
            4 => Carry(flags) & Integers<T>.Not(z),
            5 => T.Equal(n, v),
            6 => T.Equal(n, v) & Integers<T>.Not(z),
            _ => 1,
        };
        bool inverts = condition % 2 == 1 && condition != NeverInverted;
        return inverts ? Integers<T>.Not(result) : result;
    }
}
