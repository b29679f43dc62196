using ArmVec.Registers;
using static ArmVec.InstructionSet.FloatArithmetic;
using static ArmVec.InstructionSet.FloatOperation;
using static ArmVec.InstructionSet.FloatParts;
using static ArmVec.InstructionSet.Requirement;

namespace ArmVec.InstructionSet;

/// <summary>Floating point in SVE and SME2. A conversion has the size of the wider of its two lanes.</summary>
internal static class SveFloatRows
{
    private const string Sizes = "hsd";

    private static readonly Shape Same = SveShapes.Same.Only(Sizes);
    private static readonly Shape Predicated = SveShapes.Predicated.Only(Sizes);
    private static readonly Shape Reversed = SveShapes.Reversed.Only(Sizes);
    private static readonly Shape Unary = SveShapes.Unary.Only(Sizes);
    private static readonly Shape PlainUnary = new("Zd.T, Zn.T", SizeCode.Size, Sizes, "", "n");
    private static readonly Shape ThreeSources = SveShapes.ThreeSources.Only(Sizes);
    private static readonly Shape OntoMultiplicand = SveShapes.OntoMultiplicand.Only(Sizes);
    private static readonly Shape Pairwise = SveReductionShapes.Pairwise.Only(Sizes);
    private static readonly Shape Across = SveReductionShapes.Across.Only(Sizes);
    private static readonly Shape AcrossSegments = SveReductionShapes.AcrossSegments.Only(Sizes);
    private static readonly Shape Comparing = SveCompareShapes.Compare with { Sizes = Sizes, Flags = FlagRule.None };
    private static readonly Shape WithZero = Comparing.Reading("n", "z") with
    {
        Syntax = "Pd.T, Pg/z, Zn.T, #floatzero",
        Note = Phrase.RunOn("with zero, into a predicate"),
    };
    private static readonly Shape Constant = new(
        "Zd.T, #float",
        SizeCode.Size,
        Sizes,
        Phrase.RunOn("of a floating-point immediate"),
        "i"
    )
    {
        MovesFloats = true,
        ShowsFloats = true,
    };
    private static readonly FloatArithmetic Changing = Float(FloatOperation.Convert) with
    {
        IgnoresAlternativeHalf = true,
    };
    private static readonly Arithmetic Move = Arithmetic.Neutral(Operation.Move);

    public static Row[] Create() =>
        [
            .. OfTwo(),
            .. OfThree(),
            .. OfOne(),
            .. Comparisons(),
            .. Reducing(),
            .. Conversions(),
            .. Integers(0),
            .. Integers(1),
            .. Widening(),
            .. Groups(2),
            .. Groups(4),
        ];

