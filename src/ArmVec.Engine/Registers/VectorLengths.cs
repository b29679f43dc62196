namespace ArmVec.Registers;

internal static class VectorLengths
{
    public const int Smallest = 128;
    public const int Largest = 2048;
    public const int LargestBytes = Largest / 8;

    /// <summary>How many legal lengths there are.</summary>
    public const int Count = 5;

    public static bool IsLegal(long bits) => bits is >= Smallest and <= Largest && BitOperations.IsPow2(bits);

    public static int Checked(int bits)
    {
        if (!IsLegal(bits))
        {
            throw ArmVecException.InvalidValue(
                Invariant($"A vector length is in bits: 128, 256, 512, 1024 or 2048, not {bits}.")
            );
        }

        return bits;
    }

    public static int? Checked(int? bits) => bits is null ? null : Checked(bits.Value);

    /// <summary>A legal length's position among them, from 0.</summary>
    public static int IndexOf(int bits) => BitOperations.Log2((uint)(bits / Smallest));

    /// <summary>The smallest length that holds the bits, or the largest where none does.</summary>
    public static int Holding(long bits) =>
        (int)BitOperations.RoundUpToPowerOf2((ulong)Math.Clamp(bits, Smallest, Largest));
}
