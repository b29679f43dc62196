using static ArmVec.InstructionSet.Derivation;
using static ArmVec.InstructionSet.Input;
using static ArmVec.InstructionSet.Phrase;
using static ArmVec.InstructionSet.SizeCode;

namespace ArmVec.InstructionSet;

/// <summary>Operand shapes of the SVE permutes that a predicate steers, and of those on 128 bits at a time.</summary>
internal static class SvePermuteShapes
{
    public static readonly Shape Compact = Steered(
            "Zd.T, Pg, Zn.T",
            "gather the active lanes at the low end",
            Derived(NthActive, "g"),
            "n",
            "0"
        )
        .Only("sd");
    public static readonly Shape Splice = Steered(
        "Zd.T, Pg, Zd.T, Zm.T",
        "splice the active part of one vector onto another",
        Derived(Spliced, "g"),
        "dm",
        "0"
    ) with
    {
        Prefix = PrefixKind.Unpredicated,
    };
    public static readonly Shape SplicePair = Splice.Reading(Derived(Spliced, "g"), "n", "0") with
    {
        Syntax = "Zd.T, Pg, Zn.T*2",
        Prefix = null,
    };

    public static readonly Shape InsertGeneral = new(
        "Zd.T, Rm.T",
        Size,
        "bhsd",
        "",
        LaneNumber,
        new("d", Route.Previous),
        new("m", Route.Element)
    )
    {
        Action = "move up one lane and insert a scalar",
        NeedsDestination = true,
    };
    public static readonly Shape InsertScalar = InsertGeneral with { Syntax = "Zd.T, Sm.T" };

    public static readonly Shape SwapDoublewords = new(
        "Zd.T, Pg/m, Zn.T",
        Fixed,
        "q",
        "swapping the halves of each quadword, predicated",
        new Input("n", Route.SwappedHalves)
    )
    {
        Prefix = PrefixKind.None,
    };
    public static readonly Shape DuplicateInSegments = new(
        "Zd.T, Zn.T[x]",
        SegmentIndex,
        "bhsd",
        RunOn("of one element to every lane of its segment"),
        new Input("n", Route.Indexed)
    );
    public static readonly Shape ExtractInSegments = InSegments(SveMoveShapes.Extract);
    public static readonly Shape LookupInSegments = InSegments(SveMoveShapes.Lookup1);
    public static readonly Shape LookupKeepingInSegments = InSegments(SveMoveShapes.LookupKeeping);

    public static Shape InSegments(Shape shape) =>
        shape with
        {
            InSegments = true,
            Note = shape.Note with { Text = $"{shape.Note.Text}, in each segment" },
        };

    /// <summary>The shape on lanes of 128 bits, of which a vector must hold one for each source.</summary>
    public static Shape OfQuadwords(Shape shape) =>
        shape with
        {
            SizeCode = Fixed,
            Sizes = "q",
            FewestVectorLanes = Math.Max(2, shape.FewestVectorLanes),
        };

    /// <summary>With no lane active, the last is the highest, and the one after it is lane 0.</summary>
    public static Shape Last(Derivation which, char kind)
    {
        var otherwise = new Input("n", which == LastActive ? Route.Reversed : Route.Same);
        var shape = Steered($"{kind}d.T, Pg, Zn.T", $"extract {NameOf(which)}", Derived(which, "g"), "n", otherwise);
        return shape with { ExtendsResult = true };
    }

    public static Shape LastIfAny(Derivation which, char kind)
    {
        string action = $"extract {NameOf(which)}, if any is active";
        var shape = Steered($"{kind}d.T, Pg, {kind}d.T, Zm.T", action, Derived(which, "g"), "m", "d");
        return shape with { ExtendsResult = true, Prefix = kind == 'Z' ? PrefixKind.Unpredicated : null };
    }

    private static string NameOf(Derivation which) =>
        which == LastActive ? "the last active lane" : "the lane after the last active one";

    private static Shape Steered(string syntax, string action, params Input[] inputs) =>
        new(syntax, Size, "bhsd", "", inputs)
        {
            Action = action,
            IsSteered = true,
            LacksTimingPromise = true,
        };
}
