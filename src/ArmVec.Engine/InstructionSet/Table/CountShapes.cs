using static ArmVec.InstructionSet.Derivation;
using static ArmVec.InstructionSet.Input;
using static ArmVec.InstructionSet.Phrase;
using static ArmVec.InstructionSet.SizeCode;

namespace ArmVec.InstructionSet;

/// <summary>Operand shapes of the instructions that count lanes, and of those on a predicate as a counter.</summary>
internal static class CountShapes
{
    public static readonly Shape Count = new("Rd.d, #count", Fixed, "b", "", "i")
    {
        Action = "count of the lanes that a pattern takes",
        CountsLanes = true,
    };
    public static readonly Shape CountActive = new("Rd.d, Pg, Pn.T", Size, "bhsd", "", Derived(ActiveTrueCount, "gn"))
    {
        Action = "count of the true active lanes",
        IsSteered = true,
        CountsLanes = true,
        LacksTimingPromise = true,
    };
    public static readonly Shape CountCounted = CountActive.Reading(Derived(CounterCount, "n")) with
    {
        Syntax = "Rd.d, Cn.T, #vectors:l",
        Action = "count of a counter's true lanes",
    };

    public static readonly Shape XByPattern = new(
        "Rd.d, #count",
        Fixed,
        "b",
        RunOn("a pattern's count of lanes"),
        "d",
        "i"
    )
    {
        NeedsDestination = true,
        CountsLanes = true,
    };
    public static readonly Shape WByPattern = XByPattern with { Syntax = "Rd.s, #count" };
    public static readonly Shape ExtendedByPattern = XByPattern with
    {
        Syntax = "Rd.d, Rd.s, #count",
        ExtendsResult = true,
    };
    public static readonly Shape VectorByPattern = XByPattern with { Syntax = "Zd.T, #count", CountsLanes = false };

    public static readonly Shape XByPredicate = new(
        "Rd.d, Pm.T",
        Size,
        "bhsd",
        RunOn("a predicate's count of true lanes"),
        "d",
        Derived(TrueCount, "m")
    )
    {
        NeedsDestination = true,
        CountsLanes = true,
        LacksTimingPromise = true,
    };
    public static readonly Shape WByPredicate = XByPredicate with { Syntax = "Rd.s, Pm.T" };
    public static readonly Shape ExtendedByPredicate = XByPredicate with
    {
        Syntax = "Rd.d, Pm.T, Rd.s",
        ExtendsResult = true,
    };
    public static readonly Shape VectorByPredicate = XByPredicate with
    {
        Syntax = "Zd.T, Pm.T",
        Sizes = "hsd",
        CountsLanes = false,
    };

    public static readonly Shape AllCounted = new("Cd.T", Size, "bhsd", "", Derived(FullCounter))
    {
        Action = "make a predicate counter in which all lanes are true",
    };
    public static readonly Shape Expand = new("Pd.T, Cn[x]", Size, "bhsd", "", Derived(CounterLane, "n"))
    {
        Action = "predicate of one vector's part of a counter",
        LacksTimingPromise = true,
    };
    public static readonly Shape ExpandPair = Expand with
    {
        Syntax = "Pd.T*2, Cn[x]",
        Action = "predicates of two vectors' part of a counter",
    };

    public static Shape SelectGroup(int count) =>
        new(
            $"Zd.T*{count}, Cc, Zn.T*{count}, Zm.T*{count}",
            Size,
            "bhsd",
            RunOn($"between two groups of {count} vectors, by a counter"),
            Derived(CounterLane, "c"),
            "n",
            "m"
        );

    public static Shape CounterWhile(Derivation condition, Operation ofPredicate) =>
        new("Cd.T, Rn.d, Rm.d, #vectors:l", Size, "bhsd", RunOn("into a counter"), Derived(condition, "nm"))
        {
            Action = ofPredicate.Facts().Name,
            Flags = FlagRule.CountedLanes,
            LacksTimingPromise = true,
        };
}