    // csharpier-ignore
    private static Row[] OfTwo() =>
    [
        new("01100101 ss0mmmmm 000000nn nnnddddd", "fadd", Same, Sve, Float(Add)),
        new("01100101 ss0mmmmm 000001nn nnnddddd", "fsub", Same, Sve, Float(Subtract)),
        new("01100101 ss0mmmmm 000010nn nnnddddd", "fmul", Same, Sve, Float(Multiply)),
        new("01100101 ss0mmmmm 000011nn nnnddddd", "ftsmul", Same, SveOnly, Float(TrigonometricStart)),
        new("01100101 ss0mmmmm 000110nn nnnddddd", "frecps", Same, Sve, Float(ReciprocalStep)),
        new("01100101 ss0mmmmm 000111nn nnnddddd", "frsqrts", Same, Sve, Float(RootStep)),
        new("00000100 ss1mmmmm 101100nn nnnddddd", "ftssel", Same, SveOnly, Float(TrigonometricSelect)),
        new("01100101 ss010iii 100000mm mmmddddd", "ftmad", Same.Reading("d", "m", "i") with { Syntax = "Zd.T, Zd.T, Zm.T, #unsigned" }, SveOnly, Float(TrigonometricStep)),
        new("01100100 ss1ssmmm 001000nn nnnddddd", "fmul", SveMultiplyShapes.Indexed, Sve, Float(Multiply)),

        new("01100101 ss000000 100gggmm mmmddddd", "fadd", Predicated, Sve, Float(Add)),
        new("01100101 ss000001 100gggmm mmmddddd", "fsub", Predicated, Sve, Float(Subtract)),
        new("01100101 ss000010 100gggmm mmmddddd", "fmul", Predicated, Sve, Float(Multiply)),
        new("01100101 ss000011 100gggmm mmmddddd", "fsubr", Reversed, Sve, Float(Subtract)),
        new("01100101 ss000100 100gggmm mmmddddd", "fmaxnm", Predicated, Sve, Float(MaximumNumber)),
        new("01100101 ss000101 100gggmm mmmddddd", "fminnm", Predicated, Sve, Float(MinimumNumber)),
        new("01100101 ss000110 100gggmm mmmddddd", "fmax", Predicated, Sve, Float(Maximum)),
        new("01100101 ss000111 100gggmm mmmddddd", "fmin", Predicated, Sve, Float(Minimum)),
        new("01100101 ss001000 100gggmm mmmddddd", "fabd", Predicated, Sve, Float(AbsoluteDifference)),
        new("01100101 ss001001 100gggmm mmmddddd", "fscale", Predicated, Sve, Float(Scale).Signed()),
        new("01100101 ss001010 100gggmm mmmddddd", "fmulx", Predicated, Sve, Float(MultiplyExtended)),
        new("01100101 ss001100 100gggmm mmmddddd", "fdivr", Reversed, Sve, Float(Divide)),
        new("01100101 ss001101 100gggmm mmmddddd", "fdiv", Predicated, Sve, Float(Divide)),
        new("01100100 ss00000r 100gggmm mmmddddd", "fcadd", SveMultiplyShapes.ComplexAdd with { Syntax = "Zd.T, Pg/m, Zd.T, Zm.T, #oddquarters:r", Sizes = Sizes }, Sve, Float(Add)),

        new("01100101 ss011000 100ggg00 00iddddd", "fadd", WithImmediate("halforone"), Sve, Float(Add)),
        new("01100101 ss011001 100ggg00 00iddddd", "fsub", WithImmediate("halforone"), Sve, Float(Subtract)),
        new("01100101 ss011010 100ggg00 00iddddd", "fmul", WithImmediate("halfortwo"), Sve, Float(Multiply)),
        new("01100101 ss011011 100ggg00 00iddddd", "fsubr", WithImmediate("halforone").Reading("i", "d"), Sve, Float(Subtract)),
        new("01100101 ss011100 100ggg00 00iddddd", "fmaxnm", WithImmediate("zeroorone"), Sve, Float(MaximumNumber)),
        new("01100101 ss011101 100ggg00 00iddddd", "fminnm", WithImmediate("zeroorone"), Sve, Float(MinimumNumber)),
        new("01100101 ss011110 100ggg00 00iddddd", "fmax", WithImmediate("zeroorone"), Sve, Float(Maximum)),
        new("01100101 ss011111 100ggg00 00iddddd", "fmin", WithImmediate("zeroorone"), Sve, Float(Minimum)),
    ];

    // csharpier-ignore
    private static Row[] OfThree() =>
    [
        new("01100101 ss1mmmmm 000gggnn nnnddddd", "fmla", ThreeSources, Sve, Fused),
        new("01100101 ss1mmmmm 001gggnn nnnddddd", "fmls", ThreeSources, Sve, Fused.Subtracted()),
        new("01100101 ss1mmmmm 010gggnn nnnddddd", "fnmla", ThreeSources, Sve, Fused.Subtracted().FromNegated()),
        new("01100101 ss1mmmmm 011gggnn nnnddddd", "fnmls", ThreeSources, Sve, Fused.FromNegated()),
        new("01100101 ss1aaaaa 100gggmm mmmddddd", "fmad", OntoMultiplicand, Sve, Fused),
        new("01100101 ss1aaaaa 101gggmm mmmddddd", "fmsb", OntoMultiplicand, Sve, Fused.Subtracted()),
        new("01100101 ss1aaaaa 110gggmm mmmddddd", "fnmad", OntoMultiplicand, Sve, Fused.Subtracted().FromNegated()),
        new("01100101 ss1aaaaa 111gggmm mmmddddd", "fnmsb", OntoMultiplicand, Sve, Fused.FromNegated()),
        new("01100100 ss1ssmmm 000000nn nnnddddd", "fmla", SveMultiplyShapes.Indexed, Sve, Fused),
        new("01100100 ss1ssmmm 000001nn nnnddddd", "fmls", SveMultiplyShapes.Indexed, Sve, Fused.Subtracted()),
        new("01100100 ss0mmmmm 0rrgggnn nnnddddd", "fcmla", SveMultiplyShapes.ComplexMultiply with { Syntax = "Zd.T, Pg/m, Zn.T, Zm.T, #quarters:r", Sizes = Sizes }, Sve, Fused),
        new("01100100 ss1ssmmm 0001rrnn nnnddddd", "fcmla", SveMultiplyShapes.ComplexIndexed, Sve, Fused),
        new("01100100 ss1mmmmm 001001nn nnnddddd", "fclamp", SveShapes.Between.Reading("n", "d", "m").Only(Sizes), Sve2p1, Float(Clamp)),
    ];

