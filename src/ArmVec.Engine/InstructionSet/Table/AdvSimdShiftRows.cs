using static ArmVec.InstructionSet.AdvSimdShapes;
using static ArmVec.InstructionSet.Arithmetic;
using static ArmVec.InstructionSet.Operation;
using static ArmVec.InstructionSet.Requirement;

namespace ArmVec.InstructionSet;

/// <summary>AdvSIMD shifts and narrowing extracts.</summary>
internal static class AdvSimdShiftRows
{
    // csharpier-ignore
    public static Row[] Create() =>
    [
        // Narrowing shifts
        new("0q001111 0ssssiii 100011nn nnnddddd", "rshrn", NarrowShift, AdvSimd, Neutral(ShiftRight).Rounded()),
        new("0q001111 0ssssiii 100001nn nnnddddd", "shrn", NarrowShift, AdvSimd, Neutral(ShiftRight)),
        new("01011111 0ssssiii 100111nn nnnddddd", "sqrshrn", ScalarNarrowShift, AdvSimd, Signed(ShiftRight).Rounded().Saturated()),
        new("0q001111 0ssssiii 100111nn nnnddddd", "sqrshrn", NarrowShift, AdvSimd, Signed(ShiftRight).Rounded().Saturated()),
        new("01111111 0ssssiii 100011nn nnnddddd", "sqrshrun", ScalarNarrowShift, AdvSimd, Signed(ShiftRight).Rounded().SaturatedUnsigned()),
        new("0q101111 0ssssiii 100011nn nnnddddd", "sqrshrun", NarrowShift, AdvSimd, Signed(ShiftRight).Rounded().SaturatedUnsigned()),
        new("01011111 0ssssiii 100101nn nnnddddd", "sqshrn", ScalarNarrowShift, AdvSimd, Signed(ShiftRight).Saturated()),
        new("0q001111 0ssssiii 100101nn nnnddddd", "sqshrn", NarrowShift, AdvSimd, Signed(ShiftRight).Saturated()),
        new("01111111 0ssssiii 100001nn nnnddddd", "sqshrun", ScalarNarrowShift, AdvSimd, Signed(ShiftRight).SaturatedUnsigned()),
        new("0q101111 0ssssiii 100001nn nnnddddd", "sqshrun", NarrowShift, AdvSimd, Signed(ShiftRight).SaturatedUnsigned()),
        new("01111111 0ssssiii 100111nn nnnddddd", "uqrshrn", ScalarNarrowShift, AdvSimd, Unsigned(ShiftRight).Rounded().Saturated()),
        new("0q101111 0ssssiii 100111nn nnnddddd", "uqrshrn", NarrowShift, AdvSimd, Unsigned(ShiftRight).Rounded().Saturated()),
        new("01111111 0ssssiii 100101nn nnnddddd", "uqshrn", ScalarNarrowShift, AdvSimd, Unsigned(ShiftRight).Saturated()),
        new("0q101111 0ssssiii 100101nn nnnddddd", "uqshrn", NarrowShift, AdvSimd, Unsigned(ShiftRight).Saturated()),

        // Widening shifts
        new("0q101110 ss100001 001110nn nnnddddd", "shll", LongShiftBySize, AdvSimd, Neutral(ShiftLeft)),
        new Row("0q001111 0ssssiii 101001nn nnnddddd", "sshll", LongShift, AdvSimd, Signed(ShiftLeft)).AlsoWritten("sxtl", "Vd.W!, Vn.T"),
        new Row("0q101111 0ssssiii 101001nn nnnddddd", "ushll", LongShift, AdvSimd, Unsigned(ShiftLeft)).AlsoWritten("uxtl", "Vd.W!, Vn.T"),

        // Shifts by a register
        new("01011110 ss1mmmmm 010111nn nnnddddd", "sqrshl", ScalarSame, AdvSimd, Signed(ShiftByLowByte).Rounded().Saturated()),
        new("0q001110 ss1mmmmm 010111nn nnnddddd", "sqrshl", Same, AdvSimd, Signed(ShiftByLowByte).Rounded().Saturated()),
        new("01011110 ss1mmmmm 010011nn nnnddddd", "sqshl", ScalarSame, AdvSimd, Signed(ShiftByLowByte).Saturated()),
        new("0q001110 ss1mmmmm 010011nn nnnddddd", "sqshl", Same, AdvSimd, Signed(ShiftByLowByte).Saturated()),
        new("01011110 ss1mmmmm 010101nn nnnddddd", "srshl", ScalarSame.Only("d"), AdvSimd, Signed(ShiftByLowByte).Rounded()),
        new("0q001110 ss1mmmmm 010101nn nnnddddd", "srshl", Same, AdvSimd, Signed(ShiftByLowByte).Rounded()),
        new("01011110 ss1mmmmm 010001nn nnnddddd", "sshl", ScalarSame.Only("d"), AdvSimd, Signed(ShiftByLowByte)),
        new("0q001110 ss1mmmmm 010001nn nnnddddd", "sshl", Same, AdvSimd, Signed(ShiftByLowByte)),
        new("01111110 ss1mmmmm 010111nn nnnddddd", "uqrshl", ScalarSame, AdvSimd, Unsigned(ShiftByLowByte).Rounded().Saturated()),
        new("0q101110 ss1mmmmm 010111nn nnnddddd", "uqrshl", Same, AdvSimd, Unsigned(ShiftByLowByte).Rounded().Saturated()),
        new("01111110 ss1mmmmm 010011nn nnnddddd", "uqshl", ScalarSame, AdvSimd, Unsigned(ShiftByLowByte).Saturated()),
        new("0q101110 ss1mmmmm 010011nn nnnddddd", "uqshl", Same, AdvSimd, Unsigned(ShiftByLowByte).Saturated()),
        new("01111110 ss1mmmmm 010101nn nnnddddd", "urshl", ScalarSame.Only("d"), AdvSimd, Unsigned(ShiftByLowByte).Rounded()),
        new("0q101110 ss1mmmmm 010101nn nnnddddd", "urshl", Same, AdvSimd, Unsigned(ShiftByLowByte).Rounded()),
        new("01111110 ss1mmmmm 010001nn nnnddddd", "ushl", ScalarSame.Only("d"), AdvSimd, Unsigned(ShiftByLowByte)),
        new("0q101110 ss1mmmmm 010001nn nnnddddd", "ushl", Same, AdvSimd, Unsigned(ShiftByLowByte)),

        // Shifts by an immediate
        new("01011111 0ssssiii 010101nn nnnddddd", "shl", ScalarLeftShift.Only("d"), AdvSimd, Neutral(ShiftLeft)),
        new("0q001111 0ssssiii 010101nn nnnddddd", "shl", LeftShift, AdvSimd, Neutral(ShiftLeft)),
        new("01111111 0ssssiii 010101nn nnnddddd", "sli", Insert(ScalarLeftShift.Only("d")), AdvSimd, Neutral(InsertLeft)),
        new("0q101111 0ssssiii 010101nn nnnddddd", "sli", Insert(LeftShift), AdvSimd, Neutral(InsertLeft)),
        new("01011111 0ssssiii 011101nn nnnddddd", "sqshl", ScalarLeftShift, AdvSimd, Signed(ShiftLeft).Saturated()),
        new("0q001111 0ssssiii 011101nn nnnddddd", "sqshl", LeftShift, AdvSimd, Signed(ShiftLeft).Saturated()),
        new("01111111 0ssssiii 011001nn nnnddddd", "sqshlu", ScalarLeftShift, AdvSimd, Signed(ShiftLeft).SaturatedUnsigned()),
        new("0q101111 0ssssiii 011001nn nnnddddd", "sqshlu", LeftShift, AdvSimd, Signed(ShiftLeft).SaturatedUnsigned()),
        new("01111111 0ssssiii 010001nn nnnddddd", "sri", Insert(ScalarRightShift), AdvSimd, Neutral(InsertRight)),
        new("0q101111 0ssssiii 010001nn nnnddddd", "sri", Insert(RightShift), AdvSimd, Neutral(InsertRight)),
        new("01011111 0ssssiii 001001nn nnnddddd", "srshr", ScalarRightShift, AdvSimd, Signed(ShiftRight).Rounded()),
        new("0q001111 0ssssiii 001001nn nnnddddd", "srshr", RightShift, AdvSimd, Signed(ShiftRight).Rounded()),
        new("01011111 0ssssiii 001101nn nnnddddd", "srsra", ScalarRightShift, AdvSimd, Signed(ShiftRight).Rounded().Added()),
        new("0q001111 0ssssiii 001101nn nnnddddd", "srsra", RightShift, AdvSimd, Signed(ShiftRight).Rounded().Added()),
        new("01011111 0ssssiii 000001nn nnnddddd", "sshr", ScalarRightShift, AdvSimd, Signed(ShiftRight)),
        new("0q001111 0ssssiii 000001nn nnnddddd", "sshr", RightShift, AdvSimd, Signed(ShiftRight)),
        new("01011111 0ssssiii 000101nn nnnddddd", "ssra", ScalarRightShift, AdvSimd, Signed(ShiftRight).Added()),
        new("0q001111 0ssssiii 000101nn nnnddddd", "ssra", RightShift, AdvSimd, Signed(ShiftRight).Added()),
        new("01111111 0ssssiii 011101nn nnnddddd", "uqshl", ScalarLeftShift, AdvSimd, Unsigned(ShiftLeft).Saturated()),
        new("0q101111 0ssssiii 011101nn nnnddddd", "uqshl", LeftShift, AdvSimd, Unsigned(ShiftLeft).Saturated()),
        new("01111111 0ssssiii 001001nn nnnddddd", "urshr", ScalarRightShift, AdvSimd, Unsigned(ShiftRight).Rounded()),
        new("0q101111 0ssssiii 001001nn nnnddddd", "urshr", RightShift, AdvSimd, Unsigned(ShiftRight).Rounded()),
        new("01111111 0ssssiii 001101nn nnnddddd", "ursra", ScalarRightShift, AdvSimd, Unsigned(ShiftRight).Rounded().Added()),
        new("0q101111 0ssssiii 001101nn nnnddddd", "ursra", RightShift, AdvSimd, Unsigned(ShiftRight).Rounded().Added()),
        new("01111111 0ssssiii 000001nn nnnddddd", "ushr", ScalarRightShift, AdvSimd, Unsigned(ShiftRight)),
        new("0q101111 0ssssiii 000001nn nnnddddd", "ushr", RightShift, AdvSimd, Unsigned(ShiftRight)),
        new("01111111 0ssssiii 000101nn nnnddddd", "usra", ScalarRightShift, AdvSimd, Unsigned(ShiftRight).Added()),
        new("0q101111 0ssssiii 000101nn nnnddddd", "usra", RightShift, AdvSimd, Unsigned(ShiftRight).Added()),

        // Narrowing extracts
        new("01011110 ss100001 010010nn nnnddddd", "sqxtn", ScalarNarrow, AdvSimd, Signed(Move).Saturated()),
        new("0q001110 ss100001 010010nn nnnddddd", "sqxtn", Narrow, AdvSimd, Signed(Move).Saturated()),
        new("01111110 ss100001 001010nn nnnddddd", "sqxtun", ScalarNarrow, AdvSimd, Signed(Move).SaturatedUnsigned()),
        new("0q101110 ss100001 001010nn nnnddddd", "sqxtun", Narrow, AdvSimd, Signed(Move).SaturatedUnsigned()),
        new("01111110 ss100001 010010nn nnnddddd", "uqxtn", ScalarNarrow, AdvSimd, Unsigned(Move).Saturated()),
        new("0q101110 ss100001 010010nn nnnddddd", "uqxtn", Narrow, AdvSimd, Unsigned(Move).Saturated()),
        new("0q001110 ss100001 001010nn nnnddddd", "xtn", Narrow, AdvSimd, Neutral(Move)),
    ];
}
