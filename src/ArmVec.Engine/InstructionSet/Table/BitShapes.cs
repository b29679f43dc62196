using static ArmVec.InstructionSet.Phrase;
using static ArmVec.InstructionSet.SizeCode;

namespace ArmVec.InstructionSet;

/// <summary>Operand shapes of three-way logic, rotates, polynomial multiplies and sums with carry.</summary>
internal static class BitShapes
{
    public static readonly Shape ThreeWay = new("Vd.T, Vn.T, Vm.T, Va.T", Fixed, "b", "", "n", "m", "a");
    public static readonly Shape SveThreeWay = new("Zd.T, Zd.T, Zm.T, Zk.T", Fixed, "d", "", "d", "m", "k");
    public static readonly Shape Doublewords = new("Vd.T, Vn.T, Vm.T", Fixed, "d", "", "n", "m");
    public static readonly Shape Rotating = Doublewords.Reading("n", "m", "i") with
    {
        Syntax = "Vd.T, Vn.T, Vm.T, #unsigned",
    };
    public static readonly Shape SveRotating = new("Zd.T, Zd.T, Zm.T, #right", Tsz4, "bhsd", "", "d", "m", "i");

    public static readonly Shape IntoEven = SveShapes.Same.Reading(new("n", Route.Bottom), new("m", Route.Top)) with
    {
        Placement = Placement.Even,
        Prefix = PrefixKind.Unpredicated,
        Note = RunOn("of even with odd lanes, into the even lanes"),
    };
    public static readonly Shape IntoOdd = IntoEven.Reading(new("n", Route.Top), new("m", Route.Bottom)) with
    {
        Placement = Placement.Top,
        Note = RunOn("of odd with even lanes, into the odd lanes"),
    };

    public static readonly Shape LongToQuadword = AdvSimdShapes.Long with { Sizes = "d", FewestLanes = 1 };
    public static readonly Shape CarryBottom = Carrying(Route.PairBottom, "even");
    public static readonly Shape CarryTop = Carrying(Route.PairTop, "odd");

    public static Shape ToQuadwords(Shape widening) => widening with { SizeCode = SizeOrQuadword, Sizes = "q" };

    private static Shape Carrying(Route source, string lanes) =>
        new(
            "Zd.T, Zn.T, Zm.T",
            SzWide,
            "sd",
            RunOn($"of the {lanes} lanes, leaving the carry in the odd ones"),
            new("d", Route.PairBottom),
            new("n", source),
            new("m", Route.PairTop)
        );
}
