namespace ArmVec.Semantics;

/// <summary>What any kind of integer can do, built from its few primitives.</summary>
internal static class Integers<T>
    where T : struct, IInteger<T>
{
    public static T Not(T condition) => condition ^ 1;

    public static T Negate(T a) => 0 - a;

    public static T Minimum(T a, T b) => T.Minimum(a, b);

    public static T Maximum(T a, T b) => T.Maximum(a, b);

    public static T Clamp(T a, T lowest, T highest) => Minimum(Maximum(a, lowest), highest);

    public static T Absolute(T a) => Maximum(a, Negate(a));

    /// <summary>A mask of the low bits.</summary>
    public static T Ones(T bits) => ((T)1 << bits) - 1;

    /// <summary>The low bits, read as a number.</summary>
    public static T Wrap(T a, T bits, bool signed) => T.Wrap(a, bits, signed);

    public static T CountOnes(T a, int bits)
    {
        T count = 0;
        for (int bit = 0; bit < bits; bit++)
        {
            count += (a >> bit) & 1;
        }

        return count;
    }

    /// <summary>How many bits below the sign are the same as it.</summary>
    public static T CountLeadingSigns(T a, int bits) => CountLeadingZeros(a ^ (a >> 1), bits - 1);

    /// <summary>Within the low bits.</summary>
    public static T CountLeadingZeros(T a, int bits)
    {
        T low = a & Ones(bits);
        T count = 0;
        for (int bit = 0; bit < bits; bit++)
        {
            count += T.Equal(low >> bit, 0);
        }

        return count;
    }
}
