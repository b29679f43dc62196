using static ArmVec.InstructionSet.Arithmetic;
using static ArmVec.InstructionSet.Operation;
using static ArmVec.InstructionSet.Requirement;
using static ArmVec.InstructionSet.SveMoveShapes;
using static ArmVec.InstructionSet.SveShapes;
using static ArmVec.InstructionSet.SveWidthShapes;

namespace ArmVec.InstructionSet;

/// <summary>SVE shifts, narrowing extracts and MOVPRFX.</summary>
internal static class SveShiftRows
{
    // csharpier-ignore
    public static Row[] Create() =>
    [
        // Narrowing shifts
        new("01000101 0s1ssiii 000110nn nnnddddd", "rshrnb", NarrowShiftBottom, Sve2, Neutral(ShiftRight).Rounded()),
        new("01000101 0s1ssiii 000111nn nnnddddd", "rshrnt", NarrowShiftTop, Sve2, Neutral(ShiftRight).Rounded()),
        new("01000101 0s1ssiii 000100nn nnnddddd", "shrnb", NarrowShiftBottom, Sve2, Neutral(ShiftRight)),
        new("01000101 0s1ssiii 000101nn nnnddddd", "shrnt", NarrowShiftTop, Sve2, Neutral(ShiftRight)),
        new("01000101 0s1ssiii 001010nn nnnddddd", "sqrshrnb", NarrowShiftBottom, Sve2, Signed(ShiftRight).Rounded().Saturated()),
        new("01000101 0s1ssiii 001011nn nnnddddd", "sqrshrnt", NarrowShiftTop, Sve2, Signed(ShiftRight).Rounded().Saturated()),
        new("01000101 0s1ssiii 000010nn nnnddddd", "sqrshrunb", NarrowShiftBottom, Sve2, Signed(ShiftRight).Rounded().SaturatedUnsigned()),
        new("01000101 0s1ssiii 000011nn nnnddddd", "sqrshrunt", NarrowShiftTop, Sve2, Signed(ShiftRight).Rounded().SaturatedUnsigned()),
        new("01000101 0s1ssiii 001000nn nnnddddd", "sqshrnb", NarrowShiftBottom, Sve2, Signed(ShiftRight).Saturated()),
        new("01000101 0s1ssiii 001001nn nnnddddd", "sqshrnt", NarrowShiftTop, Sve2, Signed(ShiftRight).Saturated()),
        new("01000101 0s1ssiii 000000nn nnnddddd", "sqshrunb", NarrowShiftBottom, Sve2, Signed(ShiftRight).SaturatedUnsigned()),
        new("01000101 0s1ssiii 000001nn nnnddddd", "sqshrunt", NarrowShiftTop, Sve2, Signed(ShiftRight).SaturatedUnsigned()),
        new("01000101 0s1ssiii 001110nn nnnddddd", "uqrshrnb", NarrowShiftBottom, Sve2, Unsigned(ShiftRight).Rounded().Saturated()),
        new("01000101 0s1ssiii 001111nn nnnddddd", "uqrshrnt", NarrowShiftTop, Sve2, Unsigned(ShiftRight).Rounded().Saturated()),
        new("01000101 0s1ssiii 001100nn nnnddddd", "uqshrnb", NarrowShiftBottom, Sve2, Unsigned(ShiftRight).Saturated()),
        new("01000101 0s1ssiii 001101nn nnnddddd", "uqshrnt", NarrowShiftTop, Sve2, Unsigned(ShiftRight).Saturated()),

        // Shifts by an immediate
        new("00000100 ss000000 100gggss iiiddddd", "asr", PredicatedRightShift, Sve, Signed(ShiftRight)),
        new("00000100 ss1ssiii 100100nn nnnddddd", "asr", RightShift, Sve, Signed(ShiftRight)),
        new("00000100 ss000100 100gggss iiiddddd", "asrd", PredicatedRightShift, Sve, Signed(ShiftRight).TowardZero()),
        new("00000100 ss000011 100gggss iiiddddd", "lsl", PredicatedLeftShift, Sve, Neutral(ShiftLeft)),
        new("00000100 ss1ssiii 100111nn nnnddddd", "lsl", LeftShift, Sve, Neutral(ShiftLeft)),
        new("00000100 ss000001 100gggss iiiddddd", "lsr", PredicatedRightShift, Sve, Unsigned(ShiftRight)),
        new("00000100 ss1ssiii 100101nn nnnddddd", "lsr", RightShift, Sve, Unsigned(ShiftRight)),
        new("01000101 ss0ssiii 111101nn nnnddddd", "sli", Insert(LeftShift), Sve2, Neutral(InsertLeft)),
        new("00000100 ss000110 100gggss iiiddddd", "sqshl", PredicatedLeftShift, Sve2, Signed(ShiftLeft).Saturated()),
        new("00000100 ss001111 100gggss iiiddddd", "sqshlu", PredicatedLeftShift, Sve2, Signed(ShiftLeft).SaturatedUnsigned()),
        new("01000101 ss0ssiii 111100nn nnnddddd", "sri", Insert(RightShift), Sve2, Neutral(InsertRight)),
        new("00000100 ss001100 100gggss iiiddddd", "srshr", PredicatedRightShift, Sve2, Signed(ShiftRight).Rounded()),
        new("01000101 ss0ssiii 111010nn nnnddddd", "srsra", RightShift, Sve2, Signed(ShiftRight).Rounded().Added()),
        new("01000101 ss0ssiii 111000nn nnnddddd", "ssra", RightShift, Sve2, Signed(ShiftRight).Added()),
        new("00000100 ss000111 100gggss iiiddddd", "uqshl", PredicatedLeftShift, Sve2, Unsigned(ShiftLeft).Saturated()),
        new("00000100 ss001101 100gggss iiiddddd", "urshr", PredicatedRightShift, Sve2, Unsigned(ShiftRight).Rounded()),
        new("01000101 ss0ssiii 111011nn nnnddddd", "ursra", RightShift, Sve2, Unsigned(ShiftRight).Rounded().Added()),
        new("01000101 ss0ssiii 111001nn nnnddddd", "usra", RightShift, Sve2, Unsigned(ShiftRight).Added()),

        // Shifts by a vector
        new("00000100 ss010000 100gggmm mmmddddd", "asr", Predicated, Sve, Signed(ShiftRight)),
        new("00000100 ss011000 100gggmm mmmddddd", "asr", PredicatedByWideCount, Sve, Signed(ShiftRight)),
        new("00000100 ss1mmmmm 100000nn nnnddddd", "asr", ByWideCount, Sve, Signed(ShiftRight)),
        new("00000100 ss010100 100gggmm mmmddddd", "asrr", Reversed, Sve, Signed(ShiftRight)),
        new("00000100 ss010011 100gggmm mmmddddd", "lsl", Predicated, Sve, Neutral(ShiftLeft)),
        new("00000100 ss011011 100gggmm mmmddddd", "lsl", PredicatedByWideCount, Sve, Neutral(ShiftLeft)),
        new("00000100 ss1mmmmm 100011nn nnnddddd", "lsl", ByWideCount, Sve, Neutral(ShiftLeft)),
        new("00000100 ss010111 100gggmm mmmddddd", "lslr", Reversed, Sve, Neutral(ShiftLeft)),
        new("00000100 ss010001 100gggmm mmmddddd", "lsr", Predicated, Sve, Unsigned(ShiftRight)),
        new("00000100 ss011001 100gggmm mmmddddd", "lsr", PredicatedByWideCount, Sve, Unsigned(ShiftRight)),
        new("00000100 ss1mmmmm 100001nn nnnddddd", "lsr", ByWideCount, Sve, Unsigned(ShiftRight)),
        new("00000100 ss010101 100gggmm mmmddddd", "lsrr", Reversed, Sve, Unsigned(ShiftRight)),
        new("01000100 ss001010 100gggmm mmmddddd", "sqrshl", Predicated, Sve2, Signed(ShiftByLane).Rounded().Saturated()),
        new("01000100 ss001110 100gggmm mmmddddd", "sqrshlr", Reversed, Sve2, Signed(ShiftByLane).Rounded().Saturated()),
        new("01000100 ss001000 100gggmm mmmddddd", "sqshl", Predicated, Sve2, Signed(ShiftByLane).Saturated()),
        new("01000100 ss001100 100gggmm mmmddddd", "sqshlr", Reversed, Sve2, Signed(ShiftByLane).Saturated()),
        new("01000100 ss000010 100gggmm mmmddddd", "srshl", Predicated, Sve2, Signed(ShiftByLane).Rounded()),
        new("01000100 ss000110 100gggmm mmmddddd", "srshlr", Reversed, Sve2, Signed(ShiftByLane).Rounded()),
        new("01000100 ss001011 100gggmm mmmddddd", "uqrshl", Predicated, Sve2, Unsigned(ShiftByLane).Rounded().Saturated()),
        new("01000100 ss001111 100gggmm mmmddddd", "uqrshlr", Reversed, Sve2, Unsigned(ShiftByLane).Rounded().Saturated()),
        new("01000100 ss001001 100gggmm mmmddddd", "uqshl", Predicated, Sve2, Unsigned(ShiftByLane).Saturated()),
        new("01000100 ss001101 100gggmm mmmddddd", "uqshlr", Reversed, Sve2, Unsigned(ShiftByLane).Saturated()),
        new("01000100 ss000011 100gggmm mmmddddd", "urshl", Predicated, Sve2, Unsigned(ShiftByLane).Rounded()),
        new("01000100 ss000111 100gggmm mmmddddd", "urshlr", Reversed, Sve2, Unsigned(ShiftByLane).Rounded()),

        // The prefix
        new("00000100 00100000 101111nn nnnddddd", "movprfx", Prefix, Sve, Neutral(Move)),
        new("00000100 ss010000 001gggnn nnnddddd", "movprfx", ZeroingPrefix, Sve, Neutral(Move)),
        new("00000100 ss010001 001gggnn nnnddddd", "movprfx", MergingPrefix, Sve, Neutral(Move)),

        // Narrowing extracts
        new("01000101 0s1ss000 010000nn nnnddddd", "sqxtnb", NarrowBottom, Sve2, Signed(Move).Saturated()),
        new("01000101 0s1ss000 010001nn nnnddddd", "sqxtnt", NarrowTop, Sve2, Signed(Move).Saturated()),
        new("01000101 0s1ss000 010100nn nnnddddd", "sqxtunb", NarrowBottom, Sve2, Signed(Move).SaturatedUnsigned()),
        new("01000101 0s1ss000 010101nn nnnddddd", "sqxtunt", NarrowTop, Sve2, Signed(Move).SaturatedUnsigned()),
        new("01000101 0s1ss000 010010nn nnnddddd", "uqxtnb", NarrowBottom, Sve2, Unsigned(Move).Saturated()),
        new("01000101 0s1ss000 010011nn nnnddddd", "uqxtnt", NarrowTop, Sve2, Unsigned(Move).Saturated()),

        // Widening shifts
        new("01000101 0s0ssiii 101000nn nnnddddd", "sshllb", LongShiftBottom, Sve2, Signed(ShiftLeft)),
        new("01000101 0s0ssiii 101001nn nnnddddd", "sshllt", LongShiftTop, Sve2, Signed(ShiftLeft)),
        new("01000101 0s0ssiii 101010nn nnnddddd", "ushllb", LongShiftBottom, Sve2, Unsigned(ShiftLeft)),
        new("01000101 0s0ssiii 101011nn nnnddddd", "ushllt", LongShiftTop, Sve2, Unsigned(ShiftLeft)),

        // Addresses
        new("00000100 1s1mmmmm 1010iinn nnnddddd", "adr", Addresses, SveOnly, Neutral(ShiftLeft).Added()),
        new("00000100 001mmmmm 1010iinn nnnddddd", "adr", AddressesFromWords("sxtw"), SveOnly, Signed(ShiftLeft).Added()),
        new("00000100 011mmmmm 1010iinn nnnddddd", "adr", AddressesFromWords("uxtw"), SveOnly, Unsigned(ShiftLeft).Added()),
    ];
}
