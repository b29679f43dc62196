namespace ArmVec.Assembly;

/// <summary>Recognises the words of loads, stores, branches, scalar, floating-point and ZA instructions by their encoding group.</summary>
internal static class OtherWords
{
    /// <summary>The slots that the word may write, erring towards more; null if it is in none of those groups.</summary>
    public static int[]? Writes(uint word)
    {
        int d = (int)word & 31;
        return (word >> 24, Bits(word, 25, 4)) switch
        {
            (_, 0b1000 or 0b1001 or 0b0101 or 0b1101) => [General(d), Slot.Nzcv],
            (0xd5, _) => Bits(word, 21, 1) == 1 ? [General(d)] : [],
            (_, 0b1010 or 0b1011) => word >> 26 == 0b100101 || word >> 21 == 0b11010110001
                ? [.. Enumerable.Range(0, Slot.Count)]
                : [],
            (_, 0b0100 or 0b0110 or 0b1100 or 0b1110) => LoadOrStore(word),
            (0x1e or 0x1f or 0x9e, _) => Bits(word, 24, 1) == 0 && Bits(word, 21, 1) == 1 && Bits(word, 10, 4) == 0b1000
                ? [Slot.Nzcv]
                : [d, General(d)],
            (_, 0b0111 or 0b1111) => IsAdvSimdFloatingPoint(word) ? [d] : null,
            (0x64 or 0x65, _) => word >> 24 == 0x65
            && Bits(word, 21, 1) == 0
            && Bits(word, 14, 1) + Bits(word, 13, 1) > 0
                ? [d, Predicate(d)]
                : [d],
            (0x85, _) when Bits(word, 22, 2) == 2 && Bits(word, 13, 3) == 0 => [Predicate(d)],
            (0xa4 or 0xa5, _)
                when (Bits(word, 13, 3), Bits(word, 20, 3)) is (0b111, 0b001) or (0b100, 0b010 or 0b011) => Run(
                d,
                1 + Bits(word, 23, 2)
            ),
            (0xa4 or 0xa5, _) => Run(d, Bits(word, 14, 2) == 3 ? 1 + Bits(word, 21, 2) : 1),
            (0x84 or 0x85 or 0xc4 or 0xc5, _) => [d],
            (0xa0 or 0xa1, _) when Bits(word, 23, 1) == 0 && Bits(word, 21, 1) == 0 => MultiVectorLoad(word),
            (0xc0, _) => Bits(word, 17, 1) == 1 || Bits(word, 23, 1) + Bits(word, 19, 1) == 2 ? Run(d & ~3, 4) : [],
            (0xc1, _) => Bits(word, 21, 1) == 0 || Bits(word, 15, 1) == 0 ? [] : null,
            (0xe4 or 0xe5 or 0xe0 or 0xe1 or 0x80 or 0x81 or 0xa0 or 0xa1, _) => [],
            _ => null,
        };
    }

    private static int Bits(uint word, int low, int width) => (int)(word >> low) & ((1 << width) - 1);

    private static int General(int number) => Slot.Of(RegisterKind.X, number);

    private static int Predicate(int number) => Slot.Of(RegisterKind.P, number & 15);

    private static int[] Run(int first, int count, int stride = 1) =>
        [.. Enumerable.Range(0, count).Select(i => (first + (i * stride)) % 32)];

    private static int[] MultiVectorLoad(uint word)
    {
        int count = 2 << Bits(word, 15, 1);
        return Bits(word, 24, 1) == 0
            ? Run((int)word & 31 & -count, count)
            : Run((int)word & (16 | ((16 / count) - 1)), count, 16 / count);
    }

    private static bool IsAdvSimdFloatingPoint(uint word) =>
        Bits(word, 31, 1) == 0
        && (Bits(word, 24, 1), Bits(word, 21, 1), Bits(word, 10, 2)) switch
        {
            (0, 1, 1 or 3) => Bits(word, 14, 2) == 3,
            (0, 1, 2) => Bits(word, 12, 5) is >= 0b10110 or (>= 0b01100 and <= 0b01111),
            (0, 0, 1 or 3) => Bits(word, 22, 1) == 1 && Bits(word, 14, 2) is 0 or 3,
            (1, _, 0 or 2) => Bits(word, 12, 4) is 0b0001 or 0b0101 or 0b1001,
            (1, _, _) => Bits(word, 13, 3) == 0b111,
            _ => false,
        };

    private static int[] LoadOrStore(uint word)
    {
        bool vector = Bits(word, 26, 1) == 1;
        int group = Bits(word, 28, 2),
            t = (int)word & 31;
        bool literal = group == 1 && Bits(word, 24, 1) == 0;
        bool atomic = group == 3 && Bits(word, 24, 1) == 0 && Bits(word, 21, 1) == 1 && Bits(word, 10, 2) == 0;
        bool extendsSign = !vector && group == 3 && Bits(word, 23, 1) == 1;
        bool loads = literal || atomic || extendsSign || Bits(word, 22, 1) == 1;
        bool writesBack = group is 0 or 2
            ? Bits(word, 23, 1) == 1
            : group == 3 && Bits(word, 24, 1) == 0 && Bits(word, 10, 1) == 1;
        int[] targets = (group, vector) switch
        {
            _ when !loads => [],
            _ when atomic => [t, Bits(word, 16, 5)],
            (0, true) when Bits(word, 24, 1) == 1 => Run(t, 1 + (2 * Bits(word, 13, 1)) + Bits(word, 21, 1)),
            (0, true) => Run(
                t,
                Bits(word, 12, 4) switch
                {
                    0b0111 => 1,
                    >= 0b1000 => 2,
                    >= 0b0100 => 3,
                    _ => 4,
                }
            ),
            (0 or 2, _) => [t, Bits(word, 10, 5)],
            _ => [t],
        };
        return
        [
            .. targets.Select(number => vector ? number : General(number)),
            .. writesBack ? [General(Bits(word, 5, 5))] : Array.Empty<int>(),
        ];
    }
}