    // csharpier-ignore
    private static Row[] OfOne() =>
    [
        new("00000100 ss011100 101gggnn nnnddddd", "fabs", Unary, Sve, Float(Absolute)),
        new("00000100 ss011101 101gggnn nnnddddd", "fneg", Unary, Sve, Float(Negate)),
        .. "npmza xi".Index().Where(mode => mode.Item != ' ').Select(mode => new Row($"01100101 ss000{mode.Index:b3} 101gggnn nnnddddd", $"frint{mode.Item}", Unary, Sve, ToWhole(mode.Item))),
        new("01100101 ss001100 101gggnn nnnddddd", "frecpx", Unary, Sve, Float(ReciprocalExponent)),
        new("01100101 ss001101 101gggnn nnnddddd", "fsqrt", Unary, Sve, Float(SquareRoot)),
        new("01100101 00011ss0 101gggnn nnnddddd", "flogb", Unary, Sve2, Float(Logarithm).Signed()),
        new("01100101 ss001110 001100nn nnnddddd", "frecpe", PlainUnary, Sve, Float(ReciprocalEstimate)),
        new("01100101 ss001111 001100nn nnnddddd", "frsqrte", PlainUnary, Sve, Float(RootEstimate)),
        new("00000100 ss100000 101110nn nnnddddd", "fexpa", PlainUnary, SveOnly, Float(Exponential)),
        new Row("00100101 ss111001 110iiiii iiiddddd", "fdup", Constant, Sve, Move).PrintedAs("fmov").WithTimingPromise(),
        new Row("00000101 ss01gggg 110iiiii iiiddddd", "fcpy", Constant with { Syntax = "Zd.T, Pg/m, #float" }, Sve, Move).PrintedAs("fmov").WithTimingPromise(),
    ];

    // csharpier-ignore
    private static Row[] Comparisons() =>
    [
        new Row("01100101 ss0mmmmm 010gggnn nnn0dddd", "fcmge", Comparing, Sve, Float(GreaterOrEqual)).AlsoWritten("fcmle", "Pd.T, Pg/z, Zm.T, Zn.T"),
        new Row("01100101 ss0mmmmm 010gggnn nnn1dddd", "fcmgt", Comparing, Sve, Float(Greater)).AlsoWritten("fcmlt", "Pd.T, Pg/z, Zm.T, Zn.T"),
        new("01100101 ss0mmmmm 011gggnn nnn0dddd", "fcmeq", Comparing, Sve, Float(Equal)),
        new("01100101 ss0mmmmm 011gggnn nnn1dddd", "fcmne", Comparing, Sve, Float(NotEqual)),
        new("01100101 ss0mmmmm 110gggnn nnn0dddd", "fcmuo", Comparing, Sve, Float(Unordered)),
        new Row("01100101 ss0mmmmm 110gggnn nnn1dddd", "facge", Comparing, Sve, Float(GreaterOrEqual).OfAbsolutes()).AlsoWritten("facle", "Pd.T, Pg/z, Zm.T, Zn.T"),
        new Row("01100101 ss0mmmmm 111gggnn nnn1dddd", "facgt", Comparing, Sve, Float(Greater).OfAbsolutes()).AlsoWritten("faclt", "Pd.T, Pg/z, Zm.T, Zn.T"),
        new("01100101 ss010000 001gggnn nnn0dddd", "fcmge", WithZero, Sve, Float(GreaterOrEqual)),
        new("01100101 ss010000 001gggnn nnn1dddd", "fcmgt", WithZero, Sve, Float(Greater)),
        new("01100101 ss010001 001gggnn nnn0dddd", "fcmlt", WithZero.Reading("z", "n"), Sve, Float(Greater)),
        new("01100101 ss010001 001gggnn nnn1dddd", "fcmle", WithZero.Reading("z", "n"), Sve, Float(GreaterOrEqual)),
        new("01100101 ss010010 001gggnn nnn0dddd", "fcmeq", WithZero, Sve, Float(Equal)),
        new("01100101 ss010011 001gggnn nnn0dddd", "fcmne", WithZero, Sve, Float(NotEqual)),
    ];

