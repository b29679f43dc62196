using static ArmVec.InstructionSet.Phrase;
using static ArmVec.InstructionSet.SizeCode;

namespace ArmVec.InstructionSet;

/// <summary>Operand shapes of the SME2 and SVE2.1 instructions on groups of two or four vectors.</summary>
internal static class MultiVectorShapes
{
    public static readonly Shape Narrow2 = new("Zd.T, Zn.W*2", Fixed, "h", "narrowing two vectors end to end", "n")
    {
        Narrows = true,
    };
    public static readonly Shape Narrow4 = new("Zd.T, Zn.X*4", Sz, "bh", "narrowing four vectors end to end", "n")
    {
        Narrows = true,
    };
    public static readonly Shape NarrowShift2 = Narrow2.Reading("n", "i") with { Syntax = "Zd.T, Zn.W*2, #right" };
    public static readonly Shape NarrowShift4 = Narrow4.Reading("n", "i") with
    {
        Syntax = "Zd.T, Zn.X*4, #right",
        SizeCode = Tsize,
    };
    public static readonly Shape InterleavingShift = Interleaving2(NarrowShift2) with
    {
        SizeCode = Tsize,
        Sizes = "bh",
    };

    public static readonly Shape Unpack2 = new("Zd.T*2, Zn.N", Size, "hsd", "widening one vector into two", "n");
    public static readonly Shape Unpack4 = new("Zd.T*4, Zn.N*2", Size, "hsd", "widening two vectors into four", "n");
    public static readonly Shape Zip2 = new(
        "Zd.T*2, Zn.T, Zm.T",
        Size,
        "bhsd",
        "interleaving two vectors",
        new Input("nm", Route.Interleaved)
    );
    public static readonly Shape Zip4 = new(
        "Zd.T*4, Zn.T*4",
        Size,
        "bhsd",
        "interleaving four vectors",
        new Input("n", Route.Interleaved)
    )
    {
        FewestVectorLanes = 4,
    };
    public static readonly Shape Unzip2 = Zip2.Reading(new Input("nm", Route.Deinterleaved)) with
    {
        Note = "de-interleaving two vectors",
    };
    public static readonly Shape Unzip4 = Zip4.Reading(new Input("n", Route.Deinterleaved)) with
    {
        Note = "de-interleaving four vectors",
    };

    public static readonly Shape BothModes = new("", Fixed, "b", "");
    public static readonly Shape StreamingOnly = new("sm", Fixed, "b", "");

    public static Shape GroupByOne(int count) =>
        new($"Zd.T*{count}, Zd.T*{count}, Zm.T", Size, "bhsd", RunOn($"of {count} vectors by one"), "d", "m");

    public static Shape GroupByGroup(int count) =>
        new(
            $"Zd.T*{count}, Zd.T*{count}, Zm.T*{count}",
            Size,
            "bhsd",
            RunOn($"of {count} vectors by {count}"),
            "d",
            "m"
        );

    public static Shape GroupBetween(int count) =>
        new($"Zd.T*{count}, Zn.T, Zm.T", Size, "bhsd", RunOn($"of {count} vectors between two"), "d", "n", "m")
        {
            NeedsDestination = true,
        };

    public static Shape Interleaving2(Shape narrow) => Interleaving(narrow, "two");

    public static Shape Interleaving4(Shape narrow) => Interleaving(narrow, "four");

    private static Shape Interleaving(Shape narrow, string count) =>
        narrow.Reading([new("n", Route.Interleaved), .. narrow.Inputs[1..]]) with
        {
            Note = $"narrowing {count} vectors and interleaving them",
        };
}
