using ArmVec.InstructionSet;
using ArmVec.Semantics;

namespace ArmVec.Symbolic;

/// <summary>
/// A bitwise step gives the same at any lane size. At the size of the numbers that its registers hold, those stay
/// whole.
/// </summary>
internal static class BitwiseLanes
{
    /// <summary>Null for any other step.</summary>
    public static int? SizeFor(Wiring wiring, TermRegisters registers)
    {
        bool IsInPlace(int input) =>
            wiring.Inputs[input].Lanes is { Registers: [_] } lanes
            && lanes.LaneBytes == wiring.Destination.LaneBytes
            && lanes.Lanes == wiring.Elements;
        if (
            !Dataflow.IsSizeless(wiring.Form)
            || !IsBitByBit(wiring.Arithmetic.Operation)
            || wiring.Destination.LaneBits == 1
            || !Enumerable.Range(0, wiring.Inputs.Length).All(IsInPlace)
        )
        {
            return null;
        }

        var bytes = wiring.Inputs.SelectMany(input => registers.Stored(input.Lanes!.Registers[0].Slot));
        var numbers = bytes.Where(part => !part.Term.IsConstant && TwoValues.Of(part.Term) is null);
        int longest = numbers.Select(part => part.Index + 1).DefaultIfEmpty(1).Max();
        return (int)Math.Min(8, BitOperations.RoundUpToPowerOf2((uint)longest));
    }

    private static bool IsBitByBit(Operation operation) =>
        operation
            is Operation.And
                or Operation.Or
                or Operation.Xor
                or Operation.AndNot
                or Operation.OrNot
                or Operation.Not
                or Operation.Nand
                or Operation.Nor
                or Operation.XorThree
                or Operation.XorAndNot
                or Operation.BitSelect
                or Operation.BitSelectInverted
                or Operation.BitSelectInvertingFirst
                or Operation.BitSelectInvertingSecond;
}
