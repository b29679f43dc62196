using static ArmVec.InstructionSet.AdvSimdShapes;
using static ArmVec.InstructionSet.Arithmetic;
using static ArmVec.InstructionSet.Operation;
using static ArmVec.InstructionSet.Permutation;
using static ArmVec.InstructionSet.Requirement;

namespace ArmVec.InstructionSet;

/// <summary>AdvSIMD moves, immediates and permutes.</summary>
internal static class AdvSimdMoveRows
{
    // csharpier-ignore
    public static Row[] Create() =>
    [
        // Permutes
        new("0q101110 000mmmmm 0iiii0nn nnnddddd", "ext", Extract, AdvSimd, Neutral(Move)),
        new("0q001110 ss100000 000110nn nnnddddd", "rev16", Reverse(InHalfwords, "b"), AdvSimd, Neutral(Move)),
        new("0q101110 ss100000 000010nn nnnddddd", "rev32", Reverse(InWords, "bh"), AdvSimd, Neutral(Move)),
        new("0q001110 ss100000 000010nn nnnddddd", "rev64", Reverse(InDoublewords, "bhs"), AdvSimd, Neutral(Move)),
        new("0q001110 ss0mmmmm 001010nn nnnddddd", "trn1", Permute(TransposeEven), AdvSimd, Neutral(Move)),
        new("0q001110 ss0mmmmm 011010nn nnnddddd", "trn2", Permute(TransposeOdd), AdvSimd, Neutral(Move)),
        new("0q001110 ss0mmmmm 000110nn nnnddddd", "uzp1", Permute(EvenLanes), AdvSimd, Neutral(Move)),
        new("0q001110 ss0mmmmm 010110nn nnnddddd", "uzp2", Permute(OddLanes), AdvSimd, Neutral(Move)),
        new("0q001110 ss0mmmmm 001110nn nnnddddd", "zip1", Permute(ZipLow), AdvSimd, Neutral(Move)),
        new("0q001110 ss0mmmmm 011110nn nnnddddd", "zip2", Permute(ZipHigh), AdvSimd, Neutral(Move)),

        // Table lookups
        new("0q001110 000mmmmm 000000nn nnnddddd", "tbl", Table(1, keep: false), AdvSimd, Neutral(Lookup)),
        new("0q001110 000mmmmm 001000nn nnnddddd", "tbl", Table(2, keep: false), AdvSimd, Neutral(Lookup)),
        new("0q001110 000mmmmm 010000nn nnnddddd", "tbl", Table(3, keep: false), AdvSimd, Neutral(Lookup)),
        new("0q001110 000mmmmm 011000nn nnnddddd", "tbl", Table(4, keep: false), AdvSimd, Neutral(Lookup)),
        new("0q001110 000mmmmm 000100nn nnnddddd", "tbx", Table(1, keep: true), AdvSimd, Neutral(Lookup)),
        new("0q001110 000mmmmm 001100nn nnnddddd", "tbx", Table(2, keep: true), AdvSimd, Neutral(Lookup)),
        new("0q001110 000mmmmm 010100nn nnnddddd", "tbx", Table(3, keep: true), AdvSimd, Neutral(Lookup)),
        new("0q001110 000mmmmm 011100nn nnnddddd", "tbx", Table(4, keep: true), AdvSimd, Neutral(Lookup)),

        // Elements and general registers
        new("0q001110 000sssss 000001nn nnnddddd", "dup", DuplicateElement, AdvSimd, Neutral(Move)),
        new Row("01011110 000sssss 000001nn nnnddddd", "dup", ScalarElement, AdvSimd, Neutral(Move)).PrintedAs("mov"),
        new("0q001110 000sssss 000011nn nnnddddd", "dup", DuplicateGeneral, AdvSimd, Neutral(Move)),
        new Row("01001110 000sssss 000111nn nnnddddd", "ins", InsertGeneral, AdvSimd, Neutral(Move)).PrintedAs("mov"),
        new Row("01101110 000sssss 0ssss1nn nnnddddd", "ins", InsertElement, AdvSimd, Neutral(Move)).PrintedAs("mov"),
        new("00001110 000sssss 001011nn nnnddddd", "smov", ElementToW, AdvSimd, Signed(Move)),
        new("01001110 000sssss 001011nn nnnddddd", "smov", ElementToX, AdvSimd, Signed(Move)),
        new("00001110 000sssss 001111nn nnnddddd", "umov", ElementToW, AdvSimd, Unsigned(Move)),
        new Row("00001110 000sssss 001111nn nnnddddd", "umov", ElementToW.Only("s"), AdvSimd, Neutral(Move)).PrintedAs("mov"),
        new Row("01001110 000sssss 001111nn nnnddddd", "umov", ElementToX.Only("d"), AdvSimd, Neutral(Move)).PrintedAs("mov"),

        // Immediates
        new("0q001111 00000iii 0hh001ii iiiddddd", "movi", Immediate, AdvSimd, Neutral(Move)),
        new("0q001111 00000iii 10h001ii iiiddddd", "movi", Immediate.Only("h"), AdvSimd, Neutral(Move)),
        new("0q001111 00000iii 110h01ii iiiddddd", "movi", OnesImmediate, AdvSimd, Neutral(Move)),
        new("0q001111 00000iii 111001ii iiiddddd", "movi", Immediate.Only("b"), AdvSimd, Neutral(Move)),
        new("00101111 00000iii 111001ii iiiddddd", "movi", ScalarByteMask, AdvSimd, Neutral(Move)),
        new("01101111 00000iii 111001ii iiiddddd", "movi", ByteMask, AdvSimd, Neutral(Move)),
        new("0q101111 00000iii 0hh001ii iiiddddd", "mvni", Immediate, AdvSimd, Neutral(Not)),
        new("0q101111 00000iii 10h001ii iiiddddd", "mvni", Immediate.Only("h"), AdvSimd, Neutral(Not)),
        new("0q101111 00000iii 110h01ii iiiddddd", "mvni", OnesImmediate, AdvSimd, Neutral(Not)),
        new("0q001111 00000iii 0hh101ii iiiddddd", "orr", WithImmediate, AdvSimd, Neutral(Or)),
        new("0q001111 00000iii 10h101ii iiiddddd", "orr", WithImmediate.Only("h"), AdvSimd, Neutral(Or)),
        new("0q101111 00000iii 0hh101ii iiiddddd", "bic", WithImmediate, AdvSimd, Neutral(AndNot)),
        new("0q101111 00000iii 10h101ii iiiddddd", "bic", WithImmediate.Only("h"), AdvSimd, Neutral(AndNot)),
    ];
}
