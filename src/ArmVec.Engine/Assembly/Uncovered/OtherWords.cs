using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Assembly;

/// <summary>
/// Recognises the words of loads, stores, branches, scalar, floating-point, cryptographic and ZA instructions by
/// their encoding group.
/// </summary>
internal static class OtherWords
{
    /// <summary>It errs towards more; null if the word is in none of those groups.</summary>
    public static SkippedEffect? EffectOf(uint bits)
    {
        var word = new WordFields(bits);
        var group = EncodingGroups.Of(bits);
        var family = OtherFamilies.Of(bits);
        int[]? writes = group switch
        {
            EncodingGroup.Scalar => [Slot.General(word.Destination), Slot.Nzcv],
            EncodingGroup.BranchOrSystem => BranchOrSystem(word),
            EncodingGroup.LoadOrStore => LoadStoreWords.Writes(word),
            EncodingGroup.AdvSimdOrFloatingPoint => FloatingPoint(word, family),
            EncodingGroup.Scalable => ScalableWords.Writes(word, family),
        };
        bool computes =
            group == EncodingGroup.AdvSimdOrFloatingPoint
            || (group == EncodingGroup.Scalable && !ScalableWords.IsTransfer(word));
        int[] sources =
            group == EncodingGroup.Scalar ? [Slot.General(word.Bits(9, 5)), Slot.General(word.Bits(20, 16))] : [];
        return writes is null ? null : new(writes) { MakesResult = computes, Reads = sources };
    }

    private static int[] BranchOrSystem(WordFields word)
    {
        bool isSystem = word.TopByte == 0xd5;
        if (isSystem)
        {
            return System(word);
        }

        bool callsSupervisor = word.Bits(31, 21) == 0b11010100000;
        bool isIndirectCall = word.Bits(31, 25) == 0b1101011 && word.Bits(23, 21) == 1;
        return callsSupervisor || isIndirectCall ? [.. Slot.All] : [];
    }

    private static int[] System(WordFields word)
    {
        const int WritesStreamingControl = 0b0_11_011_0100_0010_010;
        if (word.Bits(21, 5) == WritesStreamingControl)
        {
            return [.. Slot.All];
        }

        int first = Slot.General(word.Destination);
        bool readsPair = word.IsSet(22) && word.Destination < 31;
        int[] read = readsPair ? [first, first + 1] : [first];
        return word.IsSet(21) ? [.. read, Slot.Nzcv] : [Slot.Nzcv];
    }

    private static int[]? FloatingPoint(WordFields word, OtherFamily family)
    {
        bool isScalar = word.TopByte is 0x1e or 0x1f or 0x9e;
        if (!isScalar)
        {
            return family == OtherFamily.None ? null : [word.Destination];
        }

        // A conversion or a move may write either kind of register.
        bool isCompare = !word.IsSet(24) && word.IsSet(21) && word.Bits(13, 10) == 0b1000;
        return isCompare ? [Slot.Nzcv] : [word.Destination, Slot.General(word.Destination)];
    }
}
