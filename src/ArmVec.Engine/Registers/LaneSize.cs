namespace ArmVec.Registers;

/// <summary>The letters b, h, s, d and q, and the sizes that they stand for.</summary>
internal static class LaneSize
{
    private const int LowerCaseBit = 0x20;

    // From a to s. A source's next letter cannot be foreseen, so a table is quicker than a switch.
    private static ReadOnlySpan<byte> BytesByLetter => [0, 1, 0, 8, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 16, 0, 4];

    public static char Letter(int laneBytes) => "bhsdq"[BitOperations.Log2((uint)laneBytes)];

    /// <summary>The bytes of a size letter in either case, or 0.</summary>
    public static int Of(char letter)
    {
        int position = (letter | LowerCaseBit) - 'a';
        return (uint)position < BytesByLetter.Length ? BytesByLetter[position] : 0;
    }
}
