using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.CFrontEnd;

/// <summary>
/// C's conversions and operators where a floating-point number takes part. Constants are folded, as a compiler folds
/// them.
/// </summary>
internal readonly struct FloatScalars(CodePlan code)
{
    public static readonly Caveat Unfused = new(
        "C's floating-point operators are taken to round one by one, as with -ffp-contract=off. "
            + "Those on scalar halves work in float."
    );

    /// <summary>The type that two operands are brought to. Halves are computed as floats.</summary>
    public static CType Common(CType a, CType b) =>
        CType.Float(new[] { a, b }.Any(type => type is { HasFloats: true, LaneBytes: 8 }) ? 8 : 4);

    public static string? MnemonicOf(string sign) =>
        sign switch
        {
            "+" => "fadd",
            "-" => "fsub",
            "*" => "fmul",
            "/" => "fdiv",
            _ => null,
        };

    public CValue Convert(CValue value, CType type)
    {
        var from = value.Type;
        if (from == type)
        {
            return value;
        }

        if (type == CType.Bool)
        {
            return new Scalars(code).Convert(Binary(code.At, "!=", value, new ConstantValue(CType.Int, 0)), type);
        }

        if (value is ConstantValue constant)
        {
            return Converted(constant, type);
        }

        if (from.Sign == CSign.BFloat)
        {
            return Convert(code.Add("shll <r:Q>, <0:D16>, #16", CType.Float(4), value), type);
        }

        if (type.Sign == CSign.BFloat && from != CType.Float(4))
        {
            throw code.At.NeedsCompiler($"this converts {from} to {type}, which no one instruction does");
        }

        string template = type.Sign == CSign.BFloat ? "bfcvt <r>, <0>" : "fcvt <r>, <0>";
        return from.HasFloats && type.HasFloats ? code.Add(template, type, value) : WithInteger(value, type);
    }

    public CValue Negate(CValue value)
    {
        var operand = Convert(value, Common(value.Type, value.Type));
        if (operand is ConstantValue constant)
        {
            return constant with { Value = constant.Value ^ constant.Type.Format!.SignBit };
        }

        return code.Add("fneg <r>, <0>", operand.Type, operand);
    }

    public CValue Binary(CWord at, string sign, CValue left, CValue right)
    {
        var type = Common(left.Type, right.Type);
        var a = Convert(left, type);
        var b = Convert(right, type);
        if (ConditionOf(sign) is { } condition)
        {
            return code.Add($"fcmp <0>, <1>; cset <r:G>, {condition}", type, a, b) with { Type = CType.Int };
        }

        if (MnemonicOf(sign) is not { } mnemonic)
        {
            throw at.Fault($"'{sign}' does not take {left.Type} and {right.Type}");
        }

        string template = $"{mnemonic} <r>, <0>, <1>";
        if (a is ConstantValue first && b is ConstantValue second)
        {
            var wiring = new Wiring(CodePlan.SampleOf(template, type, a, b), VectorLengths.Smallest);
            var folded = wiring.Function(0, neutralSign: false).Evaluate([first.Value, (BigInteger)second.Value]);
            return new ConstantValue(type, (Int128)folded.Result);
        }

        code.Caveats.Add(Unfused);
        return code.Add(template, type, a, b);
    }

    private static string? ConditionOf(string sign) =>
        sign switch
        {
            "==" => "eq",
            "!=" => "ne",
            "<" => "mi",
            ">" => "gt",
            "<=" => "ls",
            ">=" => "ge",
            _ => null,
        };

    private ConstantValue Converted(ConstantValue constant, CType type)
    {
        if (constant.Type.Format is not { } from)
        {
            return new(type, type.Format!.Nearest(new(constant.Value, 0), constant.Value < 0));
        }

        ulong bits = (ulong)constant.Value;
        if (type.Format is { } to)
        {
            return new(type, to.From(from, bits));
        }

        var size = from.ValueOf(bits).RoundedTo(0, FloatRounding.TowardZero).Size;
        var whole = Int128.CreateSaturating(from.IsNegative(bits) ? -size : size);
        if (type.Convert(whole) != whole)
        {
            throw code.At.Fault($"{from.Text(bits)} has no value in C, for the type {type}");
        }

        return new(type, whole);
    }

    /// <summary>An integer narrower than an int goes through one.</summary>
    private CValue WithInteger(CValue value, CType type)
    {
        var scalars = new Scalars(code);
        var integer = type.HasFloats ? value.Type : type;
        var wide = CType.Integer(Math.Max(4, integer.LaneBytes), integer.IsSigned);
        char sign = integer.IsSigned ? 's' : 'u';
        if (type.HasFloats)
        {
            return code.Add($"{sign}cvtf <r>, <0:G{wide.Bits}>", type, scalars.Convert(value, wide));
        }

        code.Caveats.Add(
            new("Where C gives a conversion to an integer no value, it is taken to give what Arm's instruction does.")
        );
        return scalars.Convert(code.Add($"fcvtz{sign} <r:G>, <0>", wide, value), type);
    }
}
