using static ArmVec.InstructionSet.Arithmetic;
using static ArmVec.InstructionSet.Operation;
using static ArmVec.InstructionSet.Requirement;
using static ArmVec.InstructionSet.SveMultiplyShapes;
using static ArmVec.InstructionSet.SveReductionShapes;
using static ArmVec.InstructionSet.SveShapes;
using static ArmVec.InstructionSet.SveWidthShapes;

namespace ArmVec.InstructionSet;

/// <summary>SVE add, subtract, minimum, maximum and logic.</summary>
internal static class SveArithmeticRows
{
    // csharpier-ignore
    public static Row[] Create() =>
    [
        // One source
        new("00000100 ss010110 101gggnn nnnddddd", "abs", Unary, Sve, Signed(Absolute)),
        new("00000100 ss000110 101gggnn nnnddddd", "abs", Zeroing(Unary), Sve2p2, Signed(Absolute)),
        new("00000100 ss011000 101gggnn nnnddddd", "cls", Unary, Sve, Signed(CountLeadingSigns)),
        new("00000100 ss001000 101gggnn nnnddddd", "cls", Zeroing(Unary), Sve2p2, Signed(CountLeadingSigns)),
        new("00000100 ss011001 101gggnn nnnddddd", "clz", Unary, Sve, Neutral(CountLeadingZeros)),
        new("00000100 ss001001 101gggnn nnnddddd", "clz", Zeroing(Unary), Sve2p2, Neutral(CountLeadingZeros)),
        new("00000100 ss011010 101gggnn nnnddddd", "cnt", Unary, Sve, Neutral(CountOnes)),
        new("00000100 ss001010 101gggnn nnnddddd", "cnt", Zeroing(Unary), Sve2p2, Neutral(CountOnes)),
        new("00000100 ss010111 101gggnn nnnddddd", "neg", Unary, Sve, Signed(Negate)),
        new("00000100 ss000111 101gggnn nnnddddd", "neg", Zeroing(Unary), Sve2p2, Signed(Negate)),
        new("01000100 ss001000 101gggnn nnnddddd", "sqabs", Unary, Sve2, Signed(Absolute).Saturated()),
        new("01000100 ss001010 101gggnn nnnddddd", "sqabs", Zeroing(Unary), Sve2p2, Signed(Absolute).Saturated()),
        new("01000100 ss001001 101gggnn nnnddddd", "sqneg", Unary, Sve2, Signed(Negate).Saturated()),
        new("01000100 ss001011 101gggnn nnnddddd", "sqneg", Zeroing(Unary), Sve2p2, Signed(Negate).Saturated()),

        // Predicated
        new("00000100 ss000000 000gggmm mmmddddd", "add", Predicated, Sve, Neutral(Add)),
        new("00000100 ss001100 000gggmm mmmddddd", "sabd", Predicated, Sve, Signed(AbsoluteDifference)),
        new("01000100 ss010000 100gggmm mmmddddd", "shadd", Predicated, Sve2, Signed(HalvingAdd)),
        new("01000100 ss010010 100gggmm mmmddddd", "shsub", Predicated, Sve2, Signed(HalvingSubtract)),
        new("01000100 ss010110 100gggmm mmmddddd", "shsubr", Reversed, Sve2, Signed(HalvingSubtract)),
        new("00000100 ss001000 000gggmm mmmddddd", "smax", Predicated, Sve, Signed(Maximum)),
        new("00000100 ss001010 000gggmm mmmddddd", "smin", Predicated, Sve, Signed(Minimum)),
        new("01000100 ss011000 100gggmm mmmddddd", "sqadd", Predicated, Sve2, Signed(Add).Saturated()),
        new("01000100 ss011010 100gggmm mmmddddd", "sqsub", Predicated, Sve2, Signed(Subtract).Saturated()),
        new("01000100 ss011110 100gggmm mmmddddd", "sqsubr", Reversed, Sve2, Signed(Subtract).Saturated()),
        new("01000100 ss010100 100gggmm mmmddddd", "srhadd", Predicated, Sve2, Signed(HalvingAdd).Rounded()),
        new("00000100 ss000001 000gggmm mmmddddd", "sub", Predicated, Sve, Neutral(Subtract)),
        new("00000100 ss000011 000gggmm mmmddddd", "subr", Reversed, Sve, Neutral(Subtract)),
        new("01000100 ss011100 100gggmm mmmddddd", "suqadd", Predicated, Sve2, SignedByUnsigned(Add).Saturated()),
        new("00000100 ss001101 000gggmm mmmddddd", "uabd", Predicated, Sve, Unsigned(AbsoluteDifference)),
        new("01000100 ss010001 100gggmm mmmddddd", "uhadd", Predicated, Sve2, Unsigned(HalvingAdd)),
        new("01000100 ss010011 100gggmm mmmddddd", "uhsub", Predicated, Sve2, Unsigned(HalvingSubtract)),
        new("01000100 ss010111 100gggmm mmmddddd", "uhsubr", Reversed, Sve2, Unsigned(HalvingSubtract)),
        new("00000100 ss001001 000gggmm mmmddddd", "umax", Predicated, Sve, Unsigned(Maximum)),
        new("00000100 ss001011 000gggmm mmmddddd", "umin", Predicated, Sve, Unsigned(Minimum)),
        new("01000100 ss011001 100gggmm mmmddddd", "uqadd", Predicated, Sve2, Unsigned(Add).Saturated()),
        new("01000100 ss011011 100gggmm mmmddddd", "uqsub", Predicated, Sve2, Unsigned(Subtract).Saturated()),
        new("01000100 ss011111 100gggmm mmmddddd", "uqsubr", Reversed, Sve2, Unsigned(Subtract).Saturated()),
        new("01000100 ss010101 100gggmm mmmddddd", "urhadd", Predicated, Sve2, Unsigned(HalvingAdd).Rounded()),
        new("01000100 ss011101 100gggmm mmmddddd", "usqadd", Predicated, Sve2, UnsignedBySigned(Add).Saturated()),

        // With an immediate
        new("00100101 ss100000 11hiiiii iiiddddd", "add", WithUnsigned8, Sve, Neutral(Add)),
        new("00100101 ss101000 110iiiii iiiddddd", "smax", WithSigned, Sve, Signed(Maximum)),
        new("00100101 ss101010 110iiiii iiiddddd", "smin", WithSigned, Sve, Signed(Minimum)),
        new("00100101 ss100100 11hiiiii iiiddddd", "sqadd", WithUnsigned8, Sve, SignedByUnsigned(Add).Saturated()),
        new("00100101 ss100110 11hiiiii iiiddddd", "sqsub", WithUnsigned8, Sve, SignedByUnsigned(Subtract).Saturated()),
        new("00100101 ss100001 11hiiiii iiiddddd", "sub", WithUnsigned8, Sve, Neutral(Subtract)),
        new("00100101 ss100011 11hiiiii iiiddddd", "subr", FromUnsigned8, Sve, Neutral(Subtract)),
        new("00100101 ss101001 110iiiii iiiddddd", "umax", WithUnsigned, Sve, Unsigned(Maximum)),
        new("00100101 ss101011 110iiiii iiiddddd", "umin", WithUnsigned, Sve, Unsigned(Minimum)),
        new("00100101 ss100101 11hiiiii iiiddddd", "uqadd", WithUnsigned8, Sve, Unsigned(Add).Saturated()),
        new("00100101 ss100111 11hiiiii iiiddddd", "uqsub", WithUnsigned8, Sve, Unsigned(Subtract).Saturated()),

        // Unpredicated
        new("00000100 ss1mmmmm 000000nn nnnddddd", "add", Same, Sve, Neutral(Add)),
        new("01000101 ss0mmmmm 111110nn nnnddddd", "saba", Same, Sve2, Signed(AbsoluteDifference).Added()),
        new("01000100 ss0mmmmm 110000nn nnnddddd", "sclamp", Between, Sve2p1OrSme, Signed(Clamp)),
        new("00000100 ss1mmmmm 000100nn nnnddddd", "sqadd", Same, Sve, Signed(Add).Saturated()),
        new("00000100 ss1mmmmm 000110nn nnnddddd", "sqsub", Same, Sve, Signed(Subtract).Saturated()),
        new("00000100 ss1mmmmm 000001nn nnnddddd", "sub", Same, Sve, Neutral(Subtract)),
        new("01000101 ss0mmmmm 111111nn nnnddddd", "uaba", Same, Sve2, Unsigned(AbsoluteDifference).Added()),
        new("01000100 ss0mmmmm 110001nn nnnddddd", "uclamp", Between, Sve2p1OrSme, Unsigned(Clamp)),
        new("00000100 ss1mmmmm 000101nn nnnddddd", "uqadd", Same, Sve, Unsigned(Add).Saturated()),
        new("00000100 ss1mmmmm 000111nn nnnddddd", "uqsub", Same, Sve, Unsigned(Subtract).Saturated()),

        // Narrowing
        new("01000101 ss1mmmmm 011000nn nnnddddd", "addhnb", NarrowPairBottom, Sve2, Neutral(AddHigh)),
        new("01000101 ss1mmmmm 011001nn nnnddddd", "addhnt", NarrowPairTop, Sve2, Neutral(AddHigh)),
        new("01000101 ss1mmmmm 011010nn nnnddddd", "raddhnb", NarrowPairBottom, Sve2, Neutral(AddHigh).Rounded()),
        new("01000101 ss1mmmmm 011011nn nnnddddd", "raddhnt", NarrowPairTop, Sve2, Neutral(AddHigh).Rounded()),
        new("01000101 ss1mmmmm 011110nn nnnddddd", "rsubhnb", NarrowPairBottom, Sve2, Neutral(SubtractHigh).Rounded()),
        new("01000101 ss1mmmmm 011111nn nnnddddd", "rsubhnt", NarrowPairTop, Sve2, Neutral(SubtractHigh).Rounded()),
        new("01000101 ss1mmmmm 011100nn nnnddddd", "subhnb", NarrowPairBottom, Sve2, Neutral(SubtractHigh)),
        new("01000101 ss1mmmmm 011101nn nnnddddd", "subhnt", NarrowPairTop, Sve2, Neutral(SubtractHigh)),

        // Pairwise and across lanes
        new("01000100 ss010001 101gggmm mmmddddd", "addp", Pairwise, Sve2, Neutral(Sum)),
        new("01000100 ss000100 101gggnn nnnddddd", "sadalp", LongPairwise, Sve2, Signed(Sum).Added()),
        new("00000100 ss000000 001gggnn nnnddddd", "saddv", LongAcross.Only("bhs"), Sve, Signed(Sum)),
        new("01000100 ss010100 101gggmm mmmddddd", "smaxp", Pairwise, Sve2, Signed(Largest)),
        new("00000100 ss001000 001gggnn nnnddddd", "smaxv", Across, Sve, Signed(Largest)),
        new("01000100 ss010110 101gggmm mmmddddd", "sminp", Pairwise, Sve2, Signed(Smallest)),
        new("00000100 ss001010 001gggnn nnnddddd", "sminv", Across, Sve, Signed(Smallest)),
        new("01000100 ss000101 101gggnn nnnddddd", "uadalp", LongPairwise, Sve2, Unsigned(Sum).Added()),
        new("00000100 ss000001 001gggnn nnnddddd", "uaddv", LongAcross, Sve, Unsigned(Sum)),
        new("01000100 ss010101 101gggmm mmmddddd", "umaxp", Pairwise, Sve2, Unsigned(Largest)),
        new("00000100 ss001001 001gggnn nnnddddd", "umaxv", Across, Sve, Unsigned(Largest)),
        new("01000100 ss010111 101gggmm mmmddddd", "uminp", Pairwise, Sve2, Unsigned(Smallest)),
        new("00000100 ss001011 001gggnn nnnddddd", "uminv", Across, Sve, Unsigned(Smallest)),

        // Logic
        new("00000100 ss011010 000gggmm mmmddddd", "and", Predicated, Sve, Neutral(And)),
        new Row("00000101 100000si iiiiissi iiiddddd", "and", WithBitmask, Sve, Neutral(And)).AlsoWritten("bic", "Zd.T, Zd.T, #notbitmask"),
        new("00000100 001mmmmm 001100nn nnnddddd", "and", Bitwise, Sve, Neutral(And)),
        new("00000100 ss011011 000gggmm mmmddddd", "bic", Predicated, Sve, Neutral(AndNot)),
        new("00000100 111mmmmm 001100nn nnnddddd", "bic", Bitwise, Sve, Neutral(AndNot)),
        new("00000100 001mmmmm 001111kk kkkddddd", "bsl", SelectByThird, Sve2, Neutral(BitSelect)),
        new("00000100 ss011001 000gggmm mmmddddd", "eor", Predicated, Sve, Neutral(Xor)),
        new Row("00000101 010000si iiiiissi iiiddddd", "eor", WithBitmask, Sve, Neutral(Xor)).AlsoWritten("eon", "Zd.T, Zd.T, #notbitmask"),
        new("00000100 101mmmmm 001100nn nnnddddd", "eor", Bitwise, Sve, Neutral(Xor)),
        new("00000100 ss011110 101gggnn nnnddddd", "not", Unary, Sve, Neutral(Not)),
        new("00000100 ss001110 101gggnn nnnddddd", "not", Zeroing(Unary), Sve2p2, Neutral(Not)),
        new("00000100 ss011011 101gggnn nnnddddd", "cnot", Unary, Sve, Neutral(IsZero)),
        new("00000100 ss001011 101gggnn nnnddddd", "cnot", Zeroing(Unary), Sve2p2, Neutral(IsZero)),
        new Row("00000100 011mmmmm 001100nn nnnddddd", "orr", Bitwise, Sve, Neutral(Or)).PrintedAsCopy("mov", "Zd.T, Zn.T"),
        new("00000100 ss011000 000gggmm mmmddddd", "orr", Predicated, Sve, Neutral(Or)),
        new Row("00000101 000000si iiiiissi iiiddddd", "orr", WithBitmask, Sve, Neutral(Or)).AlsoWritten("orn", "Zd.T, Zd.T, #notbitmask"),

        // Complex
        new("01000101 ss000000 11011rmm mmmddddd", "cadd", ComplexAdd, Sve2, Signed(Add)),
        new("01000101 ss000001 11011rmm mmmddddd", "sqcadd", ComplexAdd, Sve2, Signed(Add).Saturated()),

        // Widening
        new("01000101 ss0mmmmm 110000nn nnnddddd", "sabalb", LongBottom, Sve2, Signed(AbsoluteDifference).Added()),
        new("01000101 ss0mmmmm 110001nn nnnddddd", "sabalt", LongTop, Sve2, Signed(AbsoluteDifference).Added()),
        new("01000101 ss0mmmmm 001100nn nnnddddd", "sabdlb", LongBottom, Sve2, Signed(AbsoluteDifference)),
        new("01000101 ss0mmmmm 001101nn nnnddddd", "sabdlt", LongTop, Sve2, Signed(AbsoluteDifference)),
        new("01000101 ss0mmmmm 000000nn nnnddddd", "saddlb", LongBottom, Sve2, Signed(Add)),
        new("01000101 ss0mmmmm 100000nn nnnddddd", "saddlbt", LongBottomTop, Sve2, Signed(Add)),
        new("01000101 ss0mmmmm 000001nn nnnddddd", "saddlt", LongTop, Sve2, Signed(Add)),
        new("01000101 ss0mmmmm 010000nn nnnddddd", "saddwb", WideBottom, Sve2, Signed(Add)),
        new("01000101 ss0mmmmm 010001nn nnnddddd", "saddwt", WideTop, Sve2, Signed(Add)),
        new("01000101 ss0mmmmm 000100nn nnnddddd", "ssublb", LongBottom, Sve2, Signed(Subtract)),
        new("01000101 ss0mmmmm 100010nn nnnddddd", "ssublbt", LongBottomTop, Sve2, Signed(Subtract)),
        new("01000101 ss0mmmmm 000101nn nnnddddd", "ssublt", LongTop, Sve2, Signed(Subtract)),
        new("01000101 ss0mmmmm 100011nn nnnddddd", "ssubltb", LongTopBottom, Sve2, Signed(Subtract)),
        new("01000101 ss0mmmmm 010100nn nnnddddd", "ssubwb", WideBottom, Sve2, Signed(Subtract)),
        new("01000101 ss0mmmmm 010101nn nnnddddd", "ssubwt", WideTop, Sve2, Signed(Subtract)),
        new("01000101 ss0mmmmm 110010nn nnnddddd", "uabalb", LongBottom, Sve2, Unsigned(AbsoluteDifference).Added()),
        new("01000101 ss0mmmmm 110011nn nnnddddd", "uabalt", LongTop, Sve2, Unsigned(AbsoluteDifference).Added()),
        new("01000101 ss0mmmmm 001110nn nnnddddd", "uabdlb", LongBottom, Sve2, Unsigned(AbsoluteDifference)),
        new("01000101 ss0mmmmm 001111nn nnnddddd", "uabdlt", LongTop, Sve2, Unsigned(AbsoluteDifference)),
        new("01000101 ss0mmmmm 000010nn nnnddddd", "uaddlb", LongBottom, Sve2, Unsigned(Add)),
        new("01000101 ss0mmmmm 000011nn nnnddddd", "uaddlt", LongTop, Sve2, Unsigned(Add)),
        new("01000101 ss0mmmmm 010010nn nnnddddd", "uaddwb", WideBottom, Sve2, Unsigned(Add)),
        new("01000101 ss0mmmmm 010011nn nnnddddd", "uaddwt", WideTop, Sve2, Unsigned(Add)),
        new("01000101 ss0mmmmm 000110nn nnnddddd", "usublb", LongBottom, Sve2, Unsigned(Subtract)),
        new("01000101 ss0mmmmm 000111nn nnnddddd", "usublt", LongTop, Sve2, Unsigned(Subtract)),
        new("01000101 ss0mmmmm 010110nn nnnddddd", "usubwb", WideBottom, Sve2, Unsigned(Subtract)),
        new("01000101 ss0mmmmm 010111nn nnnddddd", "usubwt", WideTop, Sve2, Unsigned(Subtract)),
    ];
}
