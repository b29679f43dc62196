using static ArmVec.InstructionSet.Phrase;
using static ArmVec.InstructionSet.SizeCode;

namespace ArmVec.InstructionSet;

/// <summary>Operand shapes of the SVE instructions whose result has its sources' lanes.</summary>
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

    /// <summary>A unary operation on parts of each lane, for the lanes that are wider than a part.</summary>
    public static Shape OnParts(int bits) =>
        Unary.Reading("n", $"{bits}") with
        {
            Sizes = "hsd"[BitOperations.Log2((uint)bits / 8)..],
            Note = RunOn($"in {bits}-bit parts, predicated"),
        };
}
