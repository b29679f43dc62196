using static ArmVec.InstructionSet.Phrase;
using static ArmVec.InstructionSet.SizeCode;

namespace ArmVec.InstructionSet;

/// <summary>Operand shapes of the SVE indexed, dot, matrix and complex instructions.</summary>
internal static class SveMultiplyShapes
{
    public static readonly Shape Indexed = new(
        "Zd.T, Zn.T, Zm.T[x]",
        SveIndexed,
        "hsd",
        RunOn("by one element of each segment"),
        "n",
        new("m", Route.Indexed)
    );
    public static readonly Shape LongIndexedBottom = LongIndexed(Route.Bottom, "even");
    public static readonly Shape LongIndexedTop = LongIndexed(Route.Top, "odd");

    public static readonly Shape Dot = new(
        "Zd.T, Zn.Q, Zm.Q",
        Size,
        "sd",
        RunOn("of four lanes"),
        new("n", Route.Adjacent),
        new("m", Route.Adjacent)
    )
    {
        Terms = Terms.SizeRatio,
    };
    public static readonly Shape DotIndexed = new(
        "Zd.T, Zn.Q, Zm.Q[x]",
        SveIndexedWide,
        "sd",
        RunOn("by one group of each segment"),
        new("n", Route.Adjacent),
        new("m", Route.Indexed)
    )
    {
        Terms = Terms.SizeRatio,
    };
    public static readonly Shape MixedDot = Dot with { SizeCode = Fixed, Sizes = "s" };
    public static readonly Shape MixedDotIndexed = DotIndexed with { SizeCode = Fixed, Sizes = "s" };
    public static readonly Shape TwoWayDot = MixedDot with
    {
        Syntax = "Zd.T, Zn.N, Zm.N",
        Note = RunOn("of two lanes"),
    };
    public static readonly Shape TwoWayDotIndexed = MixedDotIndexed with { Syntax = "Zd.T, Zn.N, Zm.N[x]" };
    public static readonly Shape Matrix = new(
        "Zd.T, Zn.Q, Zm.Q",
        Fixed,
        "s",
        RunOn("as a 2x8 by 8x2 matrix multiply"),
        new("n", Route.MatrixRow),
        new("m", Route.MatrixColumn)
    )
    {
        Terms = Terms.MatrixRow,
    };

    public static readonly Shape ComplexAdd = new(
        "Zd.T, Zd.T, Zm.T, #oddquarters:r",
        Size,
        "bhsd",
        RunOn("of complex pairs, the second rotated"),
        "d",
        new("m", Route.ComplexPartner)
    );
    public static readonly Shape ComplexMultiply = new(
        "Zd.T, Zn.T, Zm.T, #quarters:r",
        Size,
        "bhsd",
        RunOn("of complex pairs, with rotation"),
        new("n", Route.ComplexPart),
        new("m", Route.ComplexFactor)
    );
    public static readonly Shape ComplexIndexed = new(
        "Zd.T, Zn.T, Zm.T[x], #quarters:r",
        SveIndexedPair,
        "hs",
        RunOn("by one complex pair of each segment, with rotation"),
        new("n", Route.ComplexPart),
        new("m", Route.ComplexIndexed)
    );

    public static readonly Shape ComplexDot = Dot.Reading(new("n", Route.Adjacent), new("m", Route.ComplexGroup)) with
    {
        Syntax = "Zd.T, Zn.Q, Zm.Q, #quarters:r",
        Note = RunOn("of two pairs, with rotation"),
    };
    public static readonly Shape ComplexDotIndexed = DotIndexed.Reading(
        new("n", Route.Adjacent),
        new("m", Route.ComplexIndexedGroup)
    ) with
    {
        Syntax = "Zd.T, Zn.Q, Zm.Q[x], #quarters:r",
        Note = RunOn("by one group of each segment, with rotation"),
    };

    private static Shape LongIndexed(Route route, string lanes) =>
        new(
            "Zd.T, Zn.N, Zm.N[x]",
            SveIndexedWide,
            "sd",
            RunOn($"by one element of each segment, widening the {lanes} lanes"),
            new("n", route),
            new("m", Route.Indexed)
        );
}
