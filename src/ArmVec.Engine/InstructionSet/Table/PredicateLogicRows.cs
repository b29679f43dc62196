using static ArmVec.InstructionSet.Arithmetic;
using static ArmVec.InstructionSet.Derivation;
using static ArmVec.InstructionSet.Operation;
using static ArmVec.InstructionSet.Permutation;
using static ArmVec.InstructionSet.PredicateShapes;
using static ArmVec.InstructionSet.Requirement;

namespace ArmVec.InstructionSet;

/// <summary>Instructions that combine, search and permute predicates.</summary>
internal static class PredicateLogicRows
{
    private const string OneSource = "Pd.T, Pg/z, Pn.T";

    // csharpier-ignore
    public static Row[] Create() =>
    [
        // Logic
        new Row("00100101 0000mmmm 01gggg0n nnn0dddd", "and", Logic, Sve, Neutral(And)).PrintedAs("mov", OneSource, tie: "mn"),
        new Row("00100101 0100mmmm 01gggg0n nnn0dddd", "ands", Tested(Logic), Sve, Neutral(And)).PrintedAs("movs", OneSource, tie: "mn"),
        new("00100101 0000mmmm 01gggg0n nnn1dddd", "bic", Logic, Sve, Neutral(AndNot)),
        new("00100101 0100mmmm 01gggg0n nnn1dddd", "bics", Tested(Logic), Sve, Neutral(AndNot)),
        new Row("00100101 0000mmmm 01gggg1n nnn0dddd", "eor", Logic, Sve, Neutral(Xor)).PrintedAs("not", OneSource, tie: "mg"),
        new Row("00100101 0100mmmm 01gggg1n nnn0dddd", "eors", Tested(Logic), Sve, Neutral(Xor)).PrintedAs("nots", OneSource, tie: "mg"),
        new("00100101 1000mmmm 01gggg1n nnn1dddd", "nand", Logic, Sve, Neutral(Nand)),
        new("00100101 1100mmmm 01gggg1n nnn1dddd", "nands", Tested(Logic), Sve, Neutral(Nand)),
        new("00100101 1000mmmm 01gggg1n nnn0dddd", "nor", Logic, Sve, Neutral(Nor)),
        new("00100101 1100mmmm 01gggg1n nnn0dddd", "nors", Tested(Logic), Sve, Neutral(Nor)),
        new("00100101 1000mmmm 01gggg0n nnn1dddd", "orn", Logic, Sve, Neutral(OrNot)),
        new("00100101 1100mmmm 01gggg0n nnn1dddd", "orns", Tested(Logic), Sve, Neutral(OrNot)),
        new Row("00100101 1000mmmm 01gggg0n nnn0dddd", "orr", Logic, Sve, Neutral(Or)).PrintedAs("mov", "Pd.T, Pn.T", tie: "mn gn").AlsoWritten("mov", "Cd.T, Cn.T", tie: "mn gn"),
        new Row("00100101 1100mmmm 01gggg0n nnn0dddd", "orrs", Tested(Logic), Sve, Neutral(Or)).PrintedAs("movs", "Pd.T, Pn.T", tie: "mn gn"),
        new Row("00100101 0000mmmm 01gggg1n nnn1dddd", "sel", SelectPredicate, Sve, Neutral(Move)).PrintedAs("mov", "Pd.T, Pg/m, Pn.T", tie: "md"),
        new Row("00100101 ss1sssvv 01nnnn0m mmm0dddd", "psel", SelectWhole, Sve2p1OrSme, Neutral(Choose)).AlsoWritten("psel", "Cd, Cn, Pm.T[x+v]"),
        new("00100101 01010000 11gggg0n nnn00000", "ptest", Test, Sve, Unsigned(Move)),

        // Breaks and searches
        new("00100101 00010000 01gggg0n nnn0dddd", "brka", Break(UpToBreak), Sve, Neutral(Move)),
        new("00100101 00010000 01gggg0n nnn1dddd", "brka", MergingBreak(UpToBreak), Sve, Neutral(Move)),
        new("00100101 01010000 01gggg0n nnn0dddd", "brkas", Tested(Break(UpToBreak)), Sve, Neutral(Move)),
        new("00100101 10010000 01gggg0n nnn0dddd", "brkb", Break(BeforeBreak), Sve, Neutral(Move)),
        new("00100101 10010000 01gggg0n nnn1dddd", "brkb", MergingBreak(BeforeBreak), Sve, Neutral(Move)),
        new("00100101 11010000 01gggg0n nnn0dddd", "brkbs", Tested(Break(BeforeBreak)), Sve, Neutral(Move)),
        new("00100101 00011000 01gggg0n nnn0dddd", "brkn", Propagate, Sve, Neutral(Choose)),
        new("00100101 01011000 01gggg0n nnn0dddd", "brkns", Tested(Propagate), Sve, Neutral(Choose)),
        new("00100101 0000mmmm 11gggg0n nnn0dddd", "brkpa", ContinuedBreak(UpToBreak), Sve, Neutral(Move)),
        new("00100101 0100mmmm 11gggg0n nnn0dddd", "brkpas", Tested(ContinuedBreak(UpToBreak)), Sve, Neutral(Move)),
        new("00100101 0000mmmm 11gggg0n nnn1dddd", "brkpb", ContinuedBreak(BeforeBreak), Sve, Neutral(Move)),
        new("00100101 0100mmmm 11gggg0n nnn1dddd", "brkpbs", Tested(ContinuedBreak(BeforeBreak)), Sve, Neutral(Move)),
        new("00100101 01011000 1100000g ggg0dddd", "pfirst", First, Sve, Neutral(Or)),
        new("00100101 ss011001 1100010g ggg0dddd", "pnext", Next, Sve, Neutral(Move)),

        // Permutes
        new Row("00000101 ss101ss0 001110nn nnn0dddd", "pmov", FromLowBits, Quadwords, Neutral(Move)).AlsoWritten("pmov", FromBits.Syntax),
        new Row("00000101 ss101ss0 001110nn nnn0dddd", "pmov", FromBits, Quadwords, Neutral(Move)).AlsoWritten("pmov", FromLowBits.Syntax),
        new Row("00000101 ss101ss1 0011100n nnnddddd", "pmov", ToLowBits, Quadwords, Neutral(Move)).AlsoWritten("pmov", ToBits.Syntax),
        new Row("00000101 ss101ss1 0011100n nnnddddd", "pmov", ToBits, Quadwords, Neutral(Move)).AlsoWritten("pmov", ToLowBits.Syntax),
        new("00000101 00110001 0100000n nnn0dddd", "punpkhi", UnpackHigh, Sve, Neutral(Move)),
        new("00000101 00110000 0100000n nnn0dddd", "punpklo", UnpackLow, Sve, Neutral(Move)),
        new("00000101 ss110100 0100000n nnn0dddd", "rev", Reverse, Sve, Neutral(Move)),
        new("00000101 ss10mmmm 0101000n nnn0dddd", "trn1", PermutePredicates(TransposeEven), Sve, Neutral(Move)),
        new("00000101 ss10mmmm 0101010n nnn0dddd", "trn2", PermutePredicates(TransposeOdd), Sve, Neutral(Move)),
        new("00000101 ss10mmmm 0100100n nnn0dddd", "uzp1", PermutePredicates(EvenLanes), Sve, Neutral(Move)),
        new("00000101 ss10mmmm 0100110n nnn0dddd", "uzp2", PermutePredicates(OddLanes), Sve, Neutral(Move)),
        new("00000101 ss10mmmm 0100000n nnn0dddd", "zip1", PermutePredicates(ZipLow), Sve, Neutral(Move)),
        new("00000101 ss10mmmm 0100010n nnn0dddd", "zip2", PermutePredicates(ZipHigh), Sve, Neutral(Move)),
    ];
}
