using static ArmVec.InstructionSet.Phrase;
using static ArmVec.InstructionSet.SizeCode;

namespace ArmVec.InstructionSet;

/// <summary>AdvSIMD operand shapes. Where two lane sizes meet, the form's size is the narrow one.</summary>
internal static class AdvSimdShapes
{
    public static readonly Shape Same = new("Vd.T, Vn.T, Vm.T", Size, "bhsd", "", "n", "m");
    public static readonly Shape ScalarSame = new("Sd.T, Sn.T, Sm.T", Size, "bhsd", "scalar", "n", "m");
    public static readonly Shape Unary = new("Vd.T, Vn.T", Size, "bhsd", "", "n");
    public static readonly Shape ScalarUnary = new("Sd.T, Sn.T", Size, "bhsd", "scalar", "n");
    public static readonly Shape Estimate = Unary with { SizeCode = SzWide, Sizes = "s" };
    public static readonly Shape IntoDestination = Unary.Reading("d", "n");
    public static readonly Shape ScalarIntoDestination = ScalarUnary.Reading("d", "n");
    public static readonly Shape WithZero = new("Vd.T, Vn.T, #unsigned", Size, "bhsd", RunOn("with zero"), "n", "i");
    public static readonly Shape ScalarWithZero = new(
        "Sd.T, Sn.T, #unsigned",
        Size,
        "d",
        RunOn("with zero, scalar"),
        "n",
        "i"
    );

    public static readonly Shape Bitwise = new("Vd.T, Vn.T, Vm.T", Fixed, "b", "", "n", "m");
    public static readonly Shape BitwiseUnary = new("Vd.T, Vn.T", Fixed, "b", "", "n");
    public static readonly Shape SelectByDestination = Bitwise.Reading("d", "n", "m") with
    {
        NeedsDestination = true,
        Note = RunOn("by the destination"),
    };
    public static readonly Shape InsertIfTrue = Bitwise.Reading("m", "n", "d") with
    {
        Note = "inserting where the mask is set",
    };
    public static readonly Shape InsertIfFalse = Bitwise.Reading("m", "d", "n") with
    {
        Note = "inserting where the mask is clear",
    };

    public static readonly Shape RightShift = new(
        "Vd.T, Vn.T, #right",
        Immh,
        "bhsd",
        RunOn("by an immediate"),
        "n",
        "i"
    );
    public static readonly Shape LeftShift = RightShift with { Syntax = "Vd.T, Vn.T, #left" };
    public static readonly Shape ScalarRightShift = new(
        "Sd.T, Sn.T, #right",
        Immh,
        "d",
        RunOn("by an immediate, scalar"),
        "n",
        "i"
    );
    public static readonly Shape ScalarLeftShift = ScalarRightShift with
    {
        Syntax = "Sd.T, Sn.T, #left",
        Sizes = "bhsd",
    };

    public static readonly Shape Narrow = new("Vd.T, Vn.W!", Size, "bhs", "narrowing", "n")
    {
        Placement = Placement.Half,
        Narrows = true,
    };
    public static readonly Shape NarrowShift = Narrow.Reading("n", "i") with
    {
        Syntax = "Vd.T, Vn.W!, #right",
        SizeCode = Immh,
    };
    public static readonly Shape NarrowPair = Narrow.Reading("n", "m") with { Syntax = "Vd.T, Vn.W!, Vm.W!" };
    public static readonly Shape ScalarNarrow = new("Sd.T, Sn.W", Size, "bhs", "narrowing, scalar", "n")
    {
        Narrows = true,
    };
    public static readonly Shape ScalarNarrowShift = ScalarNarrow.Reading("n", "i") with
    {
        Syntax = "Sd.T, Sn.W, #right",
        SizeCode = Immh,
    };

    public static readonly Shape LongShift = new(
        "Vd.W!, Vn.T, #left",
        Immh,
        "bhs",
        "widening",
        new("n", Route.Half),
        "i"
    );
    public static readonly Shape LongShiftBySize = LongShift with { Syntax = "Vd.W!, Vn.T, #size", SizeCode = Size };
    public static readonly Shape Long = new(
        "Vd.W!, Vn.T, Vm.T",
        Size,
        "bhs",
        "widening",
        new("n", Route.Half),
        new("m", Route.Half)
    );
    public static readonly Shape Wide = new(
        "Vd.W!, Vn.W!, Vm.T",
        Size,
        "bhs",
        "widening the second source",
        "n",
        new("m", Route.Half)
    );
    public static readonly Shape ScalarLong = new("Sd.W, Sn.T, Sm.T", Size, "hs", "widening, scalar", "n", "m");

    public static readonly Shape Indexed = new(
        "Vd.T, Vn.T, Vm.T[x]",
        ByElement,
        "hs",
        RunOn("by one element"),
        "n",
        new("m", Route.Element)
    );
    public static readonly Shape ScalarIndexed = Indexed with
    {
        Syntax = "Sd.T, Sn.T, Vm.T[x]",
        Note = RunOn("by one element, scalar"),
    };
    public static readonly Shape LongIndexed = new(
        "Vd.W!, Vn.T, Vm.T[x]",
        ByElement,
        "hs",
        RunOn("by one element, widening"),
        new("n", Route.Half),
        new("m", Route.Element)
    );
    public static readonly Shape ScalarLongIndexed = Indexed with
    {
        Syntax = "Sd.W, Sn.T, Vm.T[x]",
        Note = RunOn("by one element, widening, scalar"),
    };

