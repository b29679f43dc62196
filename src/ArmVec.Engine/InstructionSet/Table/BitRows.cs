using static ArmVec.InstructionSet.Arithmetic;
using static ArmVec.InstructionSet.BitShapes;
using static ArmVec.InstructionSet.Operation;
using static ArmVec.InstructionSet.Requirement;
using static ArmVec.InstructionSet.SveShapes;
using static ArmVec.InstructionSet.SveWidthShapes;

namespace ArmVec.InstructionSet;

/// <summary>Three-way logic, rotates, bit permutes, polynomial multiplies and sums with carry.</summary>
internal static class BitRows
{
    // csharpier-ignore
    public static Row[] Create() =>
    [
        // Logic and rotates
        new("11001110 001mmmmm 0aaaaann nnnddddd", "bcax", ThreeWay, Sha3, Neutral(XorAndNot)),
        new("00000100 011mmmmm 001110kk kkkddddd", "bcax", SveThreeWay, Sve2, Neutral(XorAndNot)),
        new("00000100 011mmmmm 001111kk kkkddddd", "bsl1n", SelectByThird, Sve2, Neutral(BitSelectInvertingFirst)),
        new("00000100 101mmmmm 001111kk kkkddddd", "bsl2n", SelectByThird, Sve2, Neutral(BitSelectInvertingSecond)),
        new("00000100 111mmmmm 001111kk kkkddddd", "nbsl", SelectByThird, Sve2, Neutral(BitSelectInverted)),
        new("11001110 000mmmmm 0aaaaann nnnddddd", "eor3", ThreeWay, Sha3, Neutral(XorThree)),
        new("00000100 001mmmmm 001110kk kkkddddd", "eor3", SveThreeWay, Sve2, Neutral(XorThree)),
        new("01000101 ss0mmmmm 100100nn nnnddddd", "eorbt", IntoEven, Sve2, Neutral(Xor)),
        new("01000101 ss0mmmmm 100101nn nnnddddd", "eortb", IntoOdd, Sve2, Neutral(Xor)),
        new("11001110 011mmmmm 100011nn nnnddddd", "rax1", Doublewords, Sha3, Neutral(RotateThenXor)),
        new("01000101 001mmmmm 111101nn nnnddddd", "rax1", Bitwise, SveSha3, Neutral(RotateThenXor)),
        new("11001110 100mmmmm iiiiiinn nnnddddd", "xar", Rotating, Sha3, Neutral(XorThenRotate)),
        new("00000100 ss1ssiii 001101mm mmmddddd", "xar", SveRotating, Sve2, Neutral(XorThenRotate)),

        // Bit permutes
        new("01000101 ss0mmmmm 101101nn nnnddddd", "bdep", Same, BitPerm, Neutral(DepositBits)),
        new("01000101 ss0mmmmm 101100nn nnnddddd", "bext", Same, BitPerm, Neutral(ExtractBits)),
        new("01000101 ss0mmmmm 101110nn nnnddddd", "bgrp", Same, BitPerm, Neutral(GroupBits)),
        new("0q101110 01100000 010110nn nnnddddd", "rbit", AdvSimdShapes.BitwiseUnary, AdvSimd, Neutral(ReverseBits)),
        new("00000101 ss100111 100gggnn nnnddddd", "rbit", Unary, Sve, Neutral(ReverseBits)),
        new("00000101 ss100111 101gggnn nnnddddd", "rbit", Zeroing(Unary), Sve2p2, Neutral(ReverseBits)),

        // Polynomials
        new("0q101110 ss1mmmmm 100111nn nnnddddd", "pmul", AdvSimdShapes.Same.Only("b"), AdvSimd, Unsigned(PolynomialMultiply)),
        new("00000100 ss1mmmmm 011001nn nnnddddd", "pmul", Same.Only("b"), Sve2, Unsigned(PolynomialMultiply)),
        new("0q001110 ss1mmmmm 111000nn nnnddddd", "pmull", AdvSimdShapes.Long.Only("b"), AdvSimd, Unsigned(PolynomialMultiply)),
        new("0q001110 ss1mmmmm 111000nn nnnddddd", "pmull", LongToQuadword, Pmull, Unsigned(PolynomialMultiplyLow)),
        new("01000101 ss0mmmmm 011010nn nnnddddd", "pmullb", LongBottom.Only("hd"), Sve2, Unsigned(PolynomialMultiply)),
        new("01000101 ss0mmmmm 011010nn nnnddddd", "pmullb", ToQuadwords(LongBottom), Pmull128, Unsigned(PolynomialMultiplyLow)),
        new("01000101 ss0mmmmm 011011nn nnnddddd", "pmullt", LongTop.Only("hd"), Sve2, Unsigned(PolynomialMultiply)),
        new("01000101 ss0mmmmm 011011nn nnnddddd", "pmullt", ToQuadwords(LongTop), Pmull128, Unsigned(PolynomialMultiplyLow)),

        // With carry
        new("01000101 0s0mmmmm 110100nn nnnddddd", "adclb", CarryBottom, Sve2, Unsigned(AddWithCarry)),
        new("01000101 0s0mmmmm 110101nn nnnddddd", "adclt", CarryTop, Sve2, Unsigned(AddWithCarry)),
        new("01000101 1s0mmmmm 110100nn nnnddddd", "sbclb", CarryBottom, Sve2, Unsigned(SubtractWithCarry)),
        new("01000101 1s0mmmmm 110101nn nnnddddd", "sbclt", CarryTop, Sve2, Unsigned(SubtractWithCarry)),
    ];
}
