using static ArmVec.InstructionSet.Phrase;
using static ArmVec.InstructionSet.SizeCode;
using static ArmVec.InstructionSet.SveShapes;

namespace ArmVec.InstructionSet;

/// <summary>Operand shapes of the SVE instructions that copy, repeat or rearrange lanes.</summary>
internal static class SveMoveShapes
{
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

    public static Shape Permute(Permutation how) => Same.Reading(new Input("nm", how.Route)) with { Note = how.Note };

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
}
