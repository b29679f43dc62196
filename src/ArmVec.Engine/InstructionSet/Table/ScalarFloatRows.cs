using ArmVec.Registers;
using static ArmVec.InstructionSet.AdvSimdShapes;
using static ArmVec.InstructionSet.FloatArithmetic;
using static ArmVec.InstructionSet.FloatOperation;
using static ArmVec.InstructionSet.FloatParts;
using static ArmVec.InstructionSet.Requirement;

namespace ArmVec.InstructionSet;

/// <summary>
/// Scalar floating point. In these patterns tt is the type: 00 for a single, 01 for a double and 11 for a half.
/// </summary>
internal static class ScalarFloatRows
{
    private static readonly Shape ThreeSources = new("Sd.T, Sn.T, Sm.T, Sa.T", SizeCode.Fixed, "s", "scalar", "n", "m")
    {
        Addend = "a",
    };
    private static readonly Shape Comparing = new("Sn.T, Sm.T", SizeCode.Fixed, "s", "", "n", "m")
    {
        WritesOnlyFlags = true,
    };
    private static readonly Shape ComparingWithZero = Comparing.Reading("n", "z") with { Syntax = "Sn.T, #floatzero" };
    private static readonly Shape ComparingIf = Comparing.Reading("n", "m", "c", Input.Nzcv, "i") with
    {
        Syntax = "Sn.T, Sm.T, #unsigned, #condition:c",
    };
    private static readonly Shape Selecting = ScalarSame.Reading("n", "m", "c", Input.Nzcv) with
    {
        Syntax = "Sd.T, Sn.T, Sm.T, #condition:c",
    };
    private static readonly Shape Moving = ScalarUnary with
    {
        MovesFloats = true,
        Action = "move of bits to or from a floating-point register",
        Note = "",
    };
    private static readonly Arithmetic Move = Arithmetic.Neutral(Operation.Move);

    public static Row[] Create() =>
        [.. Computing(), .. Converting(), .. Moves(), .. WithGeneral('0', 's'), .. WithGeneral('1', 'd')];

    // csharpier-ignore
    private static Row[] Computing() =>
    [
        .. Typed("00011110 tt100000 110000nn nnnddddd", "fabs", ScalarUnary, Float(Absolute)),
        .. Typed("00011110 tt100001 010000nn nnnddddd", "fneg", ScalarUnary, Float(Negate)),
        .. Typed("00011110 tt100001 110000nn nnnddddd", "fsqrt", ScalarUnary, Float(SquareRoot)),
        .. "npmza xi".Index().Where(mode => mode.Item != ' ').SelectMany(mode => Typed($"00011110 tt1001{mode.Index >> 1:b2} {mode.Index & 1}10000nn nnnddddd", $"frint{mode.Item}", ScalarUnary, ToWhole(mode.Item))),
        OfWider("00011110 0s101000 010000nn nnnddddd", "frint32z", ScalarUnary, Frintts.Scalar(), ToWholeWithin(32, 'z')),
        OfWider("00011110 0s101000 110000nn nnnddddd", "frint32x", ScalarUnary, Frintts.Scalar(), ToWholeWithin(32, 'x')),
        OfWider("00011110 0s101001 010000nn nnnddddd", "frint64z", ScalarUnary, Frintts.Scalar(), ToWholeWithin(64, 'z')),
        OfWider("00011110 0s101001 110000nn nnnddddd", "frint64x", ScalarUnary, Frintts.Scalar(), ToWholeWithin(64, 'x')),

        .. Typed("00011110 tt1mmmmm 000010nn nnnddddd", "fmul", ScalarSame, Float(Multiply)),
        .. Typed("00011110 tt1mmmmm 000110nn nnnddddd", "fdiv", ScalarSame, Float(Divide)),
        .. Typed("00011110 tt1mmmmm 001010nn nnnddddd", "fadd", ScalarSame, Float(Add)),
        .. Typed("00011110 tt1mmmmm 001110nn nnnddddd", "fsub", ScalarSame, Float(Subtract)),
        .. Typed("00011110 tt1mmmmm 010010nn nnnddddd", "fmax", ScalarSame, Float(Maximum)),
        .. Typed("00011110 tt1mmmmm 010110nn nnnddddd", "fmin", ScalarSame, Float(Minimum)),
        .. Typed("00011110 tt1mmmmm 011010nn nnnddddd", "fmaxnm", ScalarSame, Float(MaximumNumber)),
        .. Typed("00011110 tt1mmmmm 011110nn nnnddddd", "fminnm", ScalarSame, Float(MinimumNumber)),
        .. Typed("00011110 tt1mmmmm 100010nn nnnddddd", "fnmul", ScalarSame, Float(Multiply) with { NegatesResult = true }),

        .. Typed("00011111 tt0mmmmm 0aaaaann nnnddddd", "fmadd", ThreeSources, Fused),
        .. Typed("00011111 tt0mmmmm 1aaaaann nnnddddd", "fmsub", ThreeSources, Fused.Subtracted()),
        .. Typed("00011111 tt1mmmmm 0aaaaann nnnddddd", "fnmadd", ThreeSources, Fused.Subtracted().FromNegated()),
        .. Typed("00011111 tt1mmmmm 1aaaaann nnnddddd", "fnmsub", ThreeSources, Fused.FromNegated()),

        .. Typed("00011110 tt1mmmmm 001000nn nnn00000", "fcmp", Comparing, Float(Compare)),
        .. Typed("00011110 tt1mmmmm 001000nn nnn10000", "fcmpe", Comparing, Float(Compare).Signalling()),
        .. Typed("00011110 tt1----- 001000nn nnn01000", "fcmp", ComparingWithZero, Float(Compare)),
        .. Typed("00011110 tt1----- 001000nn nnn11000", "fcmpe", ComparingWithZero, Float(Compare).Signalling()),
        .. Typed("00011110 tt1mmmmm cccc01nn nnn0iiii", "fccmp", ComparingIf, Float(CompareIf)),
        .. Typed("00011110 tt1mmmmm cccc01nn nnn1iiii", "fccmpe", ComparingIf, Float(CompareIf).Signalling()),
        .. Typed("00011110 tt1mmmmm cccc11nn nnnddddd", "fcsel", Selecting, Float(Select)).Select(row => row.WithTimingPromise()),
    ];

