using ArmVec.Registers;
using static ArmVec.InstructionSet.AdvSimdShapes;
using static ArmVec.InstructionSet.FloatArithmetic;
using static ArmVec.InstructionSet.FloatOperation;
using static ArmVec.InstructionSet.FloatParts;
using static ArmVec.InstructionSet.Requirement;

namespace ArmVec.InstructionSet;

/// <summary>
/// Floating point in AdvSIMD. Most instructions are told apart by a few bits within one pattern: U, the upper bit of
/// the size, and an opcode. Each then has a row for halves and one for wider lanes, and perhaps the same for scalars.
/// </summary>
internal static class AdvSimdFloatRows
{
    private static readonly Shape WithFloatZero = WithZero.Reading("n", "z") with { Syntax = "Vd.T, Vn.T, #floatzero" };
    private static readonly Shape ZeroFirst = WithFloatZero.Reading("z", "n");
    private static readonly Shape Converting = Unary.Reading("n", "0");
    private static readonly Shape OnePair = new(
        "Sd.T, Vn.T@",
        SizeCode.Fixed,
        "s",
        Phrase.RunOn("of a pair"),
        new Input("n", Route.Adjacent)
    )
    {
        Terms = Terms.Pair,
    };
    private static readonly Shape Lengthening = LongShift.Reading(new Input("n", Route.Half)) with
    {
        Syntax = "Vd.W!, Vn.T",
        SizeCode = new("sz:1", null, "0", "1", null),
        Sizes = "hs",
    };
    private static readonly Shape Narrowing = Narrow with { SizeCode = Lengthening.SizeCode, Sizes = "hs" };
    private static readonly Shape ComplexAdd = SveMultiplyShapes.ComplexAdd.Reading(
        "n",
        new("m", Route.ComplexPartner)
    ) with
    {
        Syntax = "Vd.T, Vn.T, Vm.T, #oddquarters:r",
    };
    private static readonly Shape ComplexMultiply = SveMultiplyShapes.ComplexMultiply with
    {
        Syntax = "Vd.T, Vn.T, Vm.T, #quarters:r",
    };
    private static readonly Shape Constant = new(
        "Vd.T, #float",
        SizeCode.Fixed,
        "s",
        Phrase.RunOn("of a floating-point immediate"),
        "i"
    )
    {
        MovesFloats = true,
    };
    private static readonly Arithmetic Move = Arithmetic.Neutral(Operation.Move);

    public static Row[] Create() =>
        [
            .. OfTwo(),
            .. OfOne(),
            .. Conversions(0),
            .. Conversions(1),
            .. ByElement(),
            .. Reducing(),
            .. Widening(),
            .. Others(),
        ];

    // csharpier-ignore
    private static Row[] OfTwo() =>
    [
        .. Binary("00 000", "fmaxnm", Same, Float(MaximumNumber)),
        .. Binary("01 000", "fminnm", Same, Float(MinimumNumber)),
        .. Binary("10 000", "fmaxnmp", Pairwise, Float(MaximumNumber)),
        .. Binary("11 000", "fminnmp", Pairwise, Float(MinimumNumber)),
        .. Binary("00 001", "fmla", Same, Fused),
        .. Binary("01 001", "fmls", Same, Fused.Subtracted()),
        .. Binary("00 010", "fadd", Same, Float(Add)),
        .. Binary("01 010", "fsub", Same, Float(Subtract)),
        .. Binary("10 010", "faddp", Pairwise, Float(Add)),
        .. Binary("11 010", "fabd", Same, Float(AbsoluteDifference), scalar: AdvSimd),
        .. Binary("00 011", "fmulx", Same, Float(MultiplyExtended), scalar: FloatingPoint),
        .. Binary("10 011", "fmul", Same, Float(Multiply)),
        .. Binary("00 100", "fcmeq", Same, Float(Equal), scalar: AdvSimd),
        .. Binary("10 100", "fcmge", Same, Float(GreaterOrEqual), scalar: AdvSimd),
        .. Binary("11 100", "fcmgt", Same, Float(Greater), scalar: AdvSimd),
        .. Binary("10 101", "facge", Same, Float(GreaterOrEqual).OfAbsolutes(), scalar: AdvSimd),
        .. Binary("11 101", "facgt", Same, Float(Greater).OfAbsolutes(), scalar: AdvSimd),
        .. Binary("00 110", "fmax", Same, Float(Maximum)),
        .. Binary("01 110", "fmin", Same, Float(Minimum)),
        .. Binary("10 110", "fmaxp", Pairwise, Float(Maximum)),
        .. Binary("11 110", "fminp", Pairwise, Float(Minimum)),
        .. Binary("00 111", "frecps", Same, Float(ReciprocalStep), scalar: FloatingPoint),
        .. Binary("01 111", "frsqrts", Same, Float(RootStep), scalar: FloatingPoint),
        .. Binary("10 111", "fdiv", Same, Float(Divide)),
    ];