    public static readonly Shape Pairwise = new(
        "Vd.T, Vn.T, Vm.T",
        Size,
        "bhsd",
        RunOn("of neighbouring pairs"),
        new Input("nm", Route.Adjacent)
    )
    {
        Terms = Terms.Pair,
    };
    public static readonly Shape LongPairwise = new(
        "Vd.W, Vn.T",
        Size,
        "bhs",
        RunOn("of neighbouring pairs, widening"),
        new Input("n", Route.Adjacent)
    )
    {
        Terms = Terms.Pair,
    };
    public static readonly Shape Across = new(
        "Sd.T, Vn.T",
        Size,
        "bhs",
        RunOn("across all lanes"),
        new Input("n", Route.Adjacent)
    )
    {
        Terms = Terms.AllLanes,
        FewestLanes = 4,
    };
    public static readonly Shape LongAcross = Across with
    {
        Syntax = "Sd.W, Vn.T",
        Note = RunOn("across all lanes, widening"),
    };

    public static readonly Shape Dot = new(
        "Vd.T, Vn.Q, Vm.Q",
        Size,
        "s",
        RunOn("of four bytes"),
        new("n", Route.Adjacent),
        new("m", Route.Adjacent)
    )
    {
        Terms = Terms.SizeRatio,
    };
    public static readonly Shape DotIndexed = new(
        "Vd.T, Vn.Q, Vm.4b[x]",
        ByGroup,
        "s",
        RunOn("by one group of four bytes"),
        new("n", Route.Adjacent),
        new("m", Route.Indexed)
    )
    {
        Terms = Terms.SizeRatio,
    };
    public static readonly Shape MixedDot = Dot with { SizeCode = Fixed };
    public static readonly Shape MixedDotIndexed = DotIndexed with { SizeCode = Fixed };
    public static readonly Shape Matrix = new(
        "Vd.T, Vn.Q, Vm.Q",
        Fixed,
        "s",
        RunOn("as a 2x8 by 8x2 matrix multiply"),
        new("n", Route.MatrixRow),
        new("m", Route.MatrixColumn)
    )
    {
        Terms = Terms.MatrixRow,
    };

    public static readonly Shape Extract = new(
        "Vd.T, Vn.T, Vm.T, #byte",
        Fixed,
        "b",
        "extracting from a joined pair",
        new Input("nm", Route.Extracted)
    );
    public static readonly Shape DuplicateElement = new(
        "Vd.T, Vn.T[x]",
        Imm5,
        "bhsd",
        RunOn("of one element to every lane"),
        new Input("n", Route.Element)
    );
    public static readonly Shape ScalarElement = DuplicateElement with
    {
        Syntax = "Sd.T, Vn.T[x]",
        Note = RunOn("of one element to a scalar"),
    };
    public static readonly Shape DuplicateGeneral = new(
        "Vd.T, Rn.T",
        Imm5SizeOnly,
        "bhsd",
        RunOn("of a general register to every lane"),
        new Input("n", Route.Element)
    );
    public static readonly Shape InsertElement = new(
        "Vd.T[x], Vn.T[y]",
        Imm5Imm4,
        "bhsd",
        RunOn("of one element to one lane"),
        new Input("n", Route.Element)
    )
    {
        Placement = Placement.Element,
    };
    public static readonly Shape InsertGeneral = InsertElement with
    {
        Syntax = "Vd.T[x], Rn.T",
        SizeCode = Imm5,
        Note = RunOn("of a general register to one lane"),
    };
    public static readonly Shape ElementToW = new(
        "Rd.s, Vn.T[x]",
        Imm5,
        "bh",
        RunOn("of one element to a general register"),
        new Input("n", Route.Element)
    )
    {
        StreamsAtIndexZero = true,
    };
    public static readonly Shape ElementToX = ElementToW with { Syntax = "Rd.d, Vn.T[x]", Sizes = "bhs" };

    public static readonly Shape Immediate = new("Vd.T, #lsl", Fixed, "s", RunOn("of an immediate"), "i");
    public static readonly Shape OnesImmediate = Immediate with { Syntax = "Vd.T, #msl" };
    public static readonly Shape ByteMask = Immediate with { Syntax = "Vd.T, #bytemask", Sizes = "d" };
    public static readonly Shape ScalarByteMask = ByteMask with { Syntax = "Sd.T, #bytemask" };
    public static readonly Shape WithImmediate = Immediate.Reading("d", "i") with
    {
        NeedsDestination = true,
        Note = RunOn("with an immediate"),
    };

    public static Shape Insert(Shape shift) => shift.Reading("n", "i", "d");

    public static Shape Permute(Permutation how) => Same.Reading(new Input("nm", how.Route)) with { Note = how.Note };

    public static Shape Reverse(Permutation how, string sizes) =>
        Unary.Reading(new Input("n", how.Route)) with
        {
            Sizes = sizes,
            Note = how.Note,
        };

    public static Shape Table(int registers, bool keep)
    {
        Input otherwise = keep ? "d" : "0";
        return new($"Vd.T, Vn.b!*{registers}, Vm.T", Fixed, "b", Permutation.LookupNote(keep), "m", "n", otherwise);
    }
}