    // csharpier-ignore
    private static Row[] Converting() =>
    [
        new("00011110 00100010 110000nn nnnddddd", "fcvt", Between("Sd.d, Sn.s"), FloatingPoint, Float(FloatOperation.Convert)),
        new("00011110 00100011 110000nn nnnddddd", "fcvt", Between("Sd.h, Sn.s"), FloatingPoint, Float(FloatOperation.Convert)),
        new("00011110 01100010 010000nn nnnddddd", "fcvt", Between("Sd.s, Sn.d"), FloatingPoint, Float(FloatOperation.Convert)),
        new("00011110 01100011 110000nn nnnddddd", "fcvt", Between("Sd.h, Sn.d"), FloatingPoint, Float(FloatOperation.Convert)),
        new("00011110 11100010 010000nn nnnddddd", "fcvt", Between("Sd.s, Sn.h"), FloatingPoint, Float(FloatOperation.Convert)),
        new("00011110 11100010 110000nn nnnddddd", "fcvt", Between("Sd.d, Sn.h"), FloatingPoint, Float(FloatOperation.Convert)),
        new("00011110 01100011 010000nn nnnddddd", "bfcvt", Between("Sd.h, Sn.s"), Bf16.Scalar(), Float(FloatOperation.Convert).OfBFloats()),
        new("00011110 01111110 000000nn nnnddddd", "fjcvtzs", Between("Rd.s, Sn.d"), Jscvt, Float(ToJavaScript).Rounded(FloatRounding.TowardZero).Signed())
        {
            FlagsRow = new("00011110 01111110 000000nn nnn-----", "fjcvtzs", Between("Sn.d") with { WritesOnlyFlags = true }, Jscvt, Float(JavaScriptFlags)),
        },
    ];

