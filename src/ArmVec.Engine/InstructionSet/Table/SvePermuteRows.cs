using static ArmVec.InstructionSet.Arithmetic;
using static ArmVec.InstructionSet.Derivation;
using static ArmVec.InstructionSet.MultiVectorShapes;
using static ArmVec.InstructionSet.Operation;
using static ArmVec.InstructionSet.Permutation;
using static ArmVec.InstructionSet.Requirement;
using static ArmVec.InstructionSet.SveMoveShapes;
using static ArmVec.InstructionSet.SvePermuteShapes;
using static ArmVec.InstructionSet.SveShapes;

namespace ArmVec.InstructionSet;

/// <summary>The SVE permutes that a predicate steers, and those on 128 bits at a time.</summary>
internal static class SvePermuteRows
{
    // csharpier-ignore
    public static Row[] Create() =>
    [
        // Steered by a predicate
        new("00000101 ss110000 101gggmm mmmddddd", "clasta", LastIfAny(AfterLastActive, 'R'), Sve, Unsigned(Lookup)),
        new("00000101 ss101010 100gggmm mmmddddd", "clasta", LastIfAny(AfterLastActive, 'S'), Sve, Neutral(Lookup)),
        new("00000101 ss101000 100gggmm mmmddddd", "clasta", LastIfAny(AfterLastActive, 'Z'), Sve, Neutral(Lookup)),
        new("00000101 ss110001 101gggmm mmmddddd", "clastb", LastIfAny(LastActive, 'R'), Sve, Unsigned(Lookup)),
        new("00000101 ss101011 100gggmm mmmddddd", "clastb", LastIfAny(LastActive, 'S'), Sve, Neutral(Lookup)),
        new("00000101 ss101001 100gggmm mmmddddd", "clastb", LastIfAny(LastActive, 'Z'), Sve, Neutral(Lookup)),
        new("00000101 ss100001 100gggnn nnnddddd", "compact", Compact, SveOrSme2p2, Neutral(Lookup)),
        new("00000101 ss100000 101gggnn nnnddddd", "lasta", Last(AfterLastActive, 'R'), Sve, Unsigned(Lookup)),
        new("00000101 ss100010 100gggnn nnnddddd", "lasta", Last(AfterLastActive, 'S'), Sve, Neutral(Lookup)),
        new("00000101 ss100001 101gggnn nnnddddd", "lastb", Last(LastActive, 'R'), Sve, Unsigned(Lookup)),
        new("00000101 ss100011 100gggnn nnnddddd", "lastb", Last(LastActive, 'S'), Sve, Neutral(Lookup)),
        new("00000101 ss101100 100gggmm mmmddddd", "splice", Splice, Sve, Neutral(Lookup)),
        new("00000101 ss101101 100gggnn nnnddddd", "splice", SplicePair, Sve2, Neutral(Lookup)),

        // Inserting
        new("00000101 ss100100 001110mm mmmddddd", "insr", InsertGeneral, Sve, Neutral(Choose)),
        new("00000101 ss110100 001110mm mmmddddd", "insr", InsertScalar, Sve, Neutral(Choose)),

        // Within each segment
        new("00000101 001sssss 001001nn nnnddddd", "dupq", DuplicateInSegments, Quadwords, Neutral(Move)),
        new("00000101 0110iiii 001001mm mmmddddd", "extq", ExtractInSegments, Quadwords, Neutral(Move)),
        new("00000101 00101110 100gggnn nnnddddd", "revd", SwapDoublewords, Sve2p1OrSme, Neutral(Move)),
        new("00000101 00101110 101gggnn nnnddddd", "revd", Zeroing(SwapDoublewords), Sve2p2, Neutral(Move)),
        new Row("01000100 ss0mmmmm 111110nn nnnddddd", "tblq", LookupInSegments, Quadwords, Neutral(Lookup)).AlsoWritten("tblq", Same.Syntax),
        new("00000101 ss1mmmmm 001101nn nnnddddd", "tbxq", LookupKeepingInSegments, Quadwords, Neutral(Lookup)),
        new("01000100 ss0mmmmm 111010nn nnnddddd", "uzpq1", InSegments(Permute(EvenLanes)), Quadwords, Neutral(Move)),
        new("01000100 ss0mmmmm 111011nn nnnddddd", "uzpq2", InSegments(Permute(OddLanes)), Quadwords, Neutral(Move)),
        new("01000100 ss0mmmmm 111000nn nnnddddd", "zipq1", InSegments(Permute(ZipLow)), Quadwords, Neutral(Move)),
        new("01000100 ss0mmmmm 111001nn nnnddddd", "zipq2", InSegments(Permute(ZipHigh)), Quadwords, Neutral(Move)),

        // Of whole segments
        new("00000101 101mmmmm 000110nn nnnddddd", "trn1", OfQuadwords(Permute(TransposeEven)), F64mm, Neutral(Move)),
        new("00000101 101mmmmm 000111nn nnnddddd", "trn2", OfQuadwords(Permute(TransposeOdd)), F64mm, Neutral(Move)),
        new("00000101 101mmmmm 000010nn nnnddddd", "uzp1", OfQuadwords(Permute(EvenLanes)), F64mm, Neutral(Move)),
        new("00000101 101mmmmm 000011nn nnnddddd", "uzp2", OfQuadwords(Permute(OddLanes)), F64mm, Neutral(Move)),
        new("00000101 101mmmmm 000000nn nnnddddd", "zip1", OfQuadwords(Permute(ZipLow)), F64mm, Neutral(Move)),
        new("00000101 101mmmmm 000001nn nnnddddd", "zip2", OfQuadwords(Permute(ZipHigh)), F64mm, Neutral(Move)),
        new("11000001 00110111 111000nn n00ddd10", "uzp", OfQuadwords(Unzip4), Sme2, Neutral(Move)),
        new("11000001 001mmmmm 110101nn nnndddd1", "uzp", OfQuadwords(Unzip2), Sme2, Neutral(Move)),
        new("11000001 00110111 111000nn n00ddd00", "zip", OfQuadwords(Zip4), Sme2, Neutral(Move)),
        new("11000001 001mmmmm 110101nn nnndddd0", "zip", OfQuadwords(Zip2), Sme2, Neutral(Move)),
    ];
}
