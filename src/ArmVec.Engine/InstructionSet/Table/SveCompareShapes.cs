using static ArmVec.InstructionSet.Phrase;
using static ArmVec.InstructionSet.SizeCode;

namespace ArmVec.InstructionSet;

/// <summary>Operand shapes of the SVE instructions that make a predicate from vectors or numbers.</summary>
internal static class SveCompareShapes
{
    public static readonly Shape Compare = new(
        "Pd.T, Pg/z, Zn.T, Zm.T",
        Size,
        "bhsd",
        RunOn("into a predicate"),
        "n",
        "m"
    )
    {
        Flags = FlagRule.ActiveLanes,
    };
    public static readonly Shape CompareWide = Compare.Reading("n", new("m", Route.Wide)) with
    {
        Syntax = "Pd.T, Pg/z, Zn.T, Zm.d",
        Sizes = "bhs",
        Note = RunOn("with 64-bit lanes, into a predicate"),
    };
    public static readonly Shape CompareSigned = Compare.Reading("n", "i") with
    {
        Syntax = "Pd.T, Pg/z, Zn.T, #signed",
        Note = RunOn("with an immediate, into a predicate"),
    };
    public static readonly Shape CompareUnsigned = CompareSigned with { Syntax = "Pd.T, Pg/z, Zn.T, #unsigned" };
    public static readonly Shape WhileW = new(
        "Pd.T, Rn.s, Rm.s",
        Size,
        "bhsd",
        RunOn("into a predicate"),
        new("n", Route.Element),
        new("m", Route.Element),
        Input.LaneNumber
    )
    {
        Flags = FlagRule.ActiveLanes,
    };
    public static readonly Shape WhileX = WhileW with { Syntax = "Pd.T, Rn.d, Rm.d" };
    public static readonly Shape FirstLanes = new(
        "Pd.T, #pattern",
        Size,
        "bhsd",
        "as many as a pattern gives, and the rest false",
        Input.LaneNumber,
        "i"
    )
    {
        Action = "make the first lanes of a predicate true",
    };
    public static readonly Shape NoLanes = new("Pd.T", Fixed, "b", RunOn("of false to every lane"), "0");
}
