using static ArmVec.InstructionSet.Phrase;
using static ArmVec.InstructionSet.SizeCode;

namespace ArmVec.InstructionSet;

/// <summary>Operand shapes of SVE and SVE2 instructions on single vectors.</summary>
internal static class SveShapes
{
    public static readonly Shape Same = new("Zd.T, Zn.T, Zm.T", Size, "bhsd", "", "n", "m");
    public static readonly Shape Bitwise = Same with { SizeCode = Fixed, Sizes = "d" };
    public static readonly Shape Predicated = new("Zd.T, Pg/m, Zd.T, Zm.T", Size, "bhsd", "predicated", "d", "m");
    public static readonly Shape Reversed = Predicated.Reading("m", "d") with { Note = "sources swapped, predicated" };
    public static readonly Shape Unary = new("Zd.T, Pg/m, Zn.T", Size, "bhsd", "predicated", "n");
    public static readonly Shape ThreeSources = new("Zd.T, Pg/m, Zn.T, Zm.T", Size, "bhsd", "predicated", "n", "m");
    public static readonly Shape OntoMultiplicand = new(
        "Zd.T, Pg/m, Zm.T, Za.T",
        Size,
        "bhsd",
        "overwriting the multiplicand, predicated",
        "d",
        "m"
    )
    {
        Addend = "a",
        NeedsDestination = true,
    };
    public static readonly Shape Between = Same.Reading("d", "n", "m") with
    {
        NeedsDestination = true,
        Note = RunOn("between two vectors"),
    };
    public static readonly Shape SelectByThird = new(
        "Zd.T, Zd.T, Zm.T, Zk.T",
        Fixed,
        "d",
        RunOn("by the third source"),
        "k",
        "d",
        "m"
    );

    public static readonly Shape RightShift = new(
        "Zd.T, Zn.T, #right",
        Tsz4,
        "bhsd",
        RunOn("by an immediate"),
        "n",
        "i"
    );
    public static readonly Shape LeftShift = RightShift with { Syntax = "Zd.T, Zn.T, #left" };
    public static readonly Shape PredicatedRightShift = new(
        "Zd.T, Pg/m, Zd.T, #right",
        Tsz4,
        "bhsd",
        RunOn("by an immediate, predicated"),
        "d",
        "i"
    );
    public static readonly Shape PredicatedLeftShift = PredicatedRightShift with { Syntax = "Zd.T, Pg/m, Zd.T, #left" };
    public static readonly Shape ByWideCount = new(
        "Zd.T, Zn.T, Zm.d",
        Size,
        "bhs",
        RunOn("by 64-bit counts"),
        "n",
        new("m", Route.Wide)
    );
    public static readonly Shape PredicatedByWideCount = new(
        "Zd.T, Pg/m, Zd.T, Zm.d",
        Size,
        "bhs",
        RunOn("by 64-bit counts, predicated"),
        "d",
        new("m", Route.Wide)
    );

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

    public static readonly Shape WithUnsigned8 = new(
        "Zd.T, Zd.T, #unsigned8",
        Size,
        "bhsd",
        RunOn("with an immediate"),
        "d",
        "i"
    );
    public static readonly Shape FromUnsigned8 = WithUnsigned8.Reading("i", "d") with
    {
        Note = RunOn("from an immediate"),
    };
    public static readonly Shape WithSigned = WithUnsigned8 with { Syntax = "Zd.T, Zd.T, #signed" };
    public static readonly Shape WithUnsigned = WithUnsigned8 with { Syntax = "Zd.T, Zd.T, #unsigned" };
    public static readonly Shape WithBitmask = WithUnsigned8 with
    {
        Syntax = "Zd.T, Zd.T, #bitmask",
        SizeCode = Bitmask,
    };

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

    public static readonly Shape Addresses = new(
        "Zd.T, Zn.T<, Zm.T, #scale",
        SzWide,
        "sd",
        RunOn("of offsets, to make addresses"),
        "m",
        "i"
    )
    {
        Addend = "n",
    };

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