    // csharpier-ignore
    private static Row[] Reducing() =>
    [
        .. Reductions("000", "fadd", Add),
        .. Reductions("100", "fmaxnm", MaximumNumber),
        .. Reductions("101", "fminnm", MinimumNumber),
        .. Reductions("110", "fmax", Maximum),
        .. Reductions("111", "fmin", Minimum),
        new("01100101 ss011000 001gggmm mmmddddd", "fadda", Across.Reading(new Input("m", Route.Adjacent)) with { Syntax = "Sd.T, Pg, Sd.T, Zm.T" }, SveOnly, Float(SumInOrder)),
    ];

    // csharpier-ignore
    private static Row[] Reductions(string opcode, string stem, FloatOperation operation) =>
    [
        new($"01100100 ss010{opcode} 100gggmm mmmddddd", $"{stem}p", Pairwise, Sve2, Float(operation)),
        new($"01100101 ss000{opcode} 001gggnn nnnddddd", $"{stem}v", Across, Sve, Float(operation)),
        new($"01100100 ss010{opcode} 101gggnn nnnddddd", $"{stem}qv", AcrossSegments, Quadwords, Float(operation)),
    ];

    // csharpier-ignore
    private static Row[] Conversions() =>
    [
        new("01100101 10001000 101gggnn nnnddddd", "fcvt", Between("hs"), Sve, Changing),
        new("01100101 10001001 101gggnn nnnddddd", "fcvt", Between("sh"), Sve, Changing),
        new("01100101 11001000 101gggnn nnnddddd", "fcvt", Between("hd"), Sve, Changing),
        new("01100101 11001001 101gggnn nnnddddd", "fcvt", Between("dh"), Sve, Changing),
        new("01100101 11001010 101gggnn nnnddddd", "fcvt", Between("sd"), Sve, Changing),
        new("01100101 11001011 101gggnn nnnddddd", "fcvt", Between("ds"), Sve, Changing),
        new("01100101 00001010 101gggnn nnnddddd", "fcvtx", Between("sd"), Sve2, Changing.Rounded(FloatRounding.ToOdd)),
        new("01100101 10001010 101gggnn nnnddddd", "bfcvt", Between("hs"), SveBf16, Changing.OfBFloats()),
        new("01100100 10001000 101gggnn nnnddddd", "fcvtnt", IntoOddLanes("s"), Sve2, Changing),
        new("01100100 11001010 101gggnn nnnddddd", "fcvtnt", IntoOddLanes("d"), Sve2, Changing),
        new("01100100 00001010 101gggnn nnnddddd", "fcvtxnt", IntoOddLanes("d"), Sve2, Changing.Rounded(FloatRounding.ToOdd)),
        new("01100100 10001010 101gggnn nnnddddd", "bfcvtnt", IntoOddLanes("s"), SveBf16, Changing.OfBFloats()),
        new("01100100 10001001 101gggnn nnnddddd", "fcvtlt", FromOddLanes("s"), Sve2, Changing),
        new("01100100 11001011 101gggnn nnnddddd", "fcvtlt", FromOddLanes("d"), Sve2, Changing),

        new("11000001 00100000 111000nn nn0ddddd", "fcvt", MultiVectorShapes.Narrow2, Sme2, Changing),
        new("11000001 00100000 111000nn nn1ddddd", "fcvtn", MultiVectorShapes.Interleaving2(MultiVectorShapes.Narrow2), Sme2, Changing),
        new("11000001 01100000 111000nn nn0ddddd", "bfcvt", MultiVectorShapes.Narrow2, Sme2, Changing.OfBFloats()),
        new("11000001 01100000 111000nn nn1ddddd", "bfcvtn", MultiVectorShapes.Interleaving2(MultiVectorShapes.Narrow2), Sme2, Changing.OfBFloats()),
        new("11000001 10100000 111000nn nnndddd0", "fcvt", IntoTwo(Route.Same), SmeF16, Changing),
        new("11000001 10100000 111000nn nnndddd1", "fcvtl", IntoTwo(Route.Unzipped), SmeF16, Changing),
    ];