    // csharpier-ignore
    private static Row[] OfOne() =>
    [
        .. Misc("01 01100", "fcmgt", WithFloatZero, Float(Greater), scalar: AdvSimd),
        .. Misc("11 01100", "fcmge", WithFloatZero, Float(GreaterOrEqual), scalar: AdvSimd),
        .. Misc("01 01101", "fcmeq", WithFloatZero, Float(Equal), scalar: AdvSimd),
        .. Misc("11 01101", "fcmle", ZeroFirst, Float(GreaterOrEqual), scalar: AdvSimd),
        .. Misc("01 01110", "fcmlt", ZeroFirst, Float(Greater), scalar: AdvSimd),
        .. Misc("01 01111", "fabs", Unary, Float(Absolute)),
        .. Misc("11 01111", "fneg", Unary, Float(Negate)),
        .. Misc("00 11000", "frintn", Unary, ToWhole('n')),
        .. Misc("01 11000", "frintp", Unary, ToWhole('p')),
        .. Misc("10 11000", "frinta", Unary, ToWhole('a')),
        .. Misc("00 11001", "frintm", Unary, ToWhole('m')),
        .. Misc("01 11001", "frintz", Unary, ToWhole('z')),
        .. Misc("10 11001", "frintx", Unary, ToWhole('x')),
        .. Misc("11 11001", "frinti", Unary, ToWhole('i')),
        .. Misc("01 11101", "frecpe", Unary, Float(ReciprocalEstimate), scalar: FloatingPoint),
        .. Misc("11 11101", "frsqrte", Unary, Float(RootEstimate), scalar: FloatingPoint),
        .. Misc("11 11111", "fsqrt", Unary, Float(SquareRoot)),
        OfWider("01011110 1s100001 111110nn nnnddddd", "frecpx", ScalarUnary, FloatingPoint, Float(ReciprocalExponent)),
        OfHalves("01011110 11111001 111110nn nnnddddd", "frecpx", ScalarUnary, FloatingPoint, Float(ReciprocalExponent)),
        OfWider("0q001110 0s100001 111010nn nnnddddd", "frint32z", Unary, Frintts, ToWholeWithin(32, 'z')),
        OfWider("0q101110 0s100001 111010nn nnnddddd", "frint32x", Unary, Frintts, ToWholeWithin(32, 'x')),
        OfWider("0q001110 0s100001 111110nn nnnddddd", "frint64z", Unary, Frintts, ToWholeWithin(64, 'z')),
        OfWider("0q101110 0s100001 111110nn nnnddddd", "frint64x", Unary, Frintts, ToWholeWithin(64, 'x')),
    ];

    /// <summary>To and from integers, which have no sign if U is set.</summary>
    // csharpier-ignore
    private static Row[] Conversions(int u) =>
    [
        .. Misc($"{u}0 11010", $"fcvtn{"su"[u]}", Converting, ToInt('n', u == 0), scalar: AdvSimd),
        .. Misc($"{u}1 11010", $"fcvtp{"su"[u]}", Converting, ToInt('p', u == 0), scalar: AdvSimd),
        .. Misc($"{u}0 11011", $"fcvtm{"su"[u]}", Converting, ToInt('m', u == 0), scalar: AdvSimd),
        .. Misc($"{u}1 11011", $"fcvtz{"su"[u]}", Converting, ToInt('z', u == 0), scalar: AdvSimd),
        .. Misc($"{u}0 11100", $"fcvta{"su"[u]}", Converting, ToInt('a', u == 0), scalar: AdvSimd),
        .. Misc($"{u}0 11101", $"{"su"[u]}cvtf", Converting, Float(FromInteger).Signed(u == 0), scalar: AdvSimd),
        .. FixedPoint($"{u}01111 0ssssiii 111111nn nnnddddd", $"fcvtz{"su"[u]}", ToInt('z', u == 0)),
        .. FixedPoint($"{u}01111 0ssssiii 111001nn nnnddddd", $"{"su"[u]}cvtf", Float(FromInteger).Signed(u == 0)),
    ];

