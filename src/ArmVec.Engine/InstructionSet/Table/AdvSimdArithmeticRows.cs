using static ArmVec.InstructionSet.AdvSimdShapes;
using static ArmVec.InstructionSet.Arithmetic;
using static ArmVec.InstructionSet.Operation;
using static ArmVec.InstructionSet.Requirement;

namespace ArmVec.InstructionSet;

/// <summary>AdvSIMD add, subtract, minimum, maximum, logic and compares.</summary>
internal static class AdvSimdArithmeticRows
{
    // csharpier-ignore
    public static Row[] Create() =>
    [
        // One source
        new("01011110 ss100000 101110nn nnnddddd", "abs", ScalarUnary.Only("d"), AdvSimd, Signed(Absolute)),
        new("0q001110 ss100000 101110nn nnnddddd", "abs", Unary, AdvSimd, Signed(Absolute)),
        new("0q001110 ss100000 010010nn nnnddddd", "cls", Unary.Only("bhs"), AdvSimd, Signed(CountLeadingSigns)),
        new("0q101110 ss100000 010010nn nnnddddd", "clz", Unary.Only("bhs"), AdvSimd, Neutral(CountLeadingZeros)),
        new("0q001110 ss100000 010110nn nnnddddd", "cnt", Unary.Only("b"), AdvSimd, Neutral(CountOnes)),
        new("01111110 ss100000 101110nn nnnddddd", "neg", ScalarUnary.Only("d"), AdvSimd, Signed(Negate)),
        new("0q101110 ss100000 101110nn nnnddddd", "neg", Unary, AdvSimd, Signed(Negate)),
        new("01011110 ss100000 011110nn nnnddddd", "sqabs", ScalarUnary, AdvSimd, Signed(Absolute).Saturated()),
        new("0q001110 ss100000 011110nn nnnddddd", "sqabs", Unary, AdvSimd, Signed(Absolute).Saturated()),
        new("01111110 ss100000 011110nn nnnddddd", "sqneg", ScalarUnary, AdvSimd, Signed(Negate).Saturated()),
        new("0q101110 ss100000 011110nn nnnddddd", "sqneg", Unary, AdvSimd, Signed(Negate).Saturated()),

        // Lanes of one size
        new("01011110 ss1mmmmm 100001nn nnnddddd", "add", ScalarSame.Only("d"), AdvSimd, Neutral(Add)),
        new("0q001110 ss1mmmmm 100001nn nnnddddd", "add", Same, AdvSimd, Neutral(Add)),
        new("0q001110 ss1mmmmm 011111nn nnnddddd", "saba", Same.Only("bhs"), AdvSimd, Signed(AbsoluteDifference).Added()),
        new("0q001110 ss1mmmmm 011101nn nnnddddd", "sabd", Same.Only("bhs"), AdvSimd, Signed(AbsoluteDifference)),
        new("0q001110 ss1mmmmm 000001nn nnnddddd", "shadd", Same.Only("bhs"), AdvSimd, Signed(HalvingAdd)),
        new("0q001110 ss1mmmmm 001001nn nnnddddd", "shsub", Same.Only("bhs"), AdvSimd, Signed(HalvingSubtract)),
        new("0q001110 ss1mmmmm 011001nn nnnddddd", "smax", Same.Only("bhs"), AdvSimd, Signed(Maximum)),
        new("0q001110 ss1mmmmm 011011nn nnnddddd", "smin", Same.Only("bhs"), AdvSimd, Signed(Minimum)),
        new("01011110 ss1mmmmm 000011nn nnnddddd", "sqadd", ScalarSame, AdvSimd, Signed(Add).Saturated()),
        new("0q001110 ss1mmmmm 000011nn nnnddddd", "sqadd", Same, AdvSimd, Signed(Add).Saturated()),
        new("01011110 ss1mmmmm 001011nn nnnddddd", "sqsub", ScalarSame, AdvSimd, Signed(Subtract).Saturated()),
        new("0q001110 ss1mmmmm 001011nn nnnddddd", "sqsub", Same, AdvSimd, Signed(Subtract).Saturated()),
        new("0q001110 ss1mmmmm 000101nn nnnddddd", "srhadd", Same.Only("bhs"), AdvSimd, Signed(HalvingAdd).Rounded()),
        new("01111110 ss1mmmmm 100001nn nnnddddd", "sub", ScalarSame.Only("d"), AdvSimd, Neutral(Subtract)),
        new("0q101110 ss1mmmmm 100001nn nnnddddd", "sub", Same, AdvSimd, Neutral(Subtract)),
        new("01011110 ss100000 001110nn nnnddddd", "suqadd", ScalarIntoDestination, AdvSimd, SignedByUnsigned(Add).Saturated()),
        new("0q001110 ss100000 001110nn nnnddddd", "suqadd", IntoDestination, AdvSimd, SignedByUnsigned(Add).Saturated()),
        new("0q101110 ss1mmmmm 011111nn nnnddddd", "uaba", Same.Only("bhs"), AdvSimd, Unsigned(AbsoluteDifference).Added()),
        new("0q101110 ss1mmmmm 011101nn nnnddddd", "uabd", Same.Only("bhs"), AdvSimd, Unsigned(AbsoluteDifference)),
        new("0q101110 ss1mmmmm 000001nn nnnddddd", "uhadd", Same.Only("bhs"), AdvSimd, Unsigned(HalvingAdd)),
        new("0q101110 ss1mmmmm 001001nn nnnddddd", "uhsub", Same.Only("bhs"), AdvSimd, Unsigned(HalvingSubtract)),
        new("0q101110 ss1mmmmm 011001nn nnnddddd", "umax", Same.Only("bhs"), AdvSimd, Unsigned(Maximum)),
        new("0q101110 ss1mmmmm 011011nn nnnddddd", "umin", Same.Only("bhs"), AdvSimd, Unsigned(Minimum)),
        new("01111110 ss1mmmmm 000011nn nnnddddd", "uqadd", ScalarSame, AdvSimd, Unsigned(Add).Saturated()),
        new("0q101110 ss1mmmmm 000011nn nnnddddd", "uqadd", Same, AdvSimd, Unsigned(Add).Saturated()),
        new("01111110 ss1mmmmm 001011nn nnnddddd", "uqsub", ScalarSame, AdvSimd, Unsigned(Subtract).Saturated()),
        new("0q101110 ss1mmmmm 001011nn nnnddddd", "uqsub", Same, AdvSimd, Unsigned(Subtract).Saturated()),
        new("0q101110 ss1mmmmm 000101nn nnnddddd", "urhadd", Same.Only("bhs"), AdvSimd, Unsigned(HalvingAdd).Rounded()),
        new("01111110 ss100000 001110nn nnnddddd", "usqadd", ScalarIntoDestination, AdvSimd, UnsignedBySigned(Add).Saturated()),
        new("0q101110 ss100000 001110nn nnnddddd", "usqadd", IntoDestination, AdvSimd, UnsignedBySigned(Add).Saturated()),

        // Narrowing
        new("0q001110 ss1mmmmm 010000nn nnnddddd", "addhn", NarrowPair, AdvSimd, Neutral(AddHigh)),
        new("0q101110 ss1mmmmm 010000nn nnnddddd", "raddhn", NarrowPair, AdvSimd, Neutral(AddHigh).Rounded()),
        new("0q101110 ss1mmmmm 011000nn nnnddddd", "rsubhn", NarrowPair, AdvSimd, Neutral(SubtractHigh).Rounded()),
        new("0q001110 ss1mmmmm 011000nn nnnddddd", "subhn", NarrowPair, AdvSimd, Neutral(SubtractHigh)),

        // Pairwise and across lanes
        new("01011110 ss110001 101110nn nnnddddd", "addp", Across.Only("d"), AdvSimd, Neutral(Sum)),
        new("0q001110 ss1mmmmm 101111nn nnnddddd", "addp", Pairwise, AdvSimd, Neutral(Sum)),
        new("0q001110 ss110001 101110nn nnnddddd", "addv", Across, AdvSimd, Neutral(Sum)),
        new("0q001110 ss100000 011010nn nnnddddd", "sadalp", LongPairwise, AdvSimd, Signed(Sum).Added()),
        new("0q001110 ss100000 001010nn nnnddddd", "saddlp", LongPairwise, AdvSimd, Signed(Sum)),
        new("0q001110 ss110000 001110nn nnnddddd", "saddlv", LongAcross, AdvSimd, Signed(Sum)),
        new("0q001110 ss1mmmmm 101001nn nnnddddd", "smaxp", Pairwise.Only("bhs"), AdvSimd, Signed(Largest)),
        new("0q001110 ss110000 101010nn nnnddddd", "smaxv", Across, AdvSimd, Signed(Largest)),
        new("0q001110 ss1mmmmm 101011nn nnnddddd", "sminp", Pairwise.Only("bhs"), AdvSimd, Signed(Smallest)),
        new("0q001110 ss110001 101010nn nnnddddd", "sminv", Across, AdvSimd, Signed(Smallest)),
        new("0q101110 ss100000 011010nn nnnddddd", "uadalp", LongPairwise, AdvSimd, Unsigned(Sum).Added()),
        new("0q101110 ss100000 001010nn nnnddddd", "uaddlp", LongPairwise, AdvSimd, Unsigned(Sum)),
        new("0q101110 ss110000 001110nn nnnddddd", "uaddlv", LongAcross, AdvSimd, Unsigned(Sum)),
        new("0q101110 ss1mmmmm 101001nn nnnddddd", "umaxp", Pairwise.Only("bhs"), AdvSimd, Unsigned(Largest)),
        new("0q101110 ss110000 101010nn nnnddddd", "umaxv", Across, AdvSimd, Unsigned(Largest)),
        new("0q101110 ss1mmmmm 101011nn nnnddddd", "uminp", Pairwise.Only("bhs"), AdvSimd, Unsigned(Smallest)),
        new("0q101110 ss110001 101010nn nnnddddd", "uminv", Across, AdvSimd, Unsigned(Smallest)),

        // Logic
        new("0q001110 001mmmmm 000111nn nnnddddd", "and", Bitwise, AdvSimd, Neutral(And)),
        new("0q001110 011mmmmm 000111nn nnnddddd", "bic", Bitwise, AdvSimd, Neutral(AndNot)),
        new("0q101110 111mmmmm 000111nn nnnddddd", "bif", InsertIfFalse, AdvSimd, Neutral(BitSelect)),
        new("0q101110 101mmmmm 000111nn nnnddddd", "bit", InsertIfTrue, AdvSimd, Neutral(BitSelect)),
        new("0q101110 011mmmmm 000111nn nnnddddd", "bsl", SelectByDestination, AdvSimd, Neutral(BitSelect)),
        new("0q101110 001mmmmm 000111nn nnnddddd", "eor", Bitwise, AdvSimd, Neutral(Xor)),
        new Row("0q101110 00100000 010110nn nnnddddd", "mvn", BitwiseUnary, AdvSimd, Neutral(Not)).AlsoWritten("not"),
        new("0q001110 111mmmmm 000111nn nnnddddd", "orn", Bitwise, AdvSimd, Neutral(OrNot)),
        new Row("0q001110 101mmmmm 000111nn nnnddddd", "orr", Bitwise, AdvSimd, Neutral(Or)).PrintedAsCopy("mov", "Vd.T, Vn.T"),

        // Compares
        new("01011110 ss100000 100110nn nnnddddd", "cmeq", ScalarWithZero, AdvSimd, Neutral(Equal)),
        new("01111110 ss1mmmmm 100011nn nnnddddd", "cmeq", ScalarSame.Only("d"), AdvSimd, Neutral(Equal)),
        new("0q001110 ss100000 100110nn nnnddddd", "cmeq", WithZero, AdvSimd, Neutral(Equal)),
        new("0q101110 ss1mmmmm 100011nn nnnddddd", "cmeq", Same, AdvSimd, Neutral(Equal)),
        new("01111110 ss100000 100010nn nnnddddd", "cmge", ScalarWithZero, AdvSimd, Signed(GreaterOrEqual)),
        new Row("01011110 ss1mmmmm 001111nn nnnddddd", "cmge", ScalarSame.Only("d"), AdvSimd, Signed(GreaterOrEqual)).AlsoWritten("cmle", "Sd.T, Sm.T, Sn.T"),
        new("0q101110 ss100000 100010nn nnnddddd", "cmge", WithZero, AdvSimd, Signed(GreaterOrEqual)),
        new Row("0q001110 ss1mmmmm 001111nn nnnddddd", "cmge", Same, AdvSimd, Signed(GreaterOrEqual)).AlsoWritten("cmle", "Vd.T, Vm.T, Vn.T"),
        new("01011110 ss100000 100010nn nnnddddd", "cmgt", ScalarWithZero, AdvSimd, Signed(Greater)),
        new Row("01011110 ss1mmmmm 001101nn nnnddddd", "cmgt", ScalarSame.Only("d"), AdvSimd, Signed(Greater)).AlsoWritten("cmlt", "Sd.T, Sm.T, Sn.T"),
        new("0q001110 ss100000 100010nn nnnddddd", "cmgt", WithZero, AdvSimd, Signed(Greater)),
        new Row("0q001110 ss1mmmmm 001101nn nnnddddd", "cmgt", Same, AdvSimd, Signed(Greater)).AlsoWritten("cmlt", "Vd.T, Vm.T, Vn.T"),
        new Row("01111110 ss1mmmmm 001101nn nnnddddd", "cmhi", ScalarSame.Only("d"), AdvSimd, Unsigned(Greater)).AlsoWritten("cmlo", "Sd.T, Sm.T, Sn.T"),
        new Row("0q101110 ss1mmmmm 001101nn nnnddddd", "cmhi", Same, AdvSimd, Unsigned(Greater)).AlsoWritten("cmlo", "Vd.T, Vm.T, Vn.T"),
        new Row("01111110 ss1mmmmm 001111nn nnnddddd", "cmhs", ScalarSame.Only("d"), AdvSimd, Unsigned(GreaterOrEqual)).AlsoWritten("cmls", "Sd.T, Sm.T, Sn.T"),
        new Row("0q101110 ss1mmmmm 001111nn nnnddddd", "cmhs", Same, AdvSimd, Unsigned(GreaterOrEqual)).AlsoWritten("cmls", "Vd.T, Vm.T, Vn.T"),
        new("01111110 ss100000 100110nn nnnddddd", "cmle", ScalarWithZero, AdvSimd, Signed(LessOrEqual)),
        new("0q101110 ss100000 100110nn nnnddddd", "cmle", WithZero, AdvSimd, Signed(LessOrEqual)),
        new("01011110 ss100000 101010nn nnnddddd", "cmlt", ScalarWithZero, AdvSimd, Signed(Less)),
        new("0q001110 ss100000 101010nn nnnddddd", "cmlt", WithZero, AdvSimd, Signed(Less)),
        new("01011110 ss1mmmmm 100011nn nnnddddd", "cmtst", ScalarSame.Only("d"), AdvSimd, Neutral(TestBits)),
        new("0q001110 ss1mmmmm 100011nn nnnddddd", "cmtst", Same, AdvSimd, Neutral(TestBits)),

        // Widening
        new("0q001110 ss1mmmmm 010100nn nnnddddd", "sabal", Long, AdvSimd, Signed(AbsoluteDifference).Added()),
        new("0q001110 ss1mmmmm 011100nn nnnddddd", "sabdl", Long, AdvSimd, Signed(AbsoluteDifference)),
        new("0q001110 ss1mmmmm 000000nn nnnddddd", "saddl", Long, AdvSimd, Signed(Add)),
        new("0q001110 ss1mmmmm 000100nn nnnddddd", "saddw", Wide, AdvSimd, Signed(Add)),
        new("0q001110 ss1mmmmm 001000nn nnnddddd", "ssubl", Long, AdvSimd, Signed(Subtract)),
        new("0q001110 ss1mmmmm 001100nn nnnddddd", "ssubw", Wide, AdvSimd, Signed(Subtract)),
        new("0q101110 ss1mmmmm 010100nn nnnddddd", "uabal", Long, AdvSimd, Unsigned(AbsoluteDifference).Added()),
        new("0q101110 ss1mmmmm 011100nn nnnddddd", "uabdl", Long, AdvSimd, Unsigned(AbsoluteDifference)),
        new("0q101110 ss1mmmmm 000000nn nnnddddd", "uaddl", Long, AdvSimd, Unsigned(Add)),
        new("0q101110 ss1mmmmm 000100nn nnnddddd", "uaddw", Wide, AdvSimd, Unsigned(Add)),
        new("0q101110 ss1mmmmm 001000nn nnnddddd", "usubl", Long, AdvSimd, Unsigned(Subtract)),
        new("0q101110 ss1mmmmm 001100nn nnnddddd", "usubw", Wide, AdvSimd, Unsigned(Subtract)),
    ];
}
