using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>
/// Some shifts and comparisons have a second operand of 64-bit lanes, each for several small ones. Clamped to a smaller
/// lane it gives the same results, so the first operand need not be widened as far.
/// </summary>
internal static class WideOperand
{
    private const int WideBytes = 8;

    /// <summary>The lanes that will do, or null for any other instruction. A comparison needs a bit to spare.</summary>
    public static int? LaneBytesFor(Wiring wiring)
    {
        if (wiring.Inputs is not [{ Lanes: { } first }, { Route: Route.Wide, Lanes: not null }])
        {
            return null;
        }

        return wiring.Arithmetic.Operation.IsShift() ? first.LaneBytes : 2 * first.LaneBytes;
    }

    /// <summary>The operand's value for each element.</summary>
    public static ByteSource[] Narrowed(PlanBuilder builder, ByteSource[] wide, Wiring wiring, int laneBytes)
    {
        bool signed = !wiring.Arithmetic.Operation.IsShift() && wiring.Inputs[1].Signed == true;
        int lanes = wide.Length / WideBytes;
        var lowest = PlanBuilder.Literal(LaneBits.Minimum(8 * laneBytes, signed), WideBytes, lanes);
        var highest = PlanBuilder.Literal(LaneBits.Maximum(8 * laneBytes, signed), WideBytes, lanes);
        var clamped = builder.Apply(
            KernelChoice.Of(typeof(Clamp<>), ElementTypes.Of(WideBytes, signed)),
            wide,
            lowest,
            highest
        );
        int elementsEach = wiring.Elements / lanes;
        var elements = Enumerable.Range(0, wiring.Elements);
        return [.. elements.SelectMany(element => clamped.Skip(element / elementsEach * WideBytes).Take(laneBytes))];
    }
}
