using System.Runtime.Intrinsics.X86;

namespace ArmVec.InstructionSet;

/// <summary>
/// The bits that one letter marks in a pattern, read as a number. Bits marked with the letter's capital are
/// the most significant, wherever they lie.
/// </summary>
internal readonly record struct BitField(uint High, uint Low)
{
    public uint Mask => High | Low;

    public int Width => BitOperations.PopCount(Mask);

    public static BitField Of(string pattern, char letter) =>
        new(MaskOf(pattern, char.ToUpperInvariant(letter)), MaskOf(pattern, letter));

    /// <summary>The bits where a 32-character pattern has <paramref name="symbol"/>.</summary>
    public static uint MaskOf(string pattern, char symbol)
    {
        uint mask = 0;
        foreach (char c in pattern)
        {
            if (c != ' ')
            {
                mask = (mask << 1) | (c == symbol ? 1u : 0u);
            }
        }

        return mask;
    }

    public int Read(uint word)
    {
        uint low = Extract(word, Low);
        uint high = High == 0 ? 0 : Extract(word, High) << BitOperations.PopCount(Low);
        return (int)(high | low);
    }

    public uint Place(long value)
    {
        uint low = Deposit((uint)value, Low);
        uint high = High == 0 ? 0 : Deposit((uint)value >> BitOperations.PopCount(Low), High);
        return high | low;
    }

    public uint Replace(uint word, long value) => (word & ~Mask) | Place(value);

    private static uint Extract(uint word, uint mask)
    {
        if (Bmi2.IsSupported)
        {
            return Bmi2.ParallelBitExtract(word, mask);
        }

        uint value = 0;
        for (int bit = 0; mask != 0; mask &= mask - 1, bit++)
        {
            value |= ((word >> BitOperations.TrailingZeroCount(mask)) & 1) << bit;
        }

        return value;
    }

    private static uint Deposit(uint value, uint mask)
    {
        if (Bmi2.IsSupported)
        {
            return Bmi2.ParallelBitDeposit(value, mask);
        }

        uint word = 0;
        for (; mask != 0; mask &= mask - 1, value >>= 1)
        {
            word |= (value & 1) << BitOperations.TrailingZeroCount(mask);
        }

        return word;
    }
}
