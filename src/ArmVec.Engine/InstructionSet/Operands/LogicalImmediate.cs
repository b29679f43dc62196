using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>The logical immediate (N:immr:imms): a rotated run of ones, repeated every 2 to 64 bits.</summary>
internal static class LogicalImmediate
{
    /// <summary>N:immr:imms for a 64-bit pattern, or null if it has none.</summary>
    public static int? FieldFor(ulong value)
    {
        int period = 2;
        while (Repeat(value, period) != value)
        {
            period *= 2;
        }

        int ones = BitOperations.PopCount(value & LaneBits.Mask(period));
        if (ones == 0 || ones == period)
        {
            return null;
        }

        for (int rotation = 0; rotation < period; rotation++)
        {
            if (Pattern(ones, period, rotation) == value)
            {
                int n = period == 64 ? 1 : 0;
                int imms = ((-2 * period) & 0x3f) | (ones - 1);
                return (n << 12) | (rotation << 6) | imms;
            }
        }

        return null;
    }

    /// <summary>The 64-bit pattern, or 0 for a reserved field.</summary>
    public static ulong Decode(int field)
    {
        int n = field >> 12;
        int immr = (field >> 6) & 0x3f;
        int imms = field & 0x3f;
        int period = 1 << BitOperations.Log2((uint)((n << 6) | (imms ^ 0x3f)));
        int ones = (imms & (period - 1)) + 1;
        return ones == period ? 0 : Pattern(ones, period, immr & (period - 1));
    }

    public static ulong Repeat(ulong value, int period) =>
        (value & LaneBits.Mask(period)) * (ulong.MaxValue / LaneBits.Mask(period));

    private static ulong Pattern(int ones, int period, int rotation) =>
        BitOperations.RotateRight(Repeat(LaneBits.Mask(ones), period), rotation);
}