    // csharpier-ignore
    private static Row[] ByElement() =>
    [
        .. WithElement('0', "0001", "fmla", Fused),
        .. WithElement('0', "0101", "fmls", Fused.Subtracted()),
        .. WithElement('0', "1001", "fmul", Float(Multiply)),
        .. WithElement('1', "1001", "fmulx", Float(MultiplyExtended)),
    ];

    // csharpier-ignore
    private static Row[] Reducing() =>
    [
        .. OfPair('0', "01100", "fmaxnmp", Float(MaximumNumber)),
        .. OfPair('1', "01100", "fminnmp", Float(MinimumNumber)),
        .. OfPair('0', "01101", "faddp", Float(Add)),
        .. OfPair('0', "01111", "fmaxp", Float(Maximum)),
        .. OfPair('1', "01111", "fminp", Float(Minimum)),
        .. OfAll('0', "01100", "fmaxnmv", Float(MaximumNumber)),
        .. OfAll('1', "01100", "fminnmv", Float(MinimumNumber)),
        .. OfAll('0', "01111", "fmaxv", Float(Maximum)),
        .. OfAll('1', "01111", "fminv", Float(Minimum)),
    ];

    // csharpier-ignore
    private static Row[] Widening() =>
    [
        new("0q001110 001mmmmm 111011nn nnnddddd", "fmlal", OfLowerHalves("Vm.N~", Route.Same), Fhm, Fused),
        new("0q001110 101mmmmm 111011nn nnnddddd", "fmlsl", OfLowerHalves("Vm.N~", Route.Same), Fhm, Fused.Subtracted()),
        new("0q101110 001mmmmm 110011nn nnnddddd", "fmlal2", OfUpperHalves("Vm.N^", Route.High), Fhm, Fused),
        new("0q101110 101mmmmm 110011nn nnnddddd", "fmlsl2", OfUpperHalves("Vm.N^", Route.High), Fhm, Fused.Subtracted()),
        new("0q001111 10xxmmmm 0000X0nn nnnddddd", "fmlal", OfLowerHalves("Vm.N[x]", Route.Element), Fhm, Fused),
        new("0q001111 10xxmmmm 0100X0nn nnnddddd", "fmlsl", OfLowerHalves("Vm.N[x]", Route.Element), Fhm, Fused.Subtracted()),
        new("0q101111 10xxmmmm 1000X0nn nnnddddd", "fmlal2", OfUpperHalves("Vm.N[x]", Route.Element), Fhm, Fused),
        new("0q101111 10xxmmmm 1100X0nn nnnddddd", "fmlsl2", OfUpperHalves("Vm.N[x]", Route.Element), Fhm, Fused.Subtracted()),

        new("00101110 110mmmmm 111111nn nnnddddd", "bfmlalb", OfEveryOther(Route.Bottom, "even"), Bf16, Fused.OfBFloats()),
        new("01101110 110mmmmm 111111nn nnnddddd", "bfmlalt", OfEveryOther(Route.Top, "odd"), Bf16, Fused.OfBFloats()),
        new("00001111 11xxmmmm 1111X0nn nnnddddd", "bfmlalb", ByOne(OfEveryOther(Route.Bottom, "even")), Bf16, Fused.OfBFloats()),
        new("01001111 11xxmmmm 1111X0nn nnnddddd", "bfmlalt", ByOne(OfEveryOther(Route.Top, "odd")), Bf16, Fused.OfBFloats()),
        new("0q101110 010mmmmm 111111nn nnnddddd", "bfdot", MixedDot with { Syntax = "Vd.T, Vn.N, Vm.N", Note = Phrase.RunOn("of two lanes") }, Bf16, Float(BFloatDotProduct).OfBFloats()),
        new("0q001111 01xmmmmm 1111X0nn nnnddddd", "bfdot", MixedDotIndexed with { Syntax = "Vd.T, Vn.N, Vm.2h[x]", Note = Phrase.RunOn("by one pair") }, Bf16, Float(BFloatDotProduct).OfBFloats()),
        new("01101110 010mmmmm 111011nn nnnddddd", "bfmmla", Matrix with { Syntax = "Vd.T, Vn.N, Vm.N", Note = Phrase.RunOn("as a 2x4 by 4x2 matrix multiply") }, Bf16, Float(BFloatDotProduct).OfBFloats()),
    ];

