using static ArmVec.InstructionSet.SizeCode;

namespace ArmVec.InstructionSet;

/// <summary>Operand shapes of the SVE instructions that narrow or widen lanes.</summary>
internal static class SveWidthShapes
{
    public static readonly Shape NarrowBottom = new(
        "Zd.T, Zn.W",
        Tsz3OneHot,
        "bhs",
        "narrowing into the even lanes",
        "n"
    )
    {
        Placement = Placement.Bottom,
        Narrows = true,
    };
    public static readonly Shape NarrowShiftBottom = NarrowBottom.Reading("n", "i") with
    {
        Syntax = "Zd.T, Zn.W, #right",
        SizeCode = Tsz3,
    };
    public static readonly Shape NarrowPairBottom = NarrowBottom.Reading("n", "m") with
    {
        Syntax = "Zd.N, Zn.T, Zm.T",
        SizeCode = Size,
        Sizes = "hsd",
    };
    public static readonly Shape NarrowTop = IntoOddLanes(NarrowBottom);
    public static readonly Shape NarrowShiftTop = IntoOddLanes(NarrowShiftBottom);
    public static readonly Shape NarrowPairTop = IntoOddLanes(NarrowPairBottom);

    public static readonly Shape LongShiftBottom = new(
        "Zd.W, Zn.T, #left",
        Tsz3,
        "bhs",
        "widening the even lanes",
        new("n", Route.Bottom),
        "i"
    );
    public static readonly Shape LongShiftTop = LongShiftBottom.Reading(new("n", Route.Top), "i") with
    {
        Note = "widening the odd lanes",
    };
    public static readonly Shape LongBottom = Long(Route.Bottom, Route.Bottom, "widening the even lanes");
    public static readonly Shape LongTop = Long(Route.Top, Route.Top, "widening the odd lanes");
    public static readonly Shape LongBottomTop = Long(
        Route.Bottom,
        Route.Top,
        "widening even lanes of the first source and odd of the second"
    );
    public static readonly Shape LongTopBottom = Long(
        Route.Top,
        Route.Bottom,
        "widening odd lanes of the first source and even of the second"
    );
    public static readonly Shape WideBottom = Long(
        Route.Same,
        Route.Bottom,
        "widening the second source's even lanes"
    ) with
    {
        Syntax = "Zd.T, Zn.T, Zm.N",
    };
    public static readonly Shape WideTop = Long(Route.Same, Route.Top, "widening the second source's odd lanes") with
    {
        Syntax = "Zd.T, Zn.T, Zm.N",
    };
    public static readonly Shape UnpackLow = new("Zd.T, Zn.N", Size, "hsd", "widening the low half", "n");
    public static readonly Shape UnpackHigh = new(
        "Zd.T, Zn.N",
        Size,
        "hsd",
        "widening the high half",
        new Input("n", Route.High)
    );

    private static Shape IntoOddLanes(Shape bottom) =>
        bottom with
        {
            Placement = Placement.Top,
            Note = "narrowing into the odd lanes",
        };

    private static Shape Long(Route first, Route second, string note) =>
        new("Zd.T, Zn.N, Zm.N", Size, "hsd", note, new("n", first), new("m", second));
}
