using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Assembly;

/// <summary>
/// Recognises the words of loads, stores, branches, scalar, floating-point and ZA instructions by their encoding group.
/// </summary>
internal static class OtherWords
{
    /// <summary>It errs towards more; null if the word is in none of those groups.</summary>
    public static SkippedEffect? EffectOf(uint bits)
    {
        var word = new WordFields(bits);
        var group = EncodingGroups.Of(bits);
        int[]? writes = group switch
        {
            EncodingGroup.Scalar => [Slot.General(word.Destination), Slot.Nzcv],
            EncodingGroup.BranchOrSystem => BranchOrSystem(word),
            EncodingGroup.LoadOrStore => LoadStoreWords.Writes(word),
            EncodingGroup.AdvSimdOrFloatingPoint => FloatingPoint(word),
            EncodingGroup.Scalable => ScalableWords.Writes(word),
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

    private static int[]? FloatingPoint(WordFields word)
    {
        bool isScalar = word.TopByte is 0x1e or 0x1f or 0x9e;
        if (!isScalar)
        {
            return IsAdvSimdFloatingPoint(word) ? [word.Destination] : null;
        }

        // A conversion or a move may write either kind of register.
        bool isCompare = !word.IsSet(24) && word.IsSet(21) && word.Bits(13, 10) == 0b1000;
        return isCompare ? [Slot.Nzcv] : [word.Destination, Slot.General(word.Destination)];
    }

    private static bool IsAdvSimdFloatingPoint(WordFields word)
    {
        if (word.IsSet(31))
        {
            return false;
        }

        if (word.IsSet(24))
        {
            bool isMultiplyByElement = word.Bits(15, 12) is 0b0001 or 0b0101 or 0b1001;
            bool isFixedPointOrImmediate = word.Bits(15, 13) == 0b111;
            return word.IsSet(10) ? isFixedPointOrImmediate : isMultiplyByElement;
        }

        if (!word.IsSet(21))
        {
            bool isHalfPrecisionOrComplex = word.IsSet(22) && word.Bits(15, 14) is 0 or 3;
            return word.IsSet(10) && isHalfPrecisionOrComplex;
        }

        bool isThreeSame = word.IsSet(10) && word.Bits(15, 14) == 3;
        bool hasFloatingOpcode = word.Bits(16, 12) is >= 0b10110 or (>= 0b01100 and <= 0b01111);
        bool isTwoRegister = word.Bits(11, 10) == 2 && hasFloatingOpcode;
        return isThreeSame || isTwoRegister;
    }
}