    // csharpier-ignore
    private static Row[] Others() =>
    [
        new("0q001110 0s100001 011110nn nnnddddd", "fcvtl", Lengthening, AdvSimd, Float(FloatOperation.Convert)),
        new("0q001110 0s100001 011010nn nnnddddd", "fcvtn", Narrowing, AdvSimd, Float(FloatOperation.Convert)),
        new("0q101110 0s100001 011010nn nnnddddd", "fcvtxn", Narrowing.Only("s"), AdvSimd, Float(FloatOperation.Convert).Rounded(FloatRounding.ToOdd)),
        new("01111110 0s100001 011010nn nnnddddd", "fcvtxn", ScalarNarrow with { SizeCode = Narrowing.SizeCode, Sizes = "s" }, AdvSimd, Float(FloatOperation.Convert).Rounded(FloatRounding.ToOdd)),
        new("0q001110 10100001 011010nn nnnddddd", "bfcvtn", Narrow with { SizeCode = SizeCode.Fixed, Sizes = "h" }, Bf16, Float(FloatOperation.Convert).OfBFloats()),

        new("0q101110 ss0mmmmm 111r01nn nnnddddd", "fcadd", ComplexAdd.Only("sd"), Fcma, Float(Add)),
        new("0q101110 ss0mmmmm 111r01nn nnnddddd", "fcadd", ComplexAdd.Only("h"), FcmaFp16, Float(Add)),
        new("0q101110 ss0mmmmm 110rr1nn nnnddddd", "fcmla", ComplexMultiply.Only("sd"), Fcma, Fused),
        new("0q101110 ss0mmmmm 110rr1nn nnnddddd", "fcmla", ComplexMultiply.Only("h"), FcmaFp16, Fused),
        new("00101111 01xmmmmm 0rr100nn nnnddddd", "fcmla", ByComplexPair("~", "h"), FcmaFp16, Fused),
        new("01101111 01xmmmmm 0rr1X0nn nnnddddd", "fcmla", ByComplexPair("", "h"), FcmaFp16, Fused),
        new("01101111 100mmmmm 0rr1X0nn nnnddddd", "fcmla", ByComplexPair("", "s"), Fcma, Fused),

        new("0q001111 00000iii 111101ii iiiddddd", "fmov", Constant, AdvSimd, Move),
        new("01101111 00000iii 111101ii iiiddddd", "fmov", Constant.Only("d"), AdvSimd, Move),
        OfHalves("0q001111 00000iii 111111ii iiiddddd", "fmov", Constant with { ShowsFloats = true }, AdvSimd, Move),
    ];

    private static Shape ScalarOf(Shape vector) =>
        vector with
        {
            Syntax = vector.Syntax.Replace('V', 'S'),
            Note = "scalar",
        };

    private static Shape OfLowerHalves(string last, Route route) =>
        new($"Vd.T, Vn.N~, {last}", SizeCode.Fixed, "s", "widening the low half", "n", new("m", route));

    private static Shape OfUpperHalves(string last, Route route) =>
        new(
            $"Vd.T, Vn.N^, {last}",
            SizeCode.Fixed,
            "s",
            "widening the high half",
            new("n", Route.High),
            new("m", route)
        );

    private static Shape OfEveryOther(Route route, string lanes) =>
        new("Vd.T, Vn.N, Vm.N", SizeCode.Fixed, "s", $"widening the {lanes} lanes", new("n", route), new("m", route));

    private static Shape ByOne(Shape shape) =>
        shape.Reading(shape.Inputs[0], new("m", Route.Element)) with
        {
            Syntax = $"{shape.Syntax}[x]",
        };

    private static Shape ByComplexPair(string width, string size) =>
        SveMultiplyShapes.ComplexIndexed with
        {
            Syntax = $"Vd.T{width}, Vn.T{width}, Vm.T[x], #quarters:r",
            SizeCode = SizeCode.Fixed,
            Sizes = size,
            Note = Phrase.RunOn("by one complex pair, with rotation"),
        };