    /// <summary>To and from integers, which have no sign if U is set.</summary>
    private static IEnumerable<Row> Integers(int u)
    {
        // The sizes of the integer and of the float, then the bits that give them in each direction.
        (string Sizes, string ToInteger, string FromInteger)[] pairs =
        [
            ("hh", "0101101", "0101001"),
            ("sh", "0101110", "0101010"),
            ("dh", "0101111", "0101011"),
            ("ss", "1001110", "1001010"),
            ("sd", "1101100", "1101000"),
            ("ds", "1101110", "1101010"),
            ("dd", "1101111", "1101011"),
        ];
        foreach (var (sizes, to, from) in pairs)
        {
            var toShape = Between(sizes);
            var fromShape = Between($"{sizes[1]}{sizes[0]}");
            yield return new(
                $"01100101 {to}{u} 101gggnn nnnddddd",
                $"fcvtz{"su"[u]}",
                toShape.Reading(toShape.Inputs[0], "0"),
                Sve,
                ToInt('z', u == 0)
            );
            yield return new(
                $"01100101 {from}{u} 101gggnn nnnddddd",
                $"{"su"[u]}cvtf",
                fromShape.Reading(fromShape.Inputs[0], "0"),
                Sve,
                Float(FromInteger).Signed(u == 0)
            );
        }
    }

    // csharpier-ignore
    private static Row[] Widening() =>
    [
        .. Products("0", "0", "fmlal", Sve2, Fused),
        .. Products("0", "1", "fmlsl", Sve2, Fused.Subtracted()),
        .. Products("1", "0", "bfmlal", SveBf16, Fused.OfBFloats()),
        .. Products("1", "1", "bfmlsl", Sve2p1, Fused.Subtracted().OfBFloats()),
        new("01100100 001mmmmm 100000nn nnnddddd", "fdot", SveMultiplyShapes.TwoWayDot, Sve2p1, Float(DotProduct)),
        new("01100100 001xxmmm 010000nn nnnddddd", "fdot", SveMultiplyShapes.TwoWayDotIndexed, Sve2p1, Float(DotProduct)),
        new("01100100 011mmmmm 100000nn nnnddddd", "bfdot", SveMultiplyShapes.TwoWayDot, SveBf16, Float(BFloatDotProduct).OfBFloats()),
        new("01100100 011xxmmm 010000nn nnnddddd", "bfdot", SveMultiplyShapes.TwoWayDotIndexed, SveBf16, Float(BFloatDotProduct).OfBFloats()),
        new("01100100 011mmmmm 111001nn nnnddddd", "bfmmla", SveMultiplyShapes.Matrix with { Syntax = "Zd.T, Zn.N, Zm.N", Note = Phrase.RunOn("as a 2x4 by 4x2 matrix multiply") }, SveBf16Matrix, Float(BFloatDotProduct).OfBFloats()),
    ];

    // csharpier-ignore
    private static Row[] Products(string brain, string subtracts, string stem, Requirement requirement, Arithmetic arithmetic) =>
    [
        new($"01100100 1{brain}1mmmmm 10{subtracts}000nn nnnddddd", $"{stem}b", OfSingles(SveWidthShapes.LongBottom), requirement, arithmetic),
        new($"01100100 1{brain}1mmmmm 10{subtracts}001nn nnnddddd", $"{stem}t", OfSingles(SveWidthShapes.LongTop), requirement, arithmetic),
        new($"01100100 1{brain}1xxmmm 01{subtracts}0x0nn nnnddddd", $"{stem}b", OfSingles(SveMultiplyShapes.LongIndexedBottom), requirement, arithmetic),
        new($"01100100 1{brain}1xxmmm 01{subtracts}0x1nn nnnddddd", $"{stem}t", OfSingles(SveMultiplyShapes.LongIndexedTop), requirement, arithmetic),
    ];

