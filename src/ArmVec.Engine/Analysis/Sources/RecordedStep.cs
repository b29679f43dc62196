using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>One run of an instruction that has read something which depends on an element.</summary>
/// <param name="formulas">Those of the instruction.</param>
/// <param name="operands">What has made each register that it reads.</param>
/// <param name="values">Those registers, end to end.</param>
/// <param name="memory">What each byte that it touches held before.</param>
internal sealed class RecordedStep(StepFormulas formulas, IMaker?[] operands, byte[] values, MadeByte[] memory) : IMaker
{
    private StepFormula Formula => field ??= formulas.For(operands, values);

    public void Follow(ulong place, int bits, SourceSearch search)
    {
        foreach (var source in Formula.SourcesOf(place, bits, ValueAt))
        {
            search.Need(ByteAt(source.Place), source.Bits);
        }
    }

    private MadeByte ByteAt(ulong place) =>
        place >= StepFormula.FirstMemoryPlace
            ? memory[place - StepFormula.FirstMemoryPlace]
            : new(operands[formulas.OperandOf(StepFormula.RegisterAt(place).Slot)], place);

    /// <summary>No instruction chooses by what it loads, so only registers are asked for.</summary>
    private int ValueAt(ulong place)
    {
        var (slot, offset) = StepFormula.RegisterAt(place);
        return formulas.ValueOf(slot, values)[offset] & Slot.HighestByte(slot);
    }
}
