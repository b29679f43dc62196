using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>How one result of each of two sequences lines up with the other.</summary>
internal sealed class PairResults
{
    private readonly LaneGroup[] groups;

    private PairResults(Sequence[] both, RegisterName[][] registers, bool[] isSized, RegisterFile constants)
    {
        groups = Array.ConvertAll(registers, own => new LaneGroup(own, constants.VectorLength));
        var first = RegistersOf(0);
        var second = RegistersOf(1);

        // Which kind of register holds a scalar of C is the lowering's choice.
        bool areScalars =
            first[0].Lanes == 1 && second[0].Lanes == 1 && Array.Exists(both, sequence => sequence.IsTyped);
        if (first.Length != second.Length || !(areScalars || first[0].IsSameKind(second[0])))
        {
            throw ArmVecException.InvalidValue(
                $"The last destinations cannot be compared: one is {string.Join(", ", first)} and the other "
                    + $"{string.Join(", ", second)}. End both sequences with the same kind and number of registers."
            );
        }

        BytesEach = CompareBytes(both);
        LaneType = IsPredicate ? ElementType.Int8 : ChooseLaneType(both, isSized, constants);
        Format = IsPredicate ? null : ChooseFormat(both, constants);
        LaneType = Format is null ? LaneType : ElementTypes.Of(Format.Bits / 8, signed: true);
    }

    /// <summary>How much of each destination register is compared; for a predicate, in bits.</summary>
    public int BytesEach { get; }

    /// <summary>
    /// The lanes that differences are measured in: the larger of the two sides', with the reference's sign.
    /// </summary>
    public ElementType LaneType { get; }

    /// <summary>
    /// Null unless the lanes are floating-point numbers, whose distance is in units in the last place.
    /// </summary>
    public FloatFormat? Format { get; }

    /// <summary>A scalar of C that is narrower than the other side's result, and is compared by its value.</summary>
    public (int Side, int Bytes, bool IsSigned)? Extended { get; private set; }

    public bool IsPredicate => groups[0].LaneBits == 1;

    public int RegisterCount => groups[0].Registers.Length;

    public int Lanes => RegisterCount * BytesEach / LaneType.Bytes();

    public static PairResults Last(Sequence[] both, RegisterName[][] registers, RegisterFile constants)
    {
        bool IsSized(Sequence sequence, int side) =>
            Array.FindLast(sequence.Steps, step => step.Destination.Any(registers[side][0].IsSameRegister))?.IsSizeless
            != true;
        return new(both, registers, [.. both.Select(IsSized)], constants);
    }

    /// <summary>One register, as each side last wrote it.</summary>
    public static PairResults Same(Sequence[] both, RegisterName register, RegisterFile constants) =>
        Last(both, Array.ConvertAll(both, side => new[] { side.Usage.OutputOf(register.Slot) ?? register }), constants);

    /// <summary>For a register or a variable that both sides write. Each has its own name for it.</summary>
    public static PairResults Named(Sequence[] both, string[] names, RegisterFile constants)
    {
        RegisterName[] Written(Sequence sequence, int side) =>
            [
                NamedViews.Output(
                    sequence,
                    sequence.ResultNamed(names[side]),
                    side == 0 ? "The reference" : "The difference"
                ),
            ];

        return new(both, [.. both.Select(Written)], isSized: [true, true], constants);
    }

    public RegisterName[] RegistersOf(int side) => groups[side].Registers;

    /// <summary>An instruction clears what lies above its result, but a variable of C has nothing there.</summary>
    private int CompareBytes(Sequence[] both)
    {
        int[] sizes = Array.ConvertAll(groups, group => group.LanesEach * group.LaneBytes);
        int[] declared = [.. sizes.Where((_, side) => both[side].IsTyped)];
        if (declared.Length == 0 || sizes[0] == sizes[1])
        {
            return sizes.Max();
        }

        bool isScalarInWiderRegister =
            declared.Length == 1 && declared[0] == sizes.Min() && groups.All(group => group.LanesEach == 1);
        if (declared.Contains(sizes.Min()) && !isScalarInWiderRegister)
        {
            throw ArmVecException.InvalidValue(
                $"The results cannot be compared: one has {8 * sizes[0]} bits and the other {8 * sizes[1]}."
            );
        }

        if (!isScalarInWiderRegister)
        {
            return sizes.Max();
        }

        int typed = both[0].IsTyped ? 0 : 1;

        Extended = (typed, sizes[typed], both[typed].DeclaredSign(RegistersOf(typed)[0]) == true);
        return sizes.Max();
    }

    private FloatFormat? ChooseFormat(Sequence[] both, RegisterFile constants)
    {
        FloatFormat? FormatIn(Sequence sequence, int side)
        {
            var types = new ResultTypes(constants);
            types.Advance(sequence.Steps);
            var view = RegistersOf(side)[0];
            return (sequence.DeclaredType(view) ?? types.TypeOf(view.Slot)).Format();
        }

        return both.Select(FormatIn).FirstOrDefault(format => format?.Bits == 8 * LaneType.Bytes());
    }

    private ElementType ChooseLaneType(Sequence[] both, bool[] isSized, RegisterFile constants)
    {
        var sized = groups.Where((_, side) => both[side].IsTyped || isSized[side]);
        int laneBytes = sized.Select(group => group.LaneBytes).DefaultIfEmpty(1).Max();
        var signs = new ResultTypes(constants);
        signs.Advance(both[0].Steps);
        return ElementTypes.Of(
            Math.Min(laneBytes, BytesEach),
            both[0].DeclaredSign(RegistersOf(0)[0]) ?? signs[RegistersOf(0)[0].Slot]
        );
    }
}
