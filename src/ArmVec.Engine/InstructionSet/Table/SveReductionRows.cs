using static ArmVec.InstructionSet.Arithmetic;
using static ArmVec.InstructionSet.Operation;
using static ArmVec.InstructionSet.Requirement;
using static ArmVec.InstructionSet.SveReductionShapes;

namespace ArmVec.InstructionSet;

/// <summary>SVE's bitwise reductions, its reductions across segments, and its histograms.</summary>
internal static class SveReductionRows
{
    // csharpier-ignore
    public static Row[] Create() =>
    [
        new("00000100 ss011010 001gggnn nnnddddd", "andv", Across, Sve, Neutral(AndOfAll)),
        new("00000100 ss011001 001gggnn nnnddddd", "eorv", Across, Sve, Neutral(XorOfAll)),
        new("00000100 ss011000 001gggnn nnnddddd", "orv", Across, Sve, Neutral(OrOfAll)),

        new("00000100 ss000101 001gggnn nnnddddd", "addqv", AcrossSegments, Quadwords, Neutral(Sum)),
        new("00000100 ss011110 001gggnn nnnddddd", "andqv", AcrossSegments, Quadwords, Neutral(AndOfAll)),
        new("00000100 ss011101 001gggnn nnnddddd", "eorqv", AcrossSegments, Quadwords, Neutral(XorOfAll)),
        new("00000100 ss011100 001gggnn nnnddddd", "orqv", AcrossSegments, Quadwords, Neutral(OrOfAll)),
        new("00000100 ss001100 001gggnn nnnddddd", "smaxqv", AcrossSegments, Quadwords, Signed(Largest)),
        new("00000100 ss001110 001gggnn nnnddddd", "sminqv", AcrossSegments, Quadwords, Signed(Smallest)),
        new("00000100 ss001101 001gggnn nnnddddd", "umaxqv", AcrossSegments, Quadwords, Unsigned(Largest)),
        new("00000100 ss001111 001gggnn nnnddddd", "uminqv", AcrossSegments, Quadwords, Unsigned(Smallest)),

        new("01000101 ss1mmmmm 110gggnn nnnddddd", "histcnt", UpToLane, Sve2Only, Neutral(Move)),
        new("01000101 ss1mmmmm 101000nn nnnddddd", "histseg", InSegment, Sve2Only, Neutral(CountEqual)),
    ];
}
