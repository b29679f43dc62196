using static ArmVec.InstructionSet.Phrase;
using static ArmVec.InstructionSet.SizeCode;

namespace ArmVec.InstructionSet;

/// <summary>Operand shapes of the SVE instructions that combine lanes across segments, or count equal ones.</summary>
internal static class SveReductionShapes
{
    public static readonly Shape AcrossSegments = new(
        "Vd.T, Pg, Zn.T",
        Size,
        "bhsd",
        RunOn("of each lane across the segments, predicated"),
        new Input("n", Route.EachSegment)
    )
    {
        Terms = Terms.AllSegments,
    };
    public static readonly Shape InSegment = new(
        "Zd.T, Zn.T, Zm.T",
        Size,
        "b",
        RunOn("in the second source's segment"),
        "n",
        new("m", Route.Segment)
    )
    {
        Terms = Terms.Segment,
    };
    public static readonly Shape UpToLane = new(
        "Zd.T, Pg/z, Zn.T, Zm.T",
        Size,
        "sd",
        "",
        Input.Derived(Derivation.EqualCount, "gnm")
    )
    {
        Action = "count of matches among the active lanes up to each",
        LacksTimingPromise = true,
    };
}
