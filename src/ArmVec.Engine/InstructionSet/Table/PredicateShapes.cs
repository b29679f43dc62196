using static ArmVec.InstructionSet.Derivation;
using static ArmVec.InstructionSet.Input;
using static ArmVec.InstructionSet.Phrase;
using static ArmVec.InstructionSet.SizeCode;

namespace ArmVec.InstructionSet;

/// <summary>Operand shapes of the instructions that combine, search and permute predicates.</summary>
internal static class PredicateShapes
{
    public static readonly Shape Logic = new("Pd.T, Pg/z, Pn.T, Pm.T", Fixed, "b", RunOn("of predicates"), "n", "m");
    public static readonly Shape SelectPredicate = SveMoveShapes.Select with
    {
        Syntax = "Pd.T, Pg, Pn.T, Pm.T",
        SizeCode = Fixed,
        Sizes = "b",
    };
    public static readonly Shape Test = new("Pg, Pn.T", Fixed, "b", RunOn("into the flags"), Derived(Flags, "gn"))
    {
        Action = "test of a predicate's active lanes",
        WritesOnlyFlags = true,
        IsSteered = true,
    };
    public static readonly Shape FirstLanesTested = SveCompareShapes.FirstLanes with
    {
        Syntax = "Pd.T, #count",
        Flags = FlagRule.TrueLanes,
    };

    public static readonly Shape First = new("Pd.T, Pg, Pd.T", Fixed, "b", "", "d", Derived(IsFirstActive, "g"))
    {
        Action = "make the first active lane true",
        Flags = FlagRule.ActiveLanes,
        LacksTimingPromise = true,
    };
    public static readonly Shape Next = First.Reading(Derived(IsNextActive, "gd")) with
    {
        Action = "find the next active lane",
        SizeCode = Size,
        Sizes = "bhsd",
        Inactive = '0',
    };
    public static readonly Shape Propagate = new(
        "Pd.T, Pg/z, Pn.T, Pd.T",
        Fixed,
        "b",
        "",
        Derived(LastActiveIsTrue, "gn"),
        "d",
        "0"
    )
    {
        Action = "carry a break on to the next predicate",
        IsSteered = true,
        LacksTimingPromise = true,
    };
    public static readonly Shape SelectWhole = new(
        "Pd, Pn, Pm.T[x+v]",
        SelectorIndex,
        "bhsd",
        RunOn("of a predicate or of none, by one lane of another"),
        Derived(SelectedLane, "mv"),
        "n",
        "0"
    );

    public static readonly Shape Reverse = new(
        "Pd.T:b, Pn.T:b",
        Size,
        "bhsd",
        "reversing all lanes of a predicate",
        new Input("n", Route.Reversed)
    );
    public static readonly Shape UnpackLow = new("Pd.T, Pn.N", Fixed, "h", "widening the low half of a predicate", "n")
    {
        LacksTimingPromise = true,
    };
    public static readonly Shape UnpackHigh = UnpackLow.Reading(new Input("n", Route.High)) with
    {
        Note = "widening the high half of a predicate",
    };
    public static readonly Shape FromBits = new("Pd.T, Zn[x]", Portion, "hsd", "", Derived(UnpackedBit, "n"))
    {
        Action = "move of a vector's bits to a predicate's lanes",
        LacksTimingPromise = true,
    };
    public static readonly Shape FromLowBits = FromBits with { Syntax = "Pd.T, Zn", Sizes = "b" };
    public static readonly Shape ToBits = new("Zd[x], Pn.T", Portion, "hsd", "", Derived(PackedBits, "nd"))
    {
        Action = "move of a predicate's lanes to a vector's bits",
        Prefix = PrefixKind.None,
        LacksTimingPromise = true,
    };
    public static readonly Shape ToLowBits = ToBits.Reading(Derived(PackedBits, "n")) with
    {
        Syntax = "Zd, Pn.T",
        Sizes = "b",
    };

    public static readonly Shape DownW = SveCompareShapes.WhileW.Reading([
        .. SveCompareShapes.WhileW.Inputs[..2],
        Derived(LanesAbove),
    ]);
    public static readonly Shape DownX = DownW with { Syntax = SveCompareShapes.WhileX.Syntax };
    public static readonly Shape UpPair = Paired(SveCompareShapes.WhileX);
    public static readonly Shape DownPair = Paired(DownX);
    public static readonly Shape ReadAfterWrite = Conflict(BeforeOverlap, "read-after-write");
    public static readonly Shape WriteAfterRead = Conflict(BeforeOverlapAhead, "write-after-read");

    public static readonly Shape Match = SveCompareShapes.Compare.Reading("n", new("m", Route.Segment)) with
    {
        Sizes = "bh",
        Terms = Terms.Segment,
        Note = RunOn("in the second source's segment, into a predicate"),
    };

    public static Shape Tested(Shape shape) =>
        shape with
        {
            Flags = FlagRule.ActiveLanes,
            Note = shape.Note with { Text = Prose.Join(", ", [shape.Note.Text, "setting the flags"]) },
        };

    public static Shape Break(Derivation where) =>
        new("Pd.T, Pg/z, Pn.T", Fixed, "b", "", Derived(where, "gn"))
        {
            Action = $"break {(where == UpToBreak ? "after" : "before")} the first true lane",
            LacksTimingPromise = true,
        };

    public static Shape MergingBreak(Derivation where) =>
        Break(where) with
        {
            Syntax = "Pd.T, Pg/m, Pn.T",
            Note = "merging",
        };

    public static Shape ContinuedBreak(Derivation where) =>
        Break(where).Reading(Derived(where, "gmn")) with
        {
            Syntax = Logic.Syntax,
            Note = "unless the first source has broken off",
        };

    /// <summary>All the bits of a lane move, and not only the one that makes it true.</summary>
    public static Shape PermutePredicates(Permutation how) =>
        SveMoveShapes.Permute(how) with
        {
            Syntax = "Pd.T:b, Pn.T:b, Pm.T:b",
        };

    private static Shape Paired(Shape single) =>
        single with
        {
            Syntax = "Pd.T*2, Rn.d, Rm.d",
            Note = RunOn("into two predicates"),
        };

    private static Shape Conflict(Derivation lanes, string kind) =>
        SveCompareShapes.WhileX.Reading(Derived(lanes, "nm")) with
        {
            Action = $"lanes that are free of a {kind} conflict",
            Note = "into a predicate",
            LacksTimingPromise = true,
        };
}
