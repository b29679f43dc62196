using static ArmVec.InstructionSet.Phrase;
using static ArmVec.InstructionSet.SizeCode;
using static ArmVec.InstructionSet.SveShapes;

namespace ArmVec.InstructionSet;

/// <summary>Operand shapes of the SVE instructions that combine lanes, or count equal ones.</summary>
internal static class SveReductionShapes
{
    public static readonly Shape Pairwise = Predicated.Reading(new Input("dm", Route.TransposedEven)) with
    {
        Terms = Terms.Pair,
        NeedsWholePrefix = true,
        Note = RunOn("of neighbouring pairs, predicated"),
    };
    public static readonly Shape LongPairwise = new(
        "Zd.T, Pg/m, Zn.N",
        Size,
        "hsd",
        RunOn("of neighbouring pairs, widening, predicated"),
        new Input("n", Route.Adjacent)
    )
    {
        Terms = Terms.Pair,
    };
    public static readonly Shape Across = new(
        "Sd.T, Pg, Zn.T",
        Size,
        "bhsd",
        RunOn("across the active lanes"),
        new Input("n", Route.Adjacent)
    )
    {
        Terms = Terms.AllLanes,
    };
    public static readonly Shape LongAcross = Across with { Syntax = "Sd.d, Pg, Zn.T" };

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