    public static readonly Shape Prefix = new(
        "Zd, Zn",
        Fixed,
        "b",
        RunOn("as a prefix to a destructive instruction"),
        "n"
    )
    {
        IsPrefix = true,
    };
    public static readonly Shape MergingPrefix = Unary with
    {
        IsPrefix = true,
        Note = RunOn("as a prefix to a destructive instruction, merging"),
    };
    public static readonly Shape ZeroingPrefix = MergingPrefix with
    {
        Syntax = "Zd.T, Pg/z, Zn.T",
        Note = RunOn("as a prefix to a destructive instruction, zeroing"),
    };
    public static readonly Shape Select = new(
        "Zd.T, Pg, Zn.T, Zm.T",
        Size,
        "bhsd",
        RunOn("from the first source where the predicate is true, else the second"),
        "n"
    )
    {
        Inactive = 'm',
    };
    public static readonly Shape DuplicateImmediate = new(
        "Zd.T, #signed8",
        Size,
        "bhsd",
        RunOn("of an immediate to every lane"),
        "i"
    );
    public static readonly Shape DuplicateBitmask = DuplicateImmediate with
    {
        Syntax = "Zd.T, #bitmask",
        SizeCode = Bitmask,
    };
    public static readonly Shape DuplicateGeneral = new(
        "Zd.T, Gn.T",
        Size,
        "bhsd",
        RunOn("of a general register to every lane"),
        new Input("n", Route.Element)
    );
    public static readonly Shape DuplicateElement = new(
        "Zd.T, Zn.T[x]",
        TszIndex,
        "bhsdq",
        RunOn("of one element to every lane"),
        new Input("n", Route.Element)
    );
    public static readonly Shape CopyImmediate = new(
        "Zd.T, Pg/m, #signed8",
        Size,
        "bhsd",
        RunOn("of an immediate to the active lanes"),
        "i"
    );
    public static readonly Shape CopyImmediateZeroing = CopyImmediate with { Syntax = "Zd.T, Pg/z, #signed8" };
    public static readonly Shape CopyGeneral = DuplicateGeneral with
    {
        Syntax = "Zd.T, Pg/m, Gn.T",
        Note = RunOn("of a general register to the active lanes"),
    };
    public static readonly Shape CopyScalar = DuplicateGeneral with
    {
        Syntax = "Zd.T, Pg/m, Sn.T",
        Note = RunOn("of a scalar to the active lanes"),
    };
    public static readonly Shape Reverse = new(
        "Zd.T, Zn.T",
        Size,
        "bhsd",
        "reversing all lanes",
        new Input("n", Route.Reversed)
    );
    public static readonly Shape Extract = new(
        "Zd.T, Zd.T, Zm.T, #unsigned",
        Fixed,
        "b",
        "extracting from a joined pair",
        new Input("dm", Route.Extracted)
    );
    public static readonly Shape ExtractFromPair = Extract.Reading(new Input("n", Route.Extracted)) with
    {
        Syntax = "Zd.T, Zn.T*2, #unsigned",
    };
    public static readonly Shape Lookup1 = new(
        "Zd.T, Zn.T*1, Zm.T",
        Size,
        "bhsd",
        Permutation.LookupNote(keep: false),
        "m",
        "n",
        "0"
    );
    public static readonly Shape Lookup2 = Lookup1 with { Syntax = "Zd.T, Zn.T*2, Zm.T" };
    public static readonly Shape LookupKeeping = Same.Reading("m", "n", "d") with
    {
        Note = Permutation.LookupNote(keep: true),
    };

    /// <summary>The zeroing twin of a unary shape. docs/machine-state.md says why its timing is unknown.</summary>
    public static Shape Zeroing(Shape merging) =>
        merging with
        {
            Syntax = "Zd.T, Pg/z, Zn.T",
            Note = merging.Note with { Text = $"{merging.Note.Text}, zeroing" },
            LacksTimingPromise = true,
        };

    public static Shape AddressesFromWords(string extension) =>
        Addresses with
        {
            Syntax = $"Zd.T, Zn.T<, Zm.T:s, #{extension}",
            SizeCode = Fixed,
            Sizes = "d",
        };

    public static Shape Insert(Shape shift) => shift.Reading("n", "i", "d");

    public static Shape Permute(Permutation how) => Same.Reading(new Input("nm", how.Route)) with { Note = how.Note };

    /// <summary>A unary operation on parts of each lane, for the lanes that are wider than a part.</summary>
    public static Shape OnParts(int bits) =>
        Unary.Reading("n", $"{bits}") with
        {
            Sizes = "hsd"[BitOperations.Log2((uint)bits / 8)..],
            Note = RunOn($"in {bits}-bit parts, predicated"),
        };

    /// <summary>INDEX, whose start is immediate i or register n, and whose step is immediate j or register m.</summary>
    public static Shape Series(string start, string step)
    {
        string startSyntax = start == "i" ? "#signed" : "Rn.T";
        string stepSyntax = step == "j" ? "#signed:j" : "Rm.T";
        const string Note = "from a start, by a step in each lane";
        Input[] inputs = [Input.LaneNumber, new(step, Route.Element)];
        return new($"Zd.T, {startSyntax}, {stepSyntax}", Size, "bhsd", Note, inputs)
        {
            Action = "fill a vector with a series",
            Addend = new(start, Route.Element),
        };
    }

    private static Shape IntoOddLanes(Shape bottom) =>
        bottom with
        {
            Placement = Placement.Top,
            Note = "narrowing into the odd lanes",
        };

    private static Shape Long(Route first, Route second, string note) =>
        new("Zd.T, Zn.N, Zm.N", Size, "hsd", note, new("n", first), new("m", second));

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
