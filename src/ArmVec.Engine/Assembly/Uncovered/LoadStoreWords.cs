using ArmVec.Registers;

namespace ArmVec.Assembly;

/// <summary>What the word of a scalar or AdvSIMD load or store may write.</summary>
internal static class LoadStoreWords
{
    // The values of bits 29:28.
    private const int StructureOrExclusive = 0;
    private const int Literal = 1;
    private const int Pair = 2;
    private const int Single = 3;

    public static int[] Writes(WordFields word)
    {
        var loaded = LoadedNumbers(word).Select(number => IsVector(word) ? number : Slot.General(number));
        int baseRegister = Slot.General(word.Bits(9, 5));
        return WritesBack(word) ? [.. loaded, baseRegister] : [.. loaded];
    }

    private static int Group(WordFields word) => word.Bits(29, 28);

    private static bool IsVector(WordFields word) => word.IsSet(26);

    private static bool WritesBack(WordFields word)
    {
        if (Group(word) is StructureOrExclusive or Pair)
        {
            return word.IsSet(23);
        }

        return Group(word) == Single && !word.IsSet(24) && word.IsSet(10);
    }

    private static int[] LoadedNumbers(WordFields word)
    {
        int group = Group(word);
        int first = word.Destination;
        bool isAtomic = group == Single && !word.IsSet(24) && word.IsSet(21) && word.Bits(11, 10) == 0;
        if (isAtomic)
        {
            return [first, word.Bits(20, 16)];
        }

        bool isLiteral = group == Literal && !word.IsSet(24);
        bool extendsSign = group == Single && !IsVector(word) && word.IsSet(23);
        bool isLoad = isLiteral || extendsSign || word.IsSet(22);
        if (!isLoad)
        {
            return [];
        }

        if (group == StructureOrExclusive && IsVector(word))
        {
            return Slot.Vectors(first, StructureRegisters(word));
        }

        return group is StructureOrExclusive or Pair ? [first, word.Bits(14, 10)] : [first];
    }

    private static int StructureRegisters(WordFields word)
    {
        bool loadsOneLane = word.IsSet(24);
        if (loadsOneLane)
        {
            return 1 + (2 * word.Bits(13, 13)) + word.Bits(21, 21);
        }

        return word.Bits(15, 12) switch
        {
            0b0111 => 1,
            >= 0b1000 => 2,
            >= 0b0100 => 3,
            _ => 4,
        };
    }
}
