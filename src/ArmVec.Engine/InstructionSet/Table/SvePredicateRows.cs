using static ArmVec.InstructionSet.Arithmetic;
using static ArmVec.InstructionSet.Operation;
using static ArmVec.InstructionSet.PredicateShapes;
using static ArmVec.InstructionSet.Requirement;
using static ArmVec.InstructionSet.SveCompareShapes;

namespace ArmVec.InstructionSet;

/// <summary>SVE instructions that make a predicate from vectors, counts or constants.</summary>
internal static class SvePredicateRows
{
    // csharpier-ignore
    public static Row[] Create() =>
    [
        // Compares
        new("00100101 ss0iiiii 100gggnn nnn0dddd", "cmpeq", CompareSigned, Sve, Signed(Equal)),
        new("00100100 ss0mmmmm 101gggnn nnn0dddd", "cmpeq", Compare, Sve, Neutral(Equal)),
        new("00100100 ss0mmmmm 001gggnn nnn0dddd", "cmpeq", CompareWide, Sve, Signed(Equal)),
        new("00100101 ss0iiiii 000gggnn nnn0dddd", "cmpge", CompareSigned, Sve, Signed(GreaterOrEqual)),
        new Row("00100100 ss0mmmmm 100gggnn nnn0dddd", "cmpge", Compare, Sve, Signed(GreaterOrEqual)).AlsoWritten("cmple", "Pd.T, Pg/z, Zm.T, Zn.T"),
        new("00100100 ss0mmmmm 010gggnn nnn0dddd", "cmpge", CompareWide, Sve, Signed(GreaterOrEqual)),
        new("00100101 ss0iiiii 000gggnn nnn1dddd", "cmpgt", CompareSigned, Sve, Signed(Greater)),
        new Row("00100100 ss0mmmmm 100gggnn nnn1dddd", "cmpgt", Compare, Sve, Signed(Greater)).AlsoWritten("cmplt", "Pd.T, Pg/z, Zm.T, Zn.T"),
        new("00100100 ss0mmmmm 010gggnn nnn1dddd", "cmpgt", CompareWide, Sve, Signed(Greater)),
        new("00100100 ss1iiiii ii0gggnn nnn1dddd", "cmphi", CompareUnsigned, Sve, Unsigned(Greater)),
        new Row("00100100 ss0mmmmm 000gggnn nnn1dddd", "cmphi", Compare, Sve, Unsigned(Greater)).AlsoWritten("cmplo", "Pd.T, Pg/z, Zm.T, Zn.T"),
        new("00100100 ss0mmmmm 110gggnn nnn1dddd", "cmphi", CompareWide, Sve, Unsigned(Greater)),
        new("00100100 ss1iiiii ii0gggnn nnn0dddd", "cmphs", CompareUnsigned, Sve, Unsigned(GreaterOrEqual)),
        new Row("00100100 ss0mmmmm 000gggnn nnn0dddd", "cmphs", Compare, Sve, Unsigned(GreaterOrEqual)).AlsoWritten("cmpls", "Pd.T, Pg/z, Zm.T, Zn.T"),
        new("00100100 ss0mmmmm 110gggnn nnn0dddd", "cmphs", CompareWide, Sve, Unsigned(GreaterOrEqual)),
        new("00100101 ss0iiiii 001gggnn nnn1dddd", "cmple", CompareSigned, Sve, Signed(LessOrEqual)),
        new("00100100 ss0mmmmm 011gggnn nnn1dddd", "cmple", CompareWide, Sve, Signed(LessOrEqual)),
        new("00100100 ss1iiiii ii1gggnn nnn0dddd", "cmplo", CompareUnsigned, Sve, Unsigned(Less)),
        new("00100100 ss0mmmmm 111gggnn nnn0dddd", "cmplo", CompareWide, Sve, Unsigned(Less)),
        new("00100100 ss1iiiii ii1gggnn nnn1dddd", "cmpls", CompareUnsigned, Sve, Unsigned(LessOrEqual)),
        new("00100100 ss0mmmmm 111gggnn nnn1dddd", "cmpls", CompareWide, Sve, Unsigned(LessOrEqual)),
        new("00100101 ss0iiiii 001gggnn nnn0dddd", "cmplt", CompareSigned, Sve, Signed(Less)),
        new("00100100 ss0mmmmm 011gggnn nnn0dddd", "cmplt", CompareWide, Sve, Signed(Less)),
        new("00100101 ss0iiiii 100gggnn nnn1dddd", "cmpne", CompareSigned, Sve, Signed(NotEqual)),
        new("00100100 ss0mmmmm 101gggnn nnn1dddd", "cmpne", Compare, Sve, Neutral(NotEqual)),
        new("00100100 ss0mmmmm 001gggnn nnn1dddd", "cmpne", CompareWide, Sve, Signed(NotEqual)),
        new("01000101 ss1mmmmm 100gggnn nnn0dddd", "match", Match, Sve2Only, Neutral(AnyEqual)),
        new("01000101 ss1mmmmm 100gggnn nnn1dddd", "nmatch", Match, Sve2Only, Neutral(NoneEqual)),

        // Constants
        new Row("00100101 00011000 11100100 0000dddd", "pfalse", NoLanes, Sve, Neutral(Move)).AlsoWritten("pfalse", "Cd.T"),
        new("00100101 ss011000 111000ii iii0dddd", "ptrue", FirstLanes, Sve, Signed(InPattern)),
        new("00100101 ss011001 111000pp ppp0dddd", "ptrues", FirstLanesTested, Sve, Signed(InPattern)),

        // Loop control
        new("00100101 ss1mmmmm 000000nn nnn0dddd", "whilege", DownW, Sve2, Signed(WhileGreaterOrEqual)),
        new("00100101 ss1mmmmm 000100nn nnn0dddd", "whilege", DownX, Sve2, Signed(WhileGreaterOrEqual)),
        new("00100101 ss1mmmmm 010100nn nnn1ddd0", "whilege", DownPair, Sve2p1, Signed(WhileGreaterOrEqual)),
        new("00100101 ss1mmmmm 000000nn nnn1dddd", "whilegt", DownW, Sve2, Signed(WhileGreater)),
        new("00100101 ss1mmmmm 000100nn nnn1dddd", "whilegt", DownX, Sve2, Signed(WhileGreater)),
        new("00100101 ss1mmmmm 010100nn nnn1ddd1", "whilegt", DownPair, Sve2p1, Signed(WhileGreater)),
        new("00100101 ss1mmmmm 000010nn nnn1dddd", "whilehi", DownW, Sve2, Unsigned(WhileGreater)),
        new("00100101 ss1mmmmm 000110nn nnn1dddd", "whilehi", DownX, Sve2, Unsigned(WhileGreater)),
        new("00100101 ss1mmmmm 010110nn nnn1ddd1", "whilehi", DownPair, Sve2p1, Unsigned(WhileGreater)),
        new("00100101 ss1mmmmm 000010nn nnn0dddd", "whilehs", DownW, Sve2, Unsigned(WhileGreaterOrEqual)),
        new("00100101 ss1mmmmm 000110nn nnn0dddd", "whilehs", DownX, Sve2, Unsigned(WhileGreaterOrEqual)),
        new("00100101 ss1mmmmm 010110nn nnn1ddd0", "whilehs", DownPair, Sve2p1, Unsigned(WhileGreaterOrEqual)),
        new("00100101 ss1mmmmm 000001nn nnn1dddd", "whilele", WhileW, Sve, Signed(WhileLessOrEqual)),
        new("00100101 ss1mmmmm 000101nn nnn1dddd", "whilele", WhileX, Sve, Signed(WhileLessOrEqual)),
        new("00100101 ss1mmmmm 010101nn nnn1ddd1", "whilele", UpPair, Sve2p1, Signed(WhileLessOrEqual)),
        new("00100101 ss1mmmmm 000011nn nnn0dddd", "whilelo", WhileW, Sve, Unsigned(WhileLess)),
        new("00100101 ss1mmmmm 000111nn nnn0dddd", "whilelo", WhileX, Sve, Unsigned(WhileLess)),
        new("00100101 ss1mmmmm 010111nn nnn1ddd0", "whilelo", UpPair, Sve2p1, Unsigned(WhileLess)),
        new("00100101 ss1mmmmm 000011nn nnn1dddd", "whilels", WhileW, Sve, Unsigned(WhileLessOrEqual)),
        new("00100101 ss1mmmmm 000111nn nnn1dddd", "whilels", WhileX, Sve, Unsigned(WhileLessOrEqual)),
        new("00100101 ss1mmmmm 010111nn nnn1ddd1", "whilels", UpPair, Sve2p1, Unsigned(WhileLessOrEqual)),
        new("00100101 ss1mmmmm 000001nn nnn0dddd", "whilelt", WhileW, Sve, Signed(WhileLess)),
        new("00100101 ss1mmmmm 000101nn nnn0dddd", "whilelt", WhileX, Sve, Signed(WhileLess)),
        new("00100101 ss1mmmmm 010101nn nnn1ddd0", "whilelt", UpPair, Sve2p1, Signed(WhileLess)),
        new("00100101 ss1mmmmm 001100nn nnn1dddd", "whilerw", ReadAfterWrite, Sve2, Neutral(Move)),
        new("00100101 ss1mmmmm 001100nn nnn0dddd", "whilewr", WriteAfterRead, Sve2, Neutral(Move)),
    ];
}
