using static ArmVec.InstructionSet.Arithmetic;
using static ArmVec.InstructionSet.Operation;
using static ArmVec.InstructionSet.Permutation;
using static ArmVec.InstructionSet.Requirement;
using static ArmVec.InstructionSet.SveMoveShapes;
using static ArmVec.InstructionSet.SveShapes;
using static ArmVec.InstructionSet.SveWidthShapes;

namespace ArmVec.InstructionSet;

/// <summary>SVE moves, immediates and permutes.</summary>
internal static class SveMoveRows
{
    // csharpier-ignore
    public static Row[] Create() =>
    [
        // Moves and immediates
        new Row("00000101 ss01gggg 01hiiiii iiiddddd", "cpy", CopyImmediate, Sve, Neutral(Move)).PrintedAs("mov").AlsoWritten("fmov", "Zd.T, Pg/m, #floatzero"),
        new Row("00000101 ss100000 100gggnn nnnddddd", "cpy", CopyScalar, Sve, Neutral(Move)).PrintedAs("mov"),
        new Row("00000101 ss101000 101gggnn nnnddddd", "cpy", CopyGeneral, Sve, Neutral(Move)).PrintedAs("mov"),
        new Row("00000101 ss01gggg 00hiiiii iiiddddd", "cpy", CopyImmediateZeroing, Sve, Neutral(Move)).PrintedAs("mov"),
        new Row("00100101 ss111000 11hiiiii iiiddddd", "dup", DuplicateImmediate, Sve, Neutral(Move)).PrintedAs("mov").AlsoWritten("fmov", "Zd.T, #floatzero"),
        new Row("00000101 xx1sssss 001000nn nnnddddd", "dup", DuplicateElement, Sve, Neutral(Move)).PrintedAs("mov", "Zd.T, Sn.T").PrintedAs("mov"),
        new Row("00000101 ss100000 001110nn nnnddddd", "dup", DuplicateGeneral, Sve, Neutral(Move)).PrintedAs("mov"),
        new Row("00000101 110000si iiiiissi iiiddddd", "dupm", DuplicateBitmask, Sve, Neutral(Move)).PrintedAs("mov", "Zd.T, #movbitmask"),
        new("00000100 ss1jjjjj 010000ii iiiddddd", "index", Series("i", "j"), Sve, Neutral(Multiply).Added()),
        new("00000100 ss1mmmmm 010010ii iiiddddd", "index", Series("i", "m"), Sve, Neutral(Multiply).Added()),
        new("00000100 ss1jjjjj 010001nn nnnddddd", "index", Series("n", "j"), Sve, Neutral(Multiply).Added()),
        new("00000100 ss1mmmmm 010011nn nnnddddd", "index", Series("n", "m"), Sve, Neutral(Multiply).Added()),
        new Row("00000101 ss1mmmmm 11ggggnn nnnddddd", "sel", Select, Sve, Neutral(Move)).PrintedAs("mov", "Zd.T, Pg/m, Zn.T", tie: "md"),

        // Permutes
        new("00000101 001iiiii 000iiimm mmmddddd", "ext", Extract, Sve, Neutral(Move)),
        new("00000101 011iiiii 000iiinn nnnddddd", "ext", ExtractFromPair, Sve2, Neutral(Move)),
        new("00000101 ss111000 001110nn nnnddddd", "rev", Reverse, Sve, Neutral(Move)),
        new("00000101 ss110001 001110nn nnnddddd", "sunpkhi", UnpackHigh, Sve, Signed(Move)),
        new("00000101 ss110000 001110nn nnnddddd", "sunpklo", UnpackLow, Sve, Signed(Move)),
        new Row("00000101 ss1mmmmm 001100nn nnnddddd", "tbl", Lookup1, Sve, Neutral(Lookup)).AlsoWritten("tbl", "Zd.T, Zn.T, Zm.T"),
        new("00000101 ss1mmmmm 001010nn nnnddddd", "tbl", Lookup2, Sve2, Neutral(Lookup)),
        new("00000101 ss1mmmmm 001011nn nnnddddd", "tbx", LookupKeeping, Sve2, Neutral(Lookup)),
        new("00000101 ss1mmmmm 011100nn nnnddddd", "trn1", Permute(TransposeEven), Sve, Neutral(Move)),
        new("00000101 ss1mmmmm 011101nn nnnddddd", "trn2", Permute(TransposeOdd), Sve, Neutral(Move)),
        new("00000101 ss110011 001110nn nnnddddd", "uunpkhi", UnpackHigh, Sve, Unsigned(Move)),
        new("00000101 ss110010 001110nn nnnddddd", "uunpklo", UnpackLow, Sve, Unsigned(Move)),
        new("00000101 ss1mmmmm 011010nn nnnddddd", "uzp1", Permute(EvenLanes), Sve, Neutral(Move)),
        new("00000101 ss1mmmmm 011011nn nnnddddd", "uzp2", Permute(OddLanes), Sve, Neutral(Move)),
        new("00000101 ss1mmmmm 011000nn nnnddddd", "zip1", Permute(ZipLow), Sve, Neutral(Move)),
        new("00000101 ss1mmmmm 011001nn nnnddddd", "zip2", Permute(ZipHigh), Sve, Neutral(Move)),

        // Within each lane
        new("00000101 ss100100 100gggnn nnnddddd", "revb", OnParts(8), Sve, Neutral(ReverseParts)),
        new("00000101 ss100100 101gggnn nnnddddd", "revb", Zeroing(OnParts(8)), Sve2p2, Neutral(ReverseParts)),
        new("00000101 ss100101 100gggnn nnnddddd", "revh", OnParts(16), Sve, Neutral(ReverseParts)),
        new("00000101 ss100101 101gggnn nnnddddd", "revh", Zeroing(OnParts(16)), Sve2p2, Neutral(ReverseParts)),
        new("00000101 ss100110 100gggnn nnnddddd", "revw", OnParts(32), Sve, Neutral(ReverseParts)),
        new("00000101 ss100110 101gggnn nnnddddd", "revw", Zeroing(OnParts(32)), Sve2p2, Neutral(ReverseParts)),
        new("00000100 ss010000 101gggnn nnnddddd", "sxtb", OnParts(8), Sve, Signed(ExtendLow)),
        new("00000100 ss000000 101gggnn nnnddddd", "sxtb", Zeroing(OnParts(8)), Sve2p2, Signed(ExtendLow)),
        new("00000100 ss010010 101gggnn nnnddddd", "sxth", OnParts(16), Sve, Signed(ExtendLow)),
        new("00000100 ss000010 101gggnn nnnddddd", "sxth", Zeroing(OnParts(16)), Sve2p2, Signed(ExtendLow)),
        new("00000100 ss010100 101gggnn nnnddddd", "sxtw", OnParts(32), Sve, Signed(ExtendLow)),
        new("00000100 ss000100 101gggnn nnnddddd", "sxtw", Zeroing(OnParts(32)), Sve2p2, Signed(ExtendLow)),
        new("00000100 ss010001 101gggnn nnnddddd", "uxtb", OnParts(8), Sve, Unsigned(ExtendLow)),
        new("00000100 ss000001 101gggnn nnnddddd", "uxtb", Zeroing(OnParts(8)), Sve2p2, Unsigned(ExtendLow)),
        new("00000100 ss010011 101gggnn nnnddddd", "uxth", OnParts(16), Sve, Unsigned(ExtendLow)),
        new("00000100 ss000011 101gggnn nnnddddd", "uxth", Zeroing(OnParts(16)), Sve2p2, Unsigned(ExtendLow)),
        new("00000100 ss010101 101gggnn nnnddddd", "uxtw", OnParts(32), Sve, Unsigned(ExtendLow)),
        new("00000100 ss000101 101gggnn nnnddddd", "uxtw", Zeroing(OnParts(32)), Sve2p2, Unsigned(ExtendLow)),
    ];
}
