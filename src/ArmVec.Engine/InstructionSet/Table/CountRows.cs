using static ArmVec.InstructionSet.Arithmetic;
using static ArmVec.InstructionSet.CountShapes;
using static ArmVec.InstructionSet.Derivation;
using static ArmVec.InstructionSet.Operation;
using static ArmVec.InstructionSet.Requirement;

namespace ArmVec.InstructionSet;

/// <summary>Instructions that count lanes, and those on a predicate as a counter.</summary>
internal static class CountRows
{
    // Older assemblers leave out the size of the predicate.
    private const string Unsized = "Zd.T, Pm";

    public static Row[] Create() =>
        [
            .. Scalar("00", "b", 'b'),
            .. Scalar("01", "h", 'h'),
            .. Scalar("10", "s", 'w'),
            .. Scalar("11", "d", 'd'),
            .. Vector("01", "h", 'h'),
            .. Vector("10", "s", 'w'),
            .. Vector("11", "d", 'd'),
            .. ByPredicate(),
            .. Counters(),
        ];

    // The last letter of these mnemonics gives the lane size, so each size has its own rows.
    // csharpier-ignore
    private static Row[] Scalar(string bits, string size, char letter) =>
    [
        new($"00000100 {bits}10iiii 111000pp pppddddd", $"cnt{letter}", Count.Only(size), Sve, Unsigned(Move)),
        new($"00000100 {bits}11iiii 111000pp pppddddd", $"inc{letter}", XByPattern.Only(size), Sve, Neutral(Add)),
        new($"00000100 {bits}11iiii 111001pp pppddddd", $"dec{letter}", XByPattern.Only(size), Sve, Neutral(Subtract)),
        new($"00000100 {bits}10iiii 111100pp pppddddd", $"sqinc{letter}", ExtendedByPattern.Only(size), Sve, Signed(Add).Saturated()),
        new($"00000100 {bits}11iiii 111100pp pppddddd", $"sqinc{letter}", XByPattern.Only(size), Sve, Signed(Add).Saturated()),
        new($"00000100 {bits}10iiii 111101pp pppddddd", $"uqinc{letter}", WByPattern.Only(size), Sve, Unsigned(Add).Saturated()),
        new($"00000100 {bits}11iiii 111101pp pppddddd", $"uqinc{letter}", XByPattern.Only(size), Sve, Unsigned(Add).Saturated()),
        new($"00000100 {bits}10iiii 111110pp pppddddd", $"sqdec{letter}", ExtendedByPattern.Only(size), Sve, Signed(Subtract).Saturated()),
        new($"00000100 {bits}11iiii 111110pp pppddddd", $"sqdec{letter}", XByPattern.Only(size), Sve, Signed(Subtract).Saturated()),
        new($"00000100 {bits}10iiii 111111pp pppddddd", $"uqdec{letter}", WByPattern.Only(size), Sve, Unsigned(Subtract).Saturated()),
        new($"00000100 {bits}11iiii 111111pp pppddddd", $"uqdec{letter}", XByPattern.Only(size), Sve, Unsigned(Subtract).Saturated()),
    ];

    // csharpier-ignore
    private static Row[] Vector(string bits, string size, char letter) =>
    [
        new($"00000100 {bits}11iiii 110000pp pppddddd", $"inc{letter}", VectorByPattern.Only(size), Sve, Neutral(Add)),
        new($"00000100 {bits}11iiii 110001pp pppddddd", $"dec{letter}", VectorByPattern.Only(size), Sve, Neutral(Subtract)),
        new($"00000100 {bits}10iiii 110000pp pppddddd", $"sqinc{letter}", VectorByPattern.Only(size), Sve, Signed(Add).Saturated()),
        new($"00000100 {bits}10iiii 110001pp pppddddd", $"uqinc{letter}", VectorByPattern.Only(size), Sve, Unsigned(Add).Saturated()),
        new($"00000100 {bits}10iiii 110010pp pppddddd", $"sqdec{letter}", VectorByPattern.Only(size), Sve, Signed(Subtract).Saturated()),
        new($"00000100 {bits}10iiii 110011pp pppddddd", $"uqdec{letter}", VectorByPattern.Only(size), Sve, Unsigned(Subtract).Saturated()),
    ];

