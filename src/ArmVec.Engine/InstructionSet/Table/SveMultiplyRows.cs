using static ArmVec.InstructionSet.Arithmetic;
using static ArmVec.InstructionSet.Operation;
using static ArmVec.InstructionSet.Requirement;
using static ArmVec.InstructionSet.SveMultiplyShapes;
using static ArmVec.InstructionSet.SveShapes;
using static ArmVec.InstructionSet.SveWidthShapes;

namespace ArmVec.InstructionSet;

/// <summary>SVE multiplies.</summary>
internal static class SveMultiplyRows
{
    // csharpier-ignore
    public static Row[] Create() =>
    [
        // Complex
        new("01000100 ss0mmmmm 0010rrnn nnnddddd", "cmla", ComplexMultiply, Sve2, Signed(Multiply).Added()),
        new("01000100 ss1ssmmm 0110rrnn nnnddddd", "cmla", ComplexIndexed, Sve2, Signed(Multiply).Added()),
        new("01000100 ss0mmmmm 0011rrnn nnnddddd", "sqrdcmlah", ComplexMultiply, Sve2, Signed(DoublingMultiplyHigh).Rounded().Added().Saturated()),
        new("01000100 ss1ssmmm 0111rrnn nnnddddd", "sqrdcmlah", ComplexIndexed, Sve2, Signed(DoublingMultiplyHigh).Rounded().Added().Saturated()),

        // Predicated
        new("00000100 ss0mmmmm 110gggaa aaaddddd", "mad", OntoMultiplicand, Sve, Neutral(Multiply).Added()),
        new("00000100 ss0mmmmm 010gggnn nnnddddd", "mla", ThreeSources, Sve, Neutral(Multiply).Added()),
        new("00000100 ss0mmmmm 011gggnn nnnddddd", "mls", ThreeSources, Sve, Neutral(Multiply).Subtracted()),
        new("00000100 ss0mmmmm 111gggaa aaaddddd", "msb", OntoMultiplicand, Sve, Neutral(Multiply).Subtracted()),
        new("00000100 ss010000 000gggmm mmmddddd", "mul", Predicated, Sve, Neutral(Multiply)),
        new("00000100 ss010010 000gggmm mmmddddd", "smulh", Predicated, Sve, Signed(MultiplyHigh)),
        new("00000100 ss010011 000gggmm mmmddddd", "umulh", Predicated, Sve, Unsigned(MultiplyHigh)),

        // By element
        new("01000100 ss1ssmmm 000010nn nnnddddd", "mla", Indexed, Sve2, Neutral(Multiply).Added()),
        new("01000100 ss1ssmmm 000011nn nnnddddd", "mls", Indexed, Sve2, Neutral(Multiply).Subtracted()),
        new("01000100 ss1ssmmm 111110nn nnnddddd", "mul", Indexed, Sve2, Neutral(Multiply)),
        new("01000100 ss1ssmmm 1000x0nn nnnddddd", "smlalb", LongIndexedBottom, Sve2, Signed(Multiply).Added()),
        new("01000100 ss1ssmmm 1000x1nn nnnddddd", "smlalt", LongIndexedTop, Sve2, Signed(Multiply).Added()),
        new("01000100 ss1ssmmm 1010x0nn nnnddddd", "smlslb", LongIndexedBottom, Sve2, Signed(Multiply).Subtracted()),
        new("01000100 ss1ssmmm 1010x1nn nnnddddd", "smlslt", LongIndexedTop, Sve2, Signed(Multiply).Subtracted()),
        new("01000100 ss1ssmmm 1100x0nn nnnddddd", "smullb", LongIndexedBottom, Sve2, Signed(Multiply)),
        new("01000100 ss1ssmmm 1100x1nn nnnddddd", "smullt", LongIndexedTop, Sve2, Signed(Multiply)),
        new("01000100 ss1ssmmm 0010x0nn nnnddddd", "sqdmlalb", LongIndexedBottom, Sve2, Signed(DoublingMultiply).Added().Saturated()),
        new("01000100 ss1ssmmm 0010x1nn nnnddddd", "sqdmlalt", LongIndexedTop, Sve2, Signed(DoublingMultiply).Added().Saturated()),
        new("01000100 ss1ssmmm 0011x0nn nnnddddd", "sqdmlslb", LongIndexedBottom, Sve2, Signed(DoublingMultiply).Subtracted().Saturated()),
        new("01000100 ss1ssmmm 0011x1nn nnnddddd", "sqdmlslt", LongIndexedTop, Sve2, Signed(DoublingMultiply).Subtracted().Saturated()),
        new Row("01000100 ss1ssmmm 111100nn nnnddddd", "sqdmulh", Indexed, Sve2, Signed(DoublingMultiplyHigh).Saturated()).WithTimingPromise(),
        new("01000100 ss1ssmmm 1110x0nn nnnddddd", "sqdmullb", LongIndexedBottom, Sve2, Signed(DoublingMultiply).Saturated()),
        new("01000100 ss1ssmmm 1110x1nn nnnddddd", "sqdmullt", LongIndexedTop, Sve2, Signed(DoublingMultiply).Saturated()),
        new Row("01000100 ss1ssmmm 000100nn nnnddddd", "sqrdmlah", Indexed, Sve2, Signed(DoublingMultiplyHigh).Rounded().Added().Saturated()).WithTimingPromise(),
        new("01000100 ss1ssmmm 000101nn nnnddddd", "sqrdmlsh", Indexed, Sve2, Signed(DoublingMultiplyHigh).Rounded().Subtracted().Saturated()),
        new Row("01000100 ss1ssmmm 111101nn nnnddddd", "sqrdmulh", Indexed, Sve2, Signed(DoublingMultiplyHigh).Rounded().Saturated()).WithTimingPromise(),
        new("01000100 ss1ssmmm 1001x0nn nnnddddd", "umlalb", LongIndexedBottom, Sve2, Unsigned(Multiply).Added()),
        new("01000100 ss1ssmmm 1001x1nn nnnddddd", "umlalt", LongIndexedTop, Sve2, Unsigned(Multiply).Added()),
        new("01000100 ss1ssmmm 1011x0nn nnnddddd", "umlslb", LongIndexedBottom, Sve2, Unsigned(Multiply).Subtracted()),
        new("01000100 ss1ssmmm 1011x1nn nnnddddd", "umlslt", LongIndexedTop, Sve2, Unsigned(Multiply).Subtracted()),
        new("01000100 ss1ssmmm 1101x0nn nnnddddd", "umullb", LongIndexedBottom, Sve2, Unsigned(Multiply)),
        new("01000100 ss1ssmmm 1101x1nn nnnddddd", "umullt", LongIndexedTop, Sve2, Unsigned(Multiply)),

        // With an immediate
        new("00100101 ss110000 110iiiii iiiddddd", "mul", WithSigned, Sve, Neutral(Multiply)),

        // Unpredicated
        new("00000100 ss1mmmmm 011000nn nnnddddd", "mul", Same, Sve2, Neutral(Multiply)),
        new("00000100 ss1mmmmm 011010nn nnnddddd", "smulh", Same, Sve2, Signed(MultiplyHigh)),
        new Row("00000100 ss1mmmmm 011100nn nnnddddd", "sqdmulh", Same, Sve2, Signed(DoublingMultiplyHigh).Saturated()).WithTimingPromise(),
        new Row("01000100 ss0mmmmm 011100nn nnnddddd", "sqrdmlah", Same, Sve2, Signed(DoublingMultiplyHigh).Rounded().Added().Saturated()).WithTimingPromise(),
        new("01000100 ss0mmmmm 011101nn nnnddddd", "sqrdmlsh", Same, Sve2, Signed(DoublingMultiplyHigh).Rounded().Subtracted().Saturated()),
        new Row("00000100 ss1mmmmm 011101nn nnnddddd", "sqrdmulh", Same, Sve2, Signed(DoublingMultiplyHigh).Rounded().Saturated()).WithTimingPromise(),
        new("00000100 ss1mmmmm 011011nn nnnddddd", "umulh", Same, Sve2, Unsigned(MultiplyHigh)),

        // Dot products and matrix multiplies
        new("01000100 ss0mmmmm 000000nn nnnddddd", "sdot", Dot, Sve, Signed(DotProduct).Added()),
        new("01000100 ss1ssmmm 000000nn nnnddddd", "sdot", DotIndexed, Sve, Signed(DotProduct).Added()),
        new("01000100 000mmmmm 110010nn nnnddddd", "sdot", TwoWayDot, Sve2p1, Signed(DotProduct).Added()),
        new("01000100 100xxmmm 110010nn nnnddddd", "sdot", TwoWayDotIndexed, Sve2p1, Signed(DotProduct).Added()),
        new("01000101 000mmmmm 100110nn nnnddddd", "smmla", Matrix, SveMatrix, Signed(DotProduct).Added()),
        new("01000100 101xxmmm 000111nn nnnddddd", "sudot", MixedDotIndexed, SveI8mm, SignedByUnsigned(DotProduct).Added()),
        new("01000100 ss0mmmmm 000001nn nnnddddd", "udot", Dot, Sve, Unsigned(DotProduct).Added()),
        new("01000100 ss1ssmmm 000001nn nnnddddd", "udot", DotIndexed, Sve, Unsigned(DotProduct).Added()),
        new("01000100 000mmmmm 110011nn nnnddddd", "udot", TwoWayDot, Sve2p1, Unsigned(DotProduct).Added()),
        new("01000100 100xxmmm 110011nn nnnddddd", "udot", TwoWayDotIndexed, Sve2p1, Unsigned(DotProduct).Added()),
        new("01000101 110mmmmm 100110nn nnnddddd", "ummla", Matrix, SveMatrix, Unsigned(DotProduct).Added()),
        new("01000100 100mmmmm 011110nn nnnddddd", "usdot", MixedDot, SveI8mm, UnsignedBySigned(DotProduct).Added()),
        new("01000100 101xxmmm 000110nn nnnddddd", "usdot", MixedDotIndexed, SveI8mm, UnsignedBySigned(DotProduct).Added()),
        new("01000101 100mmmmm 100110nn nnnddddd", "usmmla", Matrix, SveMatrix, UnsignedBySigned(DotProduct).Added()),

        // Widening
        new("01000100 ss0mmmmm 010000nn nnnddddd", "smlalb", LongBottom, Sve2, Signed(Multiply).Added()),
        new("01000100 ss0mmmmm 010001nn nnnddddd", "smlalt", LongTop, Sve2, Signed(Multiply).Added()),
        new("01000100 ss0mmmmm 010100nn nnnddddd", "smlslb", LongBottom, Sve2, Signed(Multiply).Subtracted()),
        new("01000100 ss0mmmmm 010101nn nnnddddd", "smlslt", LongTop, Sve2, Signed(Multiply).Subtracted()),
        new("01000101 ss0mmmmm 011100nn nnnddddd", "smullb", LongBottom, Sve2, Signed(Multiply)),
        new("01000101 ss0mmmmm 011101nn nnnddddd", "smullt", LongTop, Sve2, Signed(Multiply)),
        new("01000100 ss0mmmmm 011000nn nnnddddd", "sqdmlalb", LongBottom, Sve2, Signed(DoublingMultiply).Added().Saturated()),
        new("01000100 ss0mmmmm 000010nn nnnddddd", "sqdmlalbt", LongBottomTop, Sve2, Signed(DoublingMultiply).Added().Saturated()),
        new("01000100 ss0mmmmm 011001nn nnnddddd", "sqdmlalt", LongTop, Sve2, Signed(DoublingMultiply).Added().Saturated()),
        new("01000100 ss0mmmmm 011010nn nnnddddd", "sqdmlslb", LongBottom, Sve2, Signed(DoublingMultiply).Subtracted().Saturated()),
        new("01000100 ss0mmmmm 000011nn nnnddddd", "sqdmlslbt", LongBottomTop, Sve2, Signed(DoublingMultiply).Subtracted().Saturated()),
        new("01000100 ss0mmmmm 011011nn nnnddddd", "sqdmlslt", LongTop, Sve2, Signed(DoublingMultiply).Subtracted().Saturated()),
        new("01000101 ss0mmmmm 011000nn nnnddddd", "sqdmullb", LongBottom, Sve2, Signed(DoublingMultiply).Saturated()),
        new("01000101 ss0mmmmm 011001nn nnnddddd", "sqdmullt", LongTop, Sve2, Signed(DoublingMultiply).Saturated()),
        new("01000100 ss0mmmmm 010010nn nnnddddd", "umlalb", LongBottom, Sve2, Unsigned(Multiply).Added()),
        new("01000100 ss0mmmmm 010011nn nnnddddd", "umlalt", LongTop, Sve2, Unsigned(Multiply).Added()),
        new("01000100 ss0mmmmm 010110nn nnnddddd", "umlslb", LongBottom, Sve2, Unsigned(Multiply).Subtracted()),
        new("01000100 ss0mmmmm 010111nn nnnddddd", "umlslt", LongTop, Sve2, Unsigned(Multiply).Subtracted()),
        new("01000101 ss0mmmmm 011110nn nnnddddd", "umullb", LongBottom, Sve2, Unsigned(Multiply)),
        new("01000101 ss0mmmmm 011111nn nnnddddd", "umullt", LongTop, Sve2, Unsigned(Multiply)),

        // Complex dot products
        new("01000100 ss0mmmmm 0001rrnn nnnddddd", "cdot", ComplexDot, Sve2, Signed(ComplexDotProduct).Added()),
        new("01000100 ss1ssmmm 0100rrnn nnnddddd", "cdot", ComplexDotIndexed, Sve2, Signed(ComplexDotProduct).Added()),

        // Divides and estimates
        new("00000100 ss010100 000gggmm mmmddddd", "sdiv", Predicated.Only("sd"), Sve, Signed(Divide).TowardZero()),
        new("00000100 ss010110 000gggmm mmmddddd", "sdivr", Reversed.Only("sd"), Sve, Signed(Divide).TowardZero()),
        new("00000100 ss010101 000gggmm mmmddddd", "udiv", Predicated.Only("sd"), Sve, Unsigned(Divide).TowardZero()),
        new("00000100 ss010111 000gggmm mmmddddd", "udivr", Reversed.Only("sd"), Sve, Unsigned(Divide).TowardZero()),
        new("01000100 ss000000 101gggnn nnnddddd", "urecpe", Unary.Only("s"), Sve2, Unsigned(ReciprocalEstimate)),
        new("01000100 ss000010 101gggnn nnnddddd", "urecpe", Zeroing(Unary.Only("s")), Sve2p2, Unsigned(ReciprocalEstimate)),
        new("01000100 ss000001 101gggnn nnnddddd", "ursqrte", Unary.Only("s"), Sve2, Unsigned(ReciprocalRootEstimate)),
        new("01000100 ss000011 101gggnn nnnddddd", "ursqrte", Zeroing(Unary.Only("s")), Sve2p2, Unsigned(ReciprocalRootEstimate)),
    ];
}
