using ArmVec.Registers;

namespace ArmVec.Assembly;

/// <summary>What the word of a load or a store without a row may write: exclusives, atomics and their like.</summary>
internal static class LoadStoreWords
{
    public static int[] Writes(WordFields word)
    {
        int first = word.Destination;
        int second = word.Bits(14, 10);
        int status = word.Bits(20, 16);
        int address = word.Bits(9, 5);
        if (word.IsSet(26) && word.Bits(29, 28) != 1)
        {
            return [first, word.Bits(29, 28) == 2 ? second : status, Slot.General(address)];
        }

        bool isExclusive = word.Bits(29, 23) == 0b0010000 && (word.IsSet(31) || !word.IsSet(21));
        bool isOrdered = word.Bits(29, 23) == 0b0010001 && !word.IsSet(21);
        int[] numbers = (isExclusive, isOrdered, IsLoad: word.IsSet(22)) switch
        {
            (true, _, true) => [first, second],
            (true, _, false) => [status],
            (_, true, true) => [first],
            (_, true, false) => [],

            // Any register that it names, the rest of a pair, and the eight of LD64B.
            _ =>
            [
                address,
                second,
                status,
                status + 1,
                .. Enumerable.Range(first, word.Bits(15, 10) == 0b110100 ? 8 : 2),
            ],
        };
        int[] general = [.. numbers.Where(number => number < 31).Select(Slot.General)];
        int[] vectors = word.IsSet(26) ? [first] : [];
        return isExclusive || isOrdered ? general : [.. general, .. vectors, Slot.Nzcv];
    }
}
