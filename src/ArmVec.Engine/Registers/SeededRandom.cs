namespace ArmVec.Registers;

/// <summary>SplitMix64. Unlike System.Random's, its numbers are the same on every machine and .NET version.</summary>
internal struct SeededRandom(ulong seed)
{
    private ulong state = seed;

    /// <summary>An independent stream for one numbered item, so that items can be made in any order.</summary>
    public static SeededRandom For(long seed, long item)
    {
        ulong mixedSeed = new SeededRandom((ulong)seed).Next();
        ulong mixedItem = new SeededRandom(mixedSeed ^ (ulong)item).Next();
        return new(mixedItem);
    }

    public ulong Next()
    {
        state += 0x9E3779B97F4A7C15;
        ulong z = state;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    public int Below(int bound) => (int)Math.BigMul(Next(), (ulong)bound, out _);

    public void Fill(Span<byte> bytes)
    {
        for (int at = 0; at < bytes.Length; at += 8)
        {
            LaneBits.Write(bytes[at..], Math.Min(8, bytes.Length - at), 0, Next());
        }
    }

    /// <summary>
    /// A lane that favours the values where arithmetic goes wrong: extremes, powers of two, ties and shift counts.
    /// </summary>
    public ulong NextEdge(int bits)
    {
        ulong nudge = (ulong)(Below(3) - 1);
        ulong value = Below(8) switch
        {
            0 => nudge,
            1 => (1UL << (bits - 1)) + nudge,
            2 => (1UL << Below(bits)) + nudge,
            3 => (ulong)Below(bits + 3),
            4 => ((Next() | 1) << Below(bits)) + nudge,
            5 => (Next() & LaneBits.Mask(bits)) >> Below(bits),
            6 => (1UL << Below(bits)) - (1UL << Below(bits)) + nudge,
            _ => Next(),
        };
        return (Below(2) == 0 ? value : 0 - value) & LaneBits.Mask(bits);
    }

    public void FillWithEdges(Span<byte> bytes, int laneBytes)
    {
        for (int lane = 0; lane < bytes.Length / laneBytes; lane++)
        {
            LaneBits.Write(bytes, laneBytes, lane, NextEdge(laneBytes * 8));
        }
    }
}