    // csharpier-ignore
    private static IEnumerable<Row> Groups(int count)
    {
        bool isFour = count == 4;
        int four = isFour ? 1 : 0;
        string Field(char letter) => isFour ? $"{letter}{letter}{letter}0" : new(letter, 4);
        (string Mnemonic, string Bits, FloatOperation Operation)[] extremes = [("fmax", "00", Maximum), ("fmin", "01", Minimum), ("fmaxnm", "10", MaximumNumber), ("fminnm", "11", MinimumNumber)];
        foreach (var (mnemonic, bits, operation) in extremes)
        {
            string end = $"00{bits[0]}{Field('d')}{bits[1]}";
            yield return new($"11000001 ss10mmmm 1010{four}001 {end}", mnemonic, MultiVectorShapes.GroupByOne(count).Only(Sizes), Sme2, Float(operation));
            yield return new($"11000001 ss1{Field('m')}0 1011{four}001 {end}", mnemonic, MultiVectorShapes.GroupByGroup(count).Only(Sizes), Sme2, Float(operation));
        }

        yield return new($"11000001 ss1mmmmm 1100{four}0nn nnn{Field('d')}0", "fclamp", MultiVectorShapes.GroupBetween(count).Reading("n", "d", "m").Only(Sizes), Sme2, Float(Clamp));
        var each = new Shape($"Zd.T*{count}, Zn.T*{count}", SizeCode.Fixed, "s", Phrase.RunOn($"of {count} vectors"), "n");
        for (int u = 0; u < 2; u++)
        {
            yield return new($"11000001 001{four}0001 111000{Field('n')}{u}{Field('d')}0", $"fcvtz{"su"[u]}", each.Reading("n", "0"), Sme2, ToInt('z', u == 0));
            yield return new($"11000001 001{four}0010 111000{Field('n')}{u}{Field('d')}0", $"{"su"[u]}cvtf", each.Reading("n", "0"), Sme2, Float(FromInteger).Signed(u == 0));
        }

        foreach (var (opcode, letter) in "npm a".Index().Where(mode => mode.Item != ' '))
        {
            yield return new($"11000001 101{four}1{opcode:b3} 111000{Field('n')}0{Field('d')}0", $"frint{letter}", each, Sme2, ToWhole(letter));
        }
    }

    private static Shape WithImmediate(string kind) =>
        Predicated.Reading("d", "i") with
        {
            Syntax = $"Zd.T, Pg/m, Zd.T, #{kind}",
            Note = Phrase.RunOn("with an immediate, predicated"),
        };

    private static Shape OfSingles(Shape shape) => shape with { SizeCode = SizeCode.Fixed, Sizes = "s" };

    /// <summary>
    /// The narrower of the two lies at the bottom of a lane of the wider, and a result is extended to fill that.
    /// </summary>
    private static Shape Between(string sizes)
    {
        char wider = sizes.MaxBy(LaneSize.Of);
        string filling = sizes[0] == wider ? "" : $":{wider}";
        return new(
            $"Zd.{sizes[0]}{filling}, Pg/m, Zn.{sizes[1]}",
            SizeCode.Fixed,
            $"{wider}",
            "predicated",
            new Input("n", Route.Lowest)
        );
    }

    private static Shape IntoOddLanes(string size) =>
        new("Zd.N, Pg/m, Zn.T", SizeCode.Fixed, size, "narrowing into the odd lanes, predicated", "n")
        {
            Placement = Placement.Top,
            Narrows = true,
            Prefix = PrefixKind.None,
        };

    private static Shape FromOddLanes(string size) =>
        new("Zd.T, Pg/m, Zn.N", SizeCode.Fixed, size, "widening the odd lanes, predicated", new Input("n", Route.Top))
        {
            Prefix = PrefixKind.None,
        };

    private static Shape IntoTwo(Route route) => OfSingles(MultiVectorShapes.Unpack2).Reading(new Input("n", route));
}