    /// <summary>Each pattern goes on from bit 29.</summary>
    private static Row[] InEachSize(
        string half,
        string wider,
        string mnemonic,
        Shape shape,
        Shape? scalarShape,
        Requirement? scalar,
        Arithmetic arithmetic
    )
    {
        Row[] vectors =
        [
            OfWider($"0q{wider}", mnemonic, shape, AdvSimd, arithmetic),
            OfHalves($"0q{half}", mnemonic, shape, AdvSimd, arithmetic),
        ];
        if (scalar is null)
        {
            return vectors;
        }

        return
        [
            .. vectors,
            OfWider(AsScalar(wider), mnemonic, scalarShape!, scalar, arithmetic),
            OfHalves(AsScalar(half), mnemonic, scalarShape!, scalar, arithmetic),
        ];
    }

    private static string AsScalar(string pattern) => $"01{pattern[0]}1{pattern[2..]}";

    private static Row[] Binary(
        string bits,
        string mnemonic,
        Shape shape,
        Arithmetic arithmetic,
        Requirement? scalar = null
    ) =>
        InEachSize(
            $"{bits[0]}01110 {bits[1]}10mmmmm 00{bits[3..]}1nn nnnddddd",
            $"{bits[0]}01110 {bits[1]}s1mmmmm 11{bits[3..]}1nn nnnddddd",
            mnemonic,
            shape,
            ScalarSame,
            scalar,
            arithmetic
        );

    private static Row[] Misc(
        string bits,
        string mnemonic,
        Shape shape,
        Arithmetic arithmetic,
        Requirement? scalar = null
    )
    {
        string opcode = $"{bits[3]} {bits[4..]}10nn nnnddddd";
        return InEachSize(
            $"{bits[0]}01110 {bits[1]}111100{opcode}",
            $"{bits[0]}01110 {bits[1]}s10000{opcode}",
            mnemonic,
            shape,
            ScalarOf(shape),
            scalar,
            arithmetic
        );
    }

    private static Row[] FixedPoint(string pattern, string mnemonic, Arithmetic arithmetic) =>
        [
            new($"0q{pattern}", mnemonic, RightShift.Only("sd") with { Note = "in fixed point" }, AdvSimd, arithmetic),
            new($"0q{pattern}", mnemonic, RightShift.Only("h") with { Note = "in fixed point" }, Fp16, arithmetic),
            new(
                AsScalar(pattern),
                mnemonic,
                ScalarRightShift.Only("sd") with
                {
                    Note = "in fixed point, scalar",
                },
                AdvSimd,
                arithmetic
            ),
            new(
                AsScalar(pattern),
                mnemonic,
                ScalarRightShift.Only("h") with
                {
                    Note = "in fixed point, scalar",
                },
                Fp16,
                arithmetic
            ),
        ];

    private static Row[] WithElement(char u, string opcode, string mnemonic, Arithmetic arithmetic)
    {
        string half = $"{u}01111 00xxmmmm {opcode}X0nn nnnddddd";
        string wider = $"{u}01111 1ssmmmmm {opcode}X0nn nnnddddd";
        return
        [
            new(
                $"0q{wider}",
                mnemonic,
                Indexed with
                {
                    SizeCode = SizeCode.ByFloatElement,
                    Sizes = "sd",
                },
                AdvSimd,
                arithmetic
            ),
            OfHalves($"0q{half}", mnemonic, Indexed, AdvSimd, arithmetic),
            new(
                AsScalar(wider),
                mnemonic,
                ScalarIndexed with
                {
                    SizeCode = SizeCode.ByFloatElement,
                    Sizes = "sd",
                },
                AdvSimd,
                arithmetic
            ),
            OfHalves(AsScalar(half), mnemonic, ScalarIndexed, AdvSimd, arithmetic),
        ];
    }

    private static Row[] OfPair(char size, string opcode, string mnemonic, Arithmetic arithmetic) =>
        [
            OfWider($"01111110 {size}s11000{opcode}10nn nnnddddd", mnemonic, OnePair, AdvSimd, arithmetic),
            OfHalves($"01011110 {size}011000{opcode}10nn nnnddddd", mnemonic, OnePair, AdvSimd, arithmetic),
        ];

    private static Row[] OfAll(char size, string opcode, string mnemonic, Arithmetic arithmetic) =>
        [
            new(
                $"0q101110 {size}s11000{opcode}10nn nnnddddd",
                mnemonic,
                Across with
                {
                    SizeCode = SizeCode.SzWide,
                    Sizes = "s",
                },
                AdvSimd,
                arithmetic
            ),
            OfHalves($"0q001110 {size}011000{opcode}10nn nnnddddd", mnemonic, Across, AdvSimd, arithmetic),
        ];
}