    // csharpier-ignore
    private static Row[] Moves() =>
    [
        .. Typed("00011110 tt100000 010000nn nnnddddd", "fmov", Moving, Move),
        OfWider("00011110 0s1iiiii iii10000 000ddddd", "fmov", Moving.Reading("i") with { Syntax = "Sd.T, #float" }, FloatingPoint, Move),
        OfHalves("00011110 111iiiii iii10000 000ddddd", "fmov", Moving.Reading("i") with { Syntax = "Sd.T, #float", ShowsFloats = true }, FloatingPoint, Move),
        MoveOf("00011110 00100110", "Rd.s, Sn.s", FloatingPoint),
        MoveOf("00011110 00100111", "Sd.s, Rn.s", FloatingPoint),
        MoveOf("10011110 01100110", "Rd.d, Sn.d", FloatingPoint),
        MoveOf("10011110 01100111", "Sd.d, Rn.d", FloatingPoint),
        new("00011110 11100110 000000nn nnnddddd", "fmov", MoveShape("Rd.s, Sn.h"), Fp16.Scalar(), Arithmetic.Unsigned(Operation.Move)),
        new("10011110 11100110 000000nn nnnddddd", "fmov", MoveShape("Rd.d, Sn.h"), Fp16.Scalar(), Arithmetic.Unsigned(Operation.Move)),
        MoveOf("00011110 11100111", "Sd.h, Rn.h", Fp16.Scalar()),
        MoveOf("10011110 11100111", "Sd.h, Rn.d", Fp16.Scalar()),
        new("10011110 10101110 000000nn nnnddddd", "fmov", MoveShape("Rd.d, Vn.d[1]").Reading(new Input("n", Route.Element)), FloatingPoint, Move),
        new("10011110 10101111 000000nn nnnddddd", "fmov", MoveShape("Vd.d[1], Rn.d") with { Placement = Placement.Element }, FloatingPoint, Move),
    ];

    /// <summary>Conversions to and from a W or an X register.</summary>
    // csharpier-ignore
    private static IEnumerable<Row> WithGeneral(char wide, char size)
    {
        string scale = wide == '1' ? "iiiiii" : "1iiiii";
        var toGeneral = new Shape($"Rd.{size}, Sn.T", SizeCode.Fixed, "s", "into a general register", "n", "0");
        var fromGeneral = new Shape($"Sd.T, Rn.{size}", SizeCode.Fixed, "s", "from a general register", "n", "0");
        static Shape Scaled(Shape plain) => plain.Reading("n", "i") with { Syntax = $"{plain.Syntax}, #right" };
        return Enumerable.Range(0, 2).SelectMany<int, Row>(u =>
        [
            .. "npmz".Index().SelectMany(mode => Typed($"{wide}0011110 tt1{mode.Index:b2}00{u} 000000nn nnnddddd", $"fcvt{mode.Item}{"su"[u]}", toGeneral, ToInt(mode.Item, u == 0))),
            .. Typed($"{wide}0011110 tt10010{u} 000000nn nnnddddd", $"fcvta{"su"[u]}", toGeneral, ToInt('a', u == 0)),
            .. Typed($"{wide}0011110 tt01100{u} {scale}nn nnnddddd", $"fcvtz{"su"[u]}", Scaled(toGeneral), ToInt('z', u == 0)),
            .. Typed($"{wide}0011110 tt10001{u} 000000nn nnnddddd", $"{"su"[u]}cvtf", fromGeneral, Float(FromInteger).Signed(u == 0)),
            .. Typed($"{wide}0011110 tt00001{u} {scale}nn nnnddddd", $"{"su"[u]}cvtf", Scaled(fromGeneral), Float(FromInteger).Signed(u == 0)),
        ]);
    }

    private static Shape Between(string syntax) => new(syntax, SizeCode.Fixed, "s", "scalar", "n");

    private static Shape MoveShape(string syntax) =>
        Moving with
        {
            Syntax = syntax,
            SizeCode = SizeCode.Fixed,
            Sizes = "d",
        };

    private static Row MoveOf(string start, string syntax, Requirement requirement) =>
        new($"{start} 000000nn nnnddddd", "fmov", MoveShape(syntax), requirement, Move);

    private static Row[] Typed(string pattern, string mnemonic, Shape shape, Arithmetic arithmetic) =>
        [
            OfWider(pattern.Replace("tt", "0s", StringComparison.Ordinal), mnemonic, shape, FloatingPoint, arithmetic),
            OfHalves(pattern.Replace("tt", "11", StringComparison.Ordinal), mnemonic, shape, FloatingPoint, arithmetic),
        ];
}
