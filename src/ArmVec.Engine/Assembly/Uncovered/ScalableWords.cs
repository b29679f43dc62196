using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Assembly;

/// <summary>
/// What the word of an SVE or SME load, store, floating-point, cryptographic or ZA instruction may write.
/// </summary>
internal static class ScalableWords
{
    /// <summary>Null for a word of none of those kinds.</summary>
    public static int[]? Writes(WordFields word, OtherFamily family) =>
        word.TopByte switch
        {
            0x64 or 0x65 => FloatingPoint(word),
            0x84 or 0x85 or 0xc4 or 0xc5 => GatherOrFill(word),
            0xa4 or 0xa5 => ContiguousLoad(word),
            0xa0 or 0xa1 => MultiVectorLoad(word),
            0xc0 => MoveFromZa(word),
            0xc1 => AccumulatesIntoZa(word) ? [] : MultiVectorResult(word),

            // Stores, ZA loads and outer products.
            0xe4 or 0xe5 or 0xe0 or 0xe1 or 0x80 or 0x81 => [],
            0x45 when family == OtherFamily.Cryptography => Slot.Vectors(word.Destination & ~3, 4),
            _ => family == OtherFamily.None ? null : [word.Destination],
        };

    public static bool IsTransfer(WordFields word) =>
        word.TopByte is 0xa0 or 0xa1
            ? !word.IsSet(23)
            : word.IsSet(31) && (word.IsSet(26) || word.TopByte is 0xe0 or 0xe1);

    private static int Predicate(WordFields word) => Slot.Of(RegisterKind.P, word.Bits(3, 0));

    private static bool AccumulatesIntoZa(WordFields word) => !word.IsSet(21) || !word.IsSet(15);

    private static int[] FloatingPoint(WordFields word)
    {
        bool mayCompare = word.TopByte == 0x65 && !word.IsSet(21) && word.Bits(14, 13) != 0;
        return mayCompare ? [word.Destination, Predicate(word)] : [word.Destination];
    }

    private static int[] GatherOrFill(WordFields word)
    {
        bool fillsPredicate = word.TopByte == 0x85 && word.Bits(23, 22) == 2 && word.Bits(15, 13) == 0;
        return fillsPredicate ? [Predicate(word)] : [word.Destination];
    }

    private static int[] ContiguousLoad(WordFields word)
    {
        bool loadsQuadwordStructures =
            (word.Bits(15, 13), word.Bits(22, 20)) is (0b111, 0b001) or (0b100, 0b010 or 0b011);
        if (loadsQuadwordStructures)
        {
            return Slot.Vectors(word.Destination, 1 + word.Bits(24, 23));
        }

        bool loadsStructures = word.Bits(15, 14) == 3;
        return Slot.Vectors(word.Destination, loadsStructures ? 1 + word.Bits(22, 21) : 1);
    }

    private static int[] MultiVectorLoad(WordFields word)
    {
        bool isOuterProductOrStore = word.IsSet(23) || word.IsSet(21);
        if (isOuterProductOrStore)
        {
            return [];
        }

        int count = word.IsSet(15) ? 4 : 2;
        bool isStrided = word.IsSet(24);
        if (!isStrided)
        {
            return Slot.Vectors(word.Destination & -count, count);
        }

        int stride = 16 / count;
        int first = word.Destination & (16 | (stride - 1));
        return Slot.Vectors(first, count, stride);
    }

    /// <summary>A group of up to four, which only a table lookup spreads out.</summary>
    private static int[] MultiVectorResult(WordFields word)
    {
        int[] strided = word.Bits(15, 10) == 0b111111 ? Slot.Vectors(word.Destination & 0b10011, 4, stride: 4) : [];
        return [.. Slot.Vectors(word.Destination & ~3, 4), .. strided];
    }

    private static int[] MoveFromZa(WordFields word)
    {
        bool movesToVectors = word.IsSet(17);
        bool looksUpTable = word.IsSet(23) && word.IsSet(19);
        return movesToVectors || looksUpTable ? Slot.Vectors(word.Destination & ~3, 4) : [];
    }
}
