namespace ArmVec.Registers;

/// <summary>The letters b, h, s, d and q, and the sizes that they stand for.</summary>
internal static class LaneSize
{
    public static char Letter(int laneBytes) => "bhsdq"[BitOperations.Log2((uint)laneBytes)];

    /// <summary>The bytes of a size letter in either case, or 0.</summary>
    public static int Of(char letter) =>
        letter switch
        {
            'b' or 'B' => 1,
            'h' or 'H' => 2,
            's' or 'S' => 4,
            'd' or 'D' => 8,
            'q' or 'Q' => 16,
            _ => 0,
        };
}
