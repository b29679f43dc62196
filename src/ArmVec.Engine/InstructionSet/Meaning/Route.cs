namespace ArmVec.InstructionSet;

/// <summary>Which source lanes feed computed element i. Lanes are counted on through a group of registers.</summary>
internal enum Route
{
    Same,

    /// <summary>The low half, or the high half for an AdvSIMD "2" form.</summary>
    Half,
    High,
    Bottom,
    Top,

    /// <summary>The lowest of the lanes that overlap the element.</summary>
    Lowest,

    /// <summary>The even lanes for the first register of the destination, and the odd ones for the second.</summary>
    Unzipped,

    /// <summary>The even lane of the element's own pair.</summary>
    PairBottom,

    /// <summary>The odd lane of the element's own pair.</summary>
    PairTop,
    Previous,

    /// <summary>The other half of the element's own 128 bits.</summary>
    SwappedHalves,

    /// <summary>One lane of each 128-bit segment.</summary>
    Indexed,

    /// <summary>One lane of the whole register.</summary>
    Element,

    /// <summary>The 64-bit lane that overlaps the element.</summary>
    Wide,
    Interleaved,
    InterleavedHigh,
    Deinterleaved,
    TransposedEven,
    TransposedOdd,
    Extracted,
    Reversed,
    ReversedIn16,
    ReversedIn32,
    ReversedIn64,

    /// <summary>A run of neighbouring lanes per element.</summary>
    Adjacent,

    /// <summary>Every lane of the element's own segment.</summary>
    Segment,

    /// <summary>The element's own lane of every segment.</summary>
    EachSegment,
    MatrixRow,
    MatrixColumn,
    ComplexPartner,
    ComplexPart,
    ComplexFactor,
    ComplexIndexed,
    ComplexGroup,
    ComplexIndexedGroup,
}

/// <summary>Which destination lanes the computed elements go to, and what becomes of the rest.</summary>
internal enum Placement
{
    All,

    /// <summary>All lanes, or for an AdvSIMD "2" form the high half, keeping the low.</summary>
    Half,

    /// <summary>The even lanes, zeroing the odd.</summary>
    Bottom,

    /// <summary>The even lanes, keeping the odd.</summary>
    Even,

    /// <summary>The odd lanes, keeping the even.</summary>
    Top,

    /// <summary>One lane, keeping the rest.</summary>
    Element,
}

/// <summary>How many lanes of each input one element combines.</summary>
internal enum Terms
{
    One,
    Pair,

    /// <summary>As many source lanes as fit in a destination lane.</summary>
    SizeRatio,
    MatrixRow,

    /// <summary>The lanes of 128 bits.</summary>
    Segment,
    AllLanes,

    /// <summary>One lane for each 128 bits.</summary>
    AllSegments,
}

/// <summary>Which lanes of the predicate that an instruction makes are tested for NZCV.</summary>
internal enum FlagRule
{
    None,

    /// <summary>Those that are active; without a governing predicate, all.</summary>
    ActiveLanes,
    TrueLanes,

    /// <summary>The result is a counter, and all the lanes that it stands for are tested.</summary>
    CountedLanes,
}

/// <summary>One input of an operation.</summary>
/// <param name="Operands">
/// The letters of the operands it reads; two letters join two registers end to end. <see cref="LaneNumber"/>
/// and a decimal number stand for themselves.
/// </param>
/// <param name="Route">Which of their lanes each element reads.</param>
internal readonly record struct Input(string Operands, Route Route = Route.Same)
{
    public const string LaneNumber = "#";

    /// <summary>NZCV, which no text names.</summary>
    public const string Nzcv = "f";

    /// <summary>What is worked out from the whole of each operand, in place of reading a lane.</summary>
    public Derivation Derivation { get; private init; }

    public static Input Derived(Derivation derivation, string operands = "") =>
        new(operands) { Derivation = derivation };

    public static implicit operator Input(string operands) => new(operands);
}

internal static class Routes
{
    /// <summary>Each element reads a lane of its own, and in order.</summary>
    public static bool IsLaneWise(this Route route) =>
        route
            is Route.Same
                or Route.Half
                or Route.High
                or Route.Bottom
                or Route.Top
                or Route.Lowest
                or Route.Interleaved;

    /// <summary>
    /// The source lane for a formula, where i is the element, k the term and n the lanes of one register.
    /// </summary>
    public static string Formula(this Route route, bool upperHalf, int terms, int registers) =>
        route switch
        {
            Route.Same => "i",
            Route.Half => upperHalf ? "i + n/2" : "i",
            Route.High => "i + n/2",
            Route.Bottom => "2i",
            Route.Top => "2i+1",
            Route.Lowest => "lowest in i",
            Route.Unzipped => "2*(i%n) + i/n",
            Route.PairBottom => "i - i%2",
            Route.PairTop => "i - i%2 + 1",
            Route.Previous => "i - 1",
            Route.SwappedHalves => "i, with its halves swapped",
            Route.Indexed => terms > 1 ? $"segment + {terms}*index + k" : "segment + index",
            Route.Element => "index",
            Route.Wide => "overlapping i",
            Route.Interleaved => $"i/{registers} of register i%{registers}",
            Route.InterleavedHigh => "(n+i)/2 of register i%2",
            Route.Deinterleaved => $"{registers}*(i%n) + i/n",
            Route.TransposedEven => terms > 1 ? "i - i%2 + k of register i%2" : "i - i%2 of register i%2",
            Route.TransposedOdd => "i - i%2 + 1 of register i%2",
            Route.Extracted => "i + imm",
            Route.Reversed => "n-1-i",
            Route.ReversedIn16 => "i mirrored in 16 bits",
            Route.ReversedIn32 => "i mirrored in 32 bits",
            Route.ReversedIn64 => "i mirrored in 64 bits",
            Route.Adjacent => terms > 1 ? $"{terms}i + k" : "k",
            Route.Segment => "segment + k",
            Route.EachSegment => "i of segment k",
            Route.MatrixRow => "row i/2, k",
            Route.MatrixColumn => "row i%2, k",
            Route.ComplexPartner => "i XOR 1",
            Route.ComplexPart => "i - i%2 + turn",
            Route.ComplexFactor => "i XOR turn",
            Route.ComplexIndexed => "segment + 2*index + (i%2 XOR turn)",
            Route.ComplexGroup => "4i + (k XOR turn)",
            Route.ComplexIndexedGroup => "segment + 4*index + (k XOR turn)",
        };
}
