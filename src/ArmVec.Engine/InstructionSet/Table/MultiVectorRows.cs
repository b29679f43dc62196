using static ArmVec.InstructionSet.Arithmetic;
using static ArmVec.InstructionSet.MultiVectorShapes;
using static ArmVec.InstructionSet.Operation;
using static ArmVec.InstructionSet.Requirement;

namespace ArmVec.InstructionSet;

/// <summary>SME2 and SVE2.1 instructions on groups of vectors, and the switch into streaming mode.</summary>
internal static class MultiVectorRows
{
    // csharpier-ignore
    public static Row[] Create() =>
    [
        // Narrowing
        new("11000001 s0110011 111000nn n00ddddd", "sqcvt", Narrow4, Sme2, Signed(Move).Saturated()),
        new("11000001 00100011 111000nn nn0ddddd", "sqcvt", Narrow2, Sme2, Signed(Move).Saturated()),
        new("11000001 s0110011 111000nn n10ddddd", "sqcvtn", Interleaving4(Narrow4), Sme2, Signed(Move).Saturated()),
        new("01000101 00110001 010000nn nn0ddddd", "sqcvtn", Interleaving2(Narrow2), Sve2p1, Signed(Move).Saturated()),
        new("11000001 s1110011 111000nn n00ddddd", "sqcvtu", Narrow4, Sme2, Signed(Move).SaturatedUnsigned()),
        new("11000001 01100011 111000nn nn0ddddd", "sqcvtu", Narrow2, Sme2, Signed(Move).SaturatedUnsigned()),
        new("11000001 s1110011 111000nn n10ddddd", "sqcvtun", Interleaving4(Narrow4), Sme2, Signed(Move).SaturatedUnsigned()),
        new("01000101 00110001 010100nn nn0ddddd", "sqcvtun", Interleaving2(Narrow2), Sve2p1, Signed(Move).SaturatedUnsigned()),
        new("11000001 ss1iiiii 110110nn n00ddddd", "sqrshr", NarrowShift4, Sme2, Signed(ShiftRight).Rounded().Saturated()),
        new("11000001 1110iiii 110101nn nn0ddddd", "sqrshr", NarrowShift2, Sme2, Signed(ShiftRight).Rounded().Saturated()),
        new("11000001 ss1iiiii 110111nn n00ddddd", "sqrshrn", Interleaving4(NarrowShift4), Sme2, Signed(ShiftRight).Rounded().Saturated()),
        new("01000101 1011iiii 001010nn nn0ddddd", "sqrshrn", Interleaving2(NarrowShift2), Sve2p1, Signed(ShiftRight).Rounded().Saturated()),
        new("11000001 ss1iiiii 110110nn n10ddddd", "sqrshru", NarrowShift4, Sme2, Signed(ShiftRight).Rounded().SaturatedUnsigned()),
        new("11000001 1111iiii 110101nn nn0ddddd", "sqrshru", NarrowShift2, Sme2, Signed(ShiftRight).Rounded().SaturatedUnsigned()),
        new("11000001 ss1iiiii 110111nn n10ddddd", "sqrshrun", Interleaving4(NarrowShift4), Sme2, Signed(ShiftRight).Rounded().SaturatedUnsigned()),
        new("01000101 1011iiii 000010nn nn0ddddd", "sqrshrun", Interleaving2(NarrowShift2), Sve2p1, Signed(ShiftRight).Rounded().SaturatedUnsigned()),
        new("11000001 s0110011 111000nn n01ddddd", "uqcvt", Narrow4, Sme2, Unsigned(Move).Saturated()),
        new("11000001 00100011 111000nn nn1ddddd", "uqcvt", Narrow2, Sme2, Unsigned(Move).Saturated()),
        new("11000001 s0110011 111000nn n11ddddd", "uqcvtn", Interleaving4(Narrow4), Sme2, Unsigned(Move).Saturated()),
        new("01000101 00110001 010010nn nn0ddddd", "uqcvtn", Interleaving2(Narrow2), Sve2p1, Unsigned(Move).Saturated()),
        new("11000001 ss1iiiii 110110nn n01ddddd", "uqrshr", NarrowShift4, Sme2, Unsigned(ShiftRight).Rounded().Saturated()),
        new("11000001 1110iiii 110101nn nn1ddddd", "uqrshr", NarrowShift2, Sme2, Unsigned(ShiftRight).Rounded().Saturated()),
        new("11000001 ss1iiiii 110111nn n01ddddd", "uqrshrn", Interleaving4(NarrowShift4), Sme2, Unsigned(ShiftRight).Rounded().Saturated()),
        new("01000101 1011iiii 001110nn nn0ddddd", "uqrshrn", Interleaving2(NarrowShift2), Sve2p1, Unsigned(ShiftRight).Rounded().Saturated()),

        // Narrowing, from SVE2.3
        new("01000101 101ssiii 001010nn nn0ddddd", "sqrshrn", InterleavingShift.Only("b"), Sve2p3, Signed(ShiftRight).Rounded().Saturated()),
        new("01000101 101ssiii 000010nn nn0ddddd", "sqrshrun", InterleavingShift.Only("b"), Sve2p3, Signed(ShiftRight).Rounded().SaturatedUnsigned()),
        new("01000101 101ssiii 001110nn nn0ddddd", "uqrshrn", InterleavingShift.Only("b"), Sve2p3, Unsigned(ShiftRight).Rounded().Saturated()),
        new("01000101 101ssiii 000000nn nn0ddddd", "sqshrn", InterleavingShift, Sve2p3, Signed(ShiftRight).Saturated()),
        new("01000101 101ssiii 001000nn nn0ddddd", "sqshrun", InterleavingShift, Sve2p3, Signed(ShiftRight).SaturatedUnsigned()),
        new("01000101 101ssiii 000100nn nn0ddddd", "uqshrn", InterleavingShift, Sve2p3, Unsigned(ShiftRight).Saturated()),

        // A group with one vector
        new("11000001 ss10mmmm 10101011 000ddd00", "add", GroupByOne(4), Sme2, Neutral(Add)),
        new("11000001 ss10mmmm 10100011 000dddd0", "add", GroupByOne(2), Sme2, Neutral(Add)),
        new("11000001 ss10mmmm 10101000 000ddd00", "smax", GroupByOne(4), Sme2, Signed(Maximum)),
        new("11000001 ss10mmmm 10100000 000dddd0", "smax", GroupByOne(2), Sme2, Signed(Maximum)),
        new("11000001 ss10mmmm 10101000 001ddd00", "smin", GroupByOne(4), Sme2, Signed(Minimum)),
        new("11000001 ss10mmmm 10100000 001dddd0", "smin", GroupByOne(2), Sme2, Signed(Minimum)),
        new Row("11000001 ss10mmmm 10101100 000ddd00", "sqdmulh", GroupByOne(4), Sme2, Signed(DoublingMultiplyHigh).Saturated()).WithTimingPromise(),
        new Row("11000001 ss10mmmm 10100100 000dddd0", "sqdmulh", GroupByOne(2), Sme2, Signed(DoublingMultiplyHigh).Saturated()).WithTimingPromise(),
        new("11000001 ss10mmmm 10101010 001ddd00", "srshl", GroupByOne(4), Sme2, Signed(ShiftByLane).Rounded()),
        new("11000001 ss10mmmm 10100010 001dddd0", "srshl", GroupByOne(2), Sme2, Signed(ShiftByLane).Rounded()),
        new("11000001 ss10mmmm 10101000 000ddd01", "umax", GroupByOne(4), Sme2, Unsigned(Maximum)),
        new("11000001 ss10mmmm 10100000 000dddd1", "umax", GroupByOne(2), Sme2, Unsigned(Maximum)),
        new("11000001 ss10mmmm 10101000 001ddd01", "umin", GroupByOne(4), Sme2, Unsigned(Minimum)),
        new("11000001 ss10mmmm 10100000 001dddd1", "umin", GroupByOne(2), Sme2, Unsigned(Minimum)),
        new("11000001 ss10mmmm 10101010 001ddd01", "urshl", GroupByOne(4), Sme2, Unsigned(ShiftByLane).Rounded()),
        new("11000001 ss10mmmm 10100010 001dddd1", "urshl", GroupByOne(2), Sme2, Unsigned(ShiftByLane).Rounded()),

        // A group with a group
        new("11000001 ss1mmm00 10111000 000ddd00", "smax", GroupByGroup(4), Sme2, Signed(Maximum)),
        new("11000001 ss1mmmm0 10110000 000dddd0", "smax", GroupByGroup(2), Sme2, Signed(Maximum)),
        new("11000001 ss1mmm00 10111000 001ddd00", "smin", GroupByGroup(4), Sme2, Signed(Minimum)),
        new("11000001 ss1mmmm0 10110000 001dddd0", "smin", GroupByGroup(2), Sme2, Signed(Minimum)),
        new Row("11000001 ss1mmm00 10111100 000ddd00", "sqdmulh", GroupByGroup(4), Sme2, Signed(DoublingMultiplyHigh).Saturated()).WithTimingPromise(),
        new Row("11000001 ss1mmmm0 10110100 000dddd0", "sqdmulh", GroupByGroup(2), Sme2, Signed(DoublingMultiplyHigh).Saturated()).WithTimingPromise(),
        new("11000001 ss1mmm00 10111010 001ddd00", "srshl", GroupByGroup(4), Sme2, Signed(ShiftByLane).Rounded()),
        new("11000001 ss1mmmm0 10110010 001dddd0", "srshl", GroupByGroup(2), Sme2, Signed(ShiftByLane).Rounded()),
        new("11000001 ss1mmm00 10111000 000ddd01", "umax", GroupByGroup(4), Sme2, Unsigned(Maximum)),
        new("11000001 ss1mmmm0 10110000 000dddd1", "umax", GroupByGroup(2), Sme2, Unsigned(Maximum)),
        new("11000001 ss1mmm00 10111000 001ddd01", "umin", GroupByGroup(4), Sme2, Unsigned(Minimum)),
        new("11000001 ss1mmmm0 10110000 001dddd1", "umin", GroupByGroup(2), Sme2, Unsigned(Minimum)),
        new("11000001 ss1mmm00 10111010 001ddd01", "urshl", GroupByGroup(4), Sme2, Unsigned(ShiftByLane).Rounded()),
        new("11000001 ss1mmmm0 10110010 001dddd1", "urshl", GroupByGroup(2), Sme2, Unsigned(ShiftByLane).Rounded()),

        // Clamps
        new("11000001 ss1mmmmm 110011nn nnnddd00", "sclamp", GroupBetween(4), Sme2, Signed(Clamp)),
        new("11000001 ss1mmmmm 110001nn nnndddd0", "sclamp", GroupBetween(2), Sme2, Signed(Clamp)),
        new("11000001 ss1mmmmm 110011nn nnnddd01", "uclamp", GroupBetween(4), Sme2, Unsigned(Clamp)),
        new("11000001 ss1mmmmm 110001nn nnndddd1", "uclamp", GroupBetween(2), Sme2, Unsigned(Clamp)),

        // Permutes and widening
        new("11000001 ss110101 111000nn nn0ddd00", "sunpk", Unpack4, Sme2, Signed(Move)),
        new("11000001 ss100101 111000nn nnndddd0", "sunpk", Unpack2, Sme2, Signed(Move)),
        new("11000001 ss110101 111000nn nn0ddd01", "uunpk", Unpack4, Sme2, Unsigned(Move)),
        new("11000001 ss100101 111000nn nnndddd1", "uunpk", Unpack2, Sme2, Unsigned(Move)),
        new("11000001 ss110110 111000nn n00ddd10", "uzp", Unzip4, Sme2, Neutral(Move)),
        new("11000001 ss1mmmmm 110100nn nnndddd1", "uzp", Unzip2, Sme2, Neutral(Move)),
        new("11000001 ss110110 111000nn n00ddd00", "zip", Zip4, Sme2, Neutral(Move)),
        new("11000001 ss1mmmmm 110100nn nnndddd0", "zip", Zip2, Sme2, Neutral(Move)),

        // Streaming mode
        new("11010101 00000011 01000111 01111111", "smstart", BothModes, Sme, Neutral(EnterStreaming)),
        new("11010101 00000011 01000011 01111111", "smstart", StreamingOnly, Sme, Neutral(EnterStreaming)),
        new("11010101 00000011 01000110 01111111", "smstop", BothModes, Sme, Neutral(LeaveStreaming)),
        new("11010101 00000011 01000010 01111111", "smstop", StreamingOnly, Sme, Neutral(LeaveStreaming)),
    ];
}
