using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>How the last destinations of two sequences line up.</summary>
internal sealed class PairResults
{
    private readonly LaneGroup[] groups;

    public PairResults(Sequence[] both, RegisterFile constants)
    {
        groups = Array.ConvertAll(both, sequence => new LaneGroup(sequence.LastDestination(), constants.VectorLength));
        var first = RegistersOf(0);
        var second = RegistersOf(1);
        if (first.Length != second.Length || !first[0].IsSameKind(second[0]))
        {
            throw ArmVecException.InvalidValue(
                $"The last destinations cannot be compared: one is {string.Join(", ", first)} and the other "
                    + $"{string.Join(", ", second)}. End both sequences with the same kind and number of registers."
            );
        }

        BytesEach = groups.Max(group => group.LanesEach * group.LaneBytes);
        LaneType = IsPredicate ? ElementType.Int8 : ChooseLaneType(both, constants);
    }

    /// <summary>How much of each destination register is compared; for a predicate, in bits.</summary>
    public int BytesEach { get; }

    /// <summary>
    /// The lanes that differences are measured in: the larger of the two sides', with the reference's sign.
    /// </summary>
    public ElementType LaneType { get; }

    public bool IsPredicate => groups[0].LaneBits == 1;

    public int RegisterCount => groups[0].Registers.Length;

    public int Lanes => RegisterCount * BytesEach / LaneType.Bytes();

    public RegisterName[] RegistersOf(int side) => groups[side].Registers;

    private ElementType ChooseLaneType(Sequence[] both, RegisterFile constants)
    {
        var sized = groups.Where((_, side) => !Dataflow.IsSizeless(both[side].LastWriter.Form));
        int laneBytes = sized.Select(group => group.LaneBytes).DefaultIfEmpty(1).Max();
        var signs = new ResultSigns(constants);
        signs.Advance(both[0].Steps);
        return ElementTypes.Of(laneBytes, signs[RegistersOf(0)[0].Slot]);
    }
}