    // csharpier-ignore
    private static Row[] ByPredicate() =>
    [
        new("00100101 ss100000 10gggg0n nnnddddd", "cntp", CountActive, Sve, Unsigned(Move)),
        new("00100101 ss101100 1000100m mmmddddd", "incp", XByPredicate, Sve, Neutral(Add)),
        new Row("00100101 ss101100 1000000m mmmddddd", "incp", VectorByPredicate, Sve, Neutral(Add)).AlsoWritten("incp", Unsized),
        new("00100101 ss101101 1000100m mmmddddd", "decp", XByPredicate, Sve, Neutral(Subtract)),
        new Row("00100101 ss101101 1000000m mmmddddd", "decp", VectorByPredicate, Sve, Neutral(Subtract)).AlsoWritten("decp", Unsized),
        new("00100101 ss101000 1000100m mmmddddd", "sqincp", ExtendedByPredicate, Sve, Signed(Add).Saturated()),
        new("00100101 ss101000 1000110m mmmddddd", "sqincp", XByPredicate, Sve, Signed(Add).Saturated()),
        new Row("00100101 ss101000 1000000m mmmddddd", "sqincp", VectorByPredicate, Sve, Signed(Add).Saturated()).AlsoWritten("sqincp", Unsized),
        new("00100101 ss101001 1000100m mmmddddd", "uqincp", WByPredicate, Sve, Unsigned(Add).Saturated()),
        new("00100101 ss101001 1000110m mmmddddd", "uqincp", XByPredicate, Sve, Unsigned(Add).Saturated()),
        new Row("00100101 ss101001 1000000m mmmddddd", "uqincp", VectorByPredicate, Sve, Unsigned(Add).Saturated()).AlsoWritten("uqincp", Unsized),
        new("00100101 ss101010 1000100m mmmddddd", "sqdecp", ExtendedByPredicate, Sve, Signed(Subtract).Saturated()),
        new("00100101 ss101010 1000110m mmmddddd", "sqdecp", XByPredicate, Sve, Signed(Subtract).Saturated()),
        new Row("00100101 ss101010 1000000m mmmddddd", "sqdecp", VectorByPredicate, Sve, Signed(Subtract).Saturated()).AlsoWritten("sqdecp", Unsized),
        new("00100101 ss101011 1000100m mmmddddd", "uqdecp", WByPredicate, Sve, Unsigned(Subtract).Saturated()),
        new("00100101 ss101011 1000110m mmmddddd", "uqdecp", XByPredicate, Sve, Unsigned(Subtract).Saturated()),
        new Row("00100101 ss101011 1000000m mmmddddd", "uqdecp", VectorByPredicate, Sve, Unsigned(Subtract).Saturated()).AlsoWritten("uqdecp", Unsized),
    ];

    // csharpier-ignore
    private static Row[] Counters() =>
    [
        new("00100101 ss100000 10000l1n nnnddddd", "cntp", CountCounted, Sve2p1OrStreaming, Unsigned(Move)),
        new("00100101 ss100000 011100xx nnn1dddd", "pext", Expand, Sve2p1OrStreaming, Neutral(Move)),
        new("00100101 ss100000 0111010x nnn1dddd", "pext", ExpandPair, Sve2p1OrStreaming, Neutral(Move)),
        new("00100101 ss100000 01111000 00010ddd", "ptrue", AllCounted, Sve2p1OrStreaming, Neutral(Move)),
        new("11000001 ss1mmmm0 100cccnn nn0dddd0", "sel", SelectGroup(2), Sme2, Neutral(Choose)),
        new("11000001 ss1mmm01 100cccnn n00ddd00", "sel", SelectGroup(4), Sme2, Neutral(Choose)),
        new("00100101 ss1mmmmm 01l000nn nnn10ddd", "whilege", CounterWhile(CounterWhileGreaterOrEqual, WhileGreaterOrEqual), Sve2p1OrStreaming, Signed(Move)),
        new("00100101 ss1mmmmm 01l000nn nnn11ddd", "whilegt", CounterWhile(CounterWhileGreater, WhileGreater), Sve2p1OrStreaming, Signed(Move)),
        new("00100101 ss1mmmmm 01l010nn nnn11ddd", "whilehi", CounterWhile(CounterWhileGreater, WhileGreater), Sve2p1OrStreaming, Unsigned(Move)),
        new("00100101 ss1mmmmm 01l010nn nnn10ddd", "whilehs", CounterWhile(CounterWhileGreaterOrEqual, WhileGreaterOrEqual), Sve2p1OrStreaming, Unsigned(Move)),
        new("00100101 ss1mmmmm 01l001nn nnn11ddd", "whilele", CounterWhile(CounterWhileLessOrEqual, WhileLessOrEqual), Sve2p1OrStreaming, Signed(Move)),
        new("00100101 ss1mmmmm 01l011nn nnn10ddd", "whilelo", CounterWhile(CounterWhileLess, WhileLess), Sve2p1OrStreaming, Unsigned(Move)),
        new("00100101 ss1mmmmm 01l011nn nnn11ddd", "whilels", CounterWhile(CounterWhileLessOrEqual, WhileLessOrEqual), Sve2p1OrStreaming, Unsigned(Move)),
        new("00100101 ss1mmmmm 01l001nn nnn10ddd", "whilelt", CounterWhile(CounterWhileLess, WhileLess), Sve2p1OrStreaming, Signed(Move)),
    ];
}
