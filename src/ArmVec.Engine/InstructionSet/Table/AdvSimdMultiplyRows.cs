using static ArmVec.InstructionSet.AdvSimdShapes;
using static ArmVec.InstructionSet.Arithmetic;
using static ArmVec.InstructionSet.Operation;
using static ArmVec.InstructionSet.Requirement;

namespace ArmVec.InstructionSet;

/// <summary>AdvSIMD multiplies.</summary>
internal static class AdvSimdMultiplyRows
{
    // csharpier-ignore
    public static Row[] Create() =>
    [
        // Lanes of one size
        new("0q001110 ss1mmmmm 100101nn nnnddddd", "mla", Same.Only("bhs"), AdvSimd, Neutral(Multiply).Added()),
        new("0q101110 ss1mmmmm 100101nn nnnddddd", "mls", Same.Only("bhs"), AdvSimd, Neutral(Multiply).Subtracted()),
        new("0q001110 ss1mmmmm 100111nn nnnddddd", "mul", Same.Only("bhs"), AdvSimd, Neutral(Multiply)),
        new Row("01011110 ss1mmmmm 101101nn nnnddddd", "sqdmulh", ScalarSame.Only("hs"), AdvSimd, Signed(DoublingMultiplyHigh).Saturated()).WithTimingPromise(),
        new Row("0q001110 ss1mmmmm 101101nn nnnddddd", "sqdmulh", Same.Only("hs"), AdvSimd, Signed(DoublingMultiplyHigh).Saturated()).WithTimingPromise(),
        new Row("01111110 ss0mmmmm 100001nn nnnddddd", "sqrdmlah", ScalarSame.Only("hs"), Rdm, Signed(DoublingMultiplyHigh).Rounded().Added().Saturated()).WithTimingPromise(),
        new Row("0q101110 ss0mmmmm 100001nn nnnddddd", "sqrdmlah", Same.Only("hs"), Rdm, Signed(DoublingMultiplyHigh).Rounded().Added().Saturated()).WithTimingPromise(),
        new("01111110 ss0mmmmm 100011nn nnnddddd", "sqrdmlsh", ScalarSame.Only("hs"), Rdm, Signed(DoublingMultiplyHigh).Rounded().Subtracted().Saturated()),
        new("0q101110 ss0mmmmm 100011nn nnnddddd", "sqrdmlsh", Same.Only("hs"), Rdm, Signed(DoublingMultiplyHigh).Rounded().Subtracted().Saturated()),
        new Row("01111110 ss1mmmmm 101101nn nnnddddd", "sqrdmulh", ScalarSame.Only("hs"), AdvSimd, Signed(DoublingMultiplyHigh).Rounded().Saturated()).WithTimingPromise(),
        new Row("0q101110 ss1mmmmm 101101nn nnnddddd", "sqrdmulh", Same.Only("hs"), AdvSimd, Signed(DoublingMultiplyHigh).Rounded().Saturated()).WithTimingPromise(),

        // By element
        new("0q101111 ssssmmmm 0000X0nn nnnddddd", "mla", Indexed, AdvSimd, Neutral(Multiply).Added()),
        new("0q101111 ssssmmmm 0100X0nn nnnddddd", "mls", Indexed, AdvSimd, Neutral(Multiply).Subtracted()),
        new("0q001111 ssssmmmm 1000X0nn nnnddddd", "mul", Indexed, AdvSimd, Neutral(Multiply)),
        new("0q001111 ssssmmmm 0010X0nn nnnddddd", "smlal", LongIndexed, AdvSimd, Signed(Multiply).Added()),
        new("0q001111 ssssmmmm 0110X0nn nnnddddd", "smlsl", LongIndexed, AdvSimd, Signed(Multiply).Subtracted()),
        new("0q001111 ssssmmmm 1010X0nn nnnddddd", "smull", LongIndexed, AdvSimd, Signed(Multiply)),
        new("01011111 ssssmmmm 0011X0nn nnnddddd", "sqdmlal", ScalarLongIndexed, AdvSimd, Signed(DoublingMultiply).Added().Saturated()),
        new("0q001111 ssssmmmm 0011X0nn nnnddddd", "sqdmlal", LongIndexed, AdvSimd, Signed(DoublingMultiply).Added().Saturated()),
        new("01011111 ssssmmmm 0111X0nn nnnddddd", "sqdmlsl", ScalarLongIndexed, AdvSimd, Signed(DoublingMultiply).Subtracted().Saturated()),
        new("0q001111 ssssmmmm 0111X0nn nnnddddd", "sqdmlsl", LongIndexed, AdvSimd, Signed(DoublingMultiply).Subtracted().Saturated()),
        new Row("01011111 ssssmmmm 1100X0nn nnnddddd", "sqdmulh", ScalarIndexed, AdvSimd, Signed(DoublingMultiplyHigh).Saturated()).WithTimingPromise(),
        new Row("0q001111 ssssmmmm 1100X0nn nnnddddd", "sqdmulh", Indexed, AdvSimd, Signed(DoublingMultiplyHigh).Saturated()).WithTimingPromise(),
        new("01011111 ssssmmmm 1011X0nn nnnddddd", "sqdmull", ScalarLongIndexed, AdvSimd, Signed(DoublingMultiply).Saturated()),
        new("0q001111 ssssmmmm 1011X0nn nnnddddd", "sqdmull", LongIndexed, AdvSimd, Signed(DoublingMultiply).Saturated()),
        new Row("01111111 ssssmmmm 1101X0nn nnnddddd", "sqrdmlah", ScalarIndexed, Rdm, Signed(DoublingMultiplyHigh).Rounded().Added().Saturated()).WithTimingPromise(),
        new Row("0q101111 ssssmmmm 1101X0nn nnnddddd", "sqrdmlah", Indexed, Rdm, Signed(DoublingMultiplyHigh).Rounded().Added().Saturated()).WithTimingPromise(),
        new("01111111 ssssmmmm 1111X0nn nnnddddd", "sqrdmlsh", ScalarIndexed, Rdm, Signed(DoublingMultiplyHigh).Rounded().Subtracted().Saturated()),
        new("0q101111 ssssmmmm 1111X0nn nnnddddd", "sqrdmlsh", Indexed, Rdm, Signed(DoublingMultiplyHigh).Rounded().Subtracted().Saturated()),
        new Row("01011111 ssssmmmm 1101X0nn nnnddddd", "sqrdmulh", ScalarIndexed, AdvSimd, Signed(DoublingMultiplyHigh).Rounded().Saturated()).WithTimingPromise(),
        new Row("0q001111 ssssmmmm 1101X0nn nnnddddd", "sqrdmulh", Indexed, AdvSimd, Signed(DoublingMultiplyHigh).Rounded().Saturated()).WithTimingPromise(),
        new("0q101111 ssssmmmm 0010X0nn nnnddddd", "umlal", LongIndexed, AdvSimd, Unsigned(Multiply).Added()),
        new("0q101111 ssssmmmm 0110X0nn nnnddddd", "umlsl", LongIndexed, AdvSimd, Unsigned(Multiply).Subtracted()),
        new("0q101111 ssssmmmm 1010X0nn nnnddddd", "umull", LongIndexed, AdvSimd, Unsigned(Multiply)),

        // Dot products and matrix multiplies
        new("0q001111 ssssmmmm 1110X0nn nnnddddd", "sdot", DotIndexed, DotProd, Signed(DotProduct).Added()),
        new("0q001110 ss0mmmmm 100101nn nnnddddd", "sdot", Dot, DotProd, Signed(DotProduct).Added()),
        new("01001110 100mmmmm 101001nn nnnddddd", "smmla", Matrix, I8mm, Signed(DotProduct).Added()),
        new("0q001111 00xmmmmm 1111X0nn nnnddddd", "sudot", MixedDotIndexed, I8mm, SignedByUnsigned(DotProduct).Added()),
        new("0q101111 ssssmmmm 1110X0nn nnnddddd", "udot", DotIndexed, DotProd, Unsigned(DotProduct).Added()),
        new("0q101110 ss0mmmmm 100101nn nnnddddd", "udot", Dot, DotProd, Unsigned(DotProduct).Added()),
        new("01101110 100mmmmm 101001nn nnnddddd", "ummla", Matrix, I8mm, Unsigned(DotProduct).Added()),
        new("0q001111 10xmmmmm 1111X0nn nnnddddd", "usdot", MixedDotIndexed, I8mm, UnsignedBySigned(DotProduct).Added()),
        new("0q001110 100mmmmm 100111nn nnnddddd", "usdot", MixedDot, I8mm, UnsignedBySigned(DotProduct).Added()),
        new("01001110 100mmmmm 101011nn nnnddddd", "usmmla", Matrix, I8mm, UnsignedBySigned(DotProduct).Added()),

        // Widening
        new("0q001110 ss1mmmmm 100000nn nnnddddd", "smlal", Long, AdvSimd, Signed(Multiply).Added()),
        new("0q001110 ss1mmmmm 101000nn nnnddddd", "smlsl", Long, AdvSimd, Signed(Multiply).Subtracted()),
        new("0q001110 ss1mmmmm 110000nn nnnddddd", "smull", Long, AdvSimd, Signed(Multiply)),
        new("01011110 ss1mmmmm 100100nn nnnddddd", "sqdmlal", ScalarLong, AdvSimd, Signed(DoublingMultiply).Added().Saturated()),
        new("0q001110 ss1mmmmm 100100nn nnnddddd", "sqdmlal", Long.Only("hs"), AdvSimd, Signed(DoublingMultiply).Added().Saturated()),
        new("01011110 ss1mmmmm 101100nn nnnddddd", "sqdmlsl", ScalarLong, AdvSimd, Signed(DoublingMultiply).Subtracted().Saturated()),
        new("0q001110 ss1mmmmm 101100nn nnnddddd", "sqdmlsl", Long.Only("hs"), AdvSimd, Signed(DoublingMultiply).Subtracted().Saturated()),
        new("01011110 ss1mmmmm 110100nn nnnddddd", "sqdmull", ScalarLong, AdvSimd, Signed(DoublingMultiply).Saturated()),
        new("0q001110 ss1mmmmm 110100nn nnnddddd", "sqdmull", Long.Only("hs"), AdvSimd, Signed(DoublingMultiply).Saturated()),
        new("0q101110 ss1mmmmm 100000nn nnnddddd", "umlal", Long, AdvSimd, Unsigned(Multiply).Added()),
        new("0q101110 ss1mmmmm 101000nn nnnddddd", "umlsl", Long, AdvSimd, Unsigned(Multiply).Subtracted()),
        new("0q101110 ss1mmmmm 110000nn nnnddddd", "umull", Long, AdvSimd, Unsigned(Multiply)),

        // Estimates
        new("0q001110 1s100001 110010nn nnnddddd", "urecpe", Estimate, AdvSimd, Unsigned(ReciprocalEstimate)),
        new("0q101110 1s100001 110010nn nnnddddd", "ursqrte", Estimate, AdvSimd, Unsigned(ReciprocalRootEstimate)),
    ];
}
