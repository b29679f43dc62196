namespace ArmVec.Semantics;

/// <summary>
/// The operations that go through a lane bit by bit. Their inputs may be signed, and only low bits count.
/// </summary>
internal static class BitFunctions<T>
    where T : struct, IInteger<T>
{
    private const int EstimateBits = 9;
    private const int BelowEstimate = 32 - EstimateBits;

    public static T RotateRight(T value, T count, int bits)
    {
        T low = value & Integers<T>.Ones(bits);
        return (low >> count) | (low << (bits - count));
    }

    public static T Reverse(T value, int bits, int partBits)
    {
        T reversed = 0;
        for (int low = 0; low < bits; low += partBits)
        {
            T part = (value >> low) & Integers<T>.Ones(partBits);
            reversed = (reversed << partBits) | part;
        }

        return reversed;
    }

    /// <summary>The product without carries.</summary>
    public static T PolynomialProduct(T a, T b, int bits)
    {
        T low = a & Integers<T>.Ones(bits);
        T product = 0;
        for (int bit = 0; bit < bits; bit++)
        {
            product ^= T.Select((b >> bit) & 1, low << bit, 0);
        }

        return product;
    }

    /// <summary>The value's low bits, spread to where the mask is set.</summary>
    public static T Deposit(T value, T mask, int bits)
    {
        T spread = 0;
        for (int bit = 0; bit < bits; bit++)
        {
            T isWanted = (mask >> bit) & 1;
            spread |= (value & isWanted) << bit;
            value = T.Select(isWanted, value >> 1, value);
        }

        return spread;
    }

    /// <summary>The bits where the mask is set, gathered under those of <paramref name="above"/>.</summary>
    public static T Extract(T value, T mask, int bits, T above)
    {
        T gathered = above;
        for (int bit = bits - 1; bit >= 0; bit--)
        {
            T longer = (gathered << 1) | ((value >> bit) & 1);
            gathered = T.Select((mask >> bit) & 1, longer, gathered);
        }

        return gathered;
    }

    /// <summary>Of a fraction in 32 bits, from its top nine. Below one half, it is all ones.</summary>
    public static T ReciprocalEstimate(T value)
    {
        T midpoint = (2 * (value >> BelowEstimate)) + 1;
        T estimate = (((1 << 19) / midpoint) + 1) >> 1;
        return T.Select(value >> 31, estimate << BelowEstimate, -1);
    }

    /// <summary>Of a fraction in 32 bits, from its top nine. Below one quarter, it is all ones.</summary>
    public static T ReciprocalRootEstimate(T value)
    {
        T top = value >> BelowEstimate;
        T midpoint = T.Select(top >> 8, 2 * (top | 1), (2 * top) + 1);

        // The largest root whose square times the midpoint stays below 2^28, found bit by bit.
        T root = 512;
        for (int bit = 8; bit >= 0; bit--)
        {
            T larger = root + (1 << bit);
            root = T.Select(T.Less(midpoint * larger * larger, 1 << 28), larger, root);
        }

        T estimate = (root + 1) >> 1;
        return T.Select(T.Equal(value >> 30, 0), -1, estimate << BelowEstimate);
    }
}
