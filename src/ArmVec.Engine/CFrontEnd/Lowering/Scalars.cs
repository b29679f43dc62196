using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

/// <summary>
/// C's conversions and operators on integers and pointers. What is not constant is done in lane 0 of a vector.
/// </summary>
internal readonly struct Scalars(CodePlan code)
{
    public CValue Convert(CValue value, CType type)
    {
        if (value.Type.HasFloats || type.HasFloats)
        {
            return new FloatScalars(code).Convert(value, type);
        }

        if (value is ConstantValue constant)
        {
            return new ConstantValue(type, type.Convert(constant.Value));
        }

        var from = value.Type;
        if (type.Sign == CSign.Boolean && from.Sign != CSign.Boolean)
        {
            var wide = Convert(value, CType.Long);
            return code.Add("cmtst <r>, <0>, <0>; neg <r>, <r>", CType.Long, wide) with { Type = type };
        }

        if (type.LaneBytes < from.LaneBytes && value is HeldValue { Members: [{ IsInput: false }] })
        {
            code.Caveats.Add(Unwatched(from, type));
        }

        if (type.LaneBytes == from.LaneBytes && type.IsSigned != from.IsSigned)
        {
            code.Caveats.Add(Unwatched(from, type) with { Warns = false });
        }

        if (type.LaneBytes <= from.LaneBytes)
        {
            return value with { Type = type };
        }

        string extend = from.IsSigned ? "smov <r:G64>, <0:E>[0]" : "umov <r:G>, <0:E>[0]";
        return code.Add(extend, from, value) with { Type = type };
    }

    public CValue Unary(CWord sign, CValue operand)
    {
        if (operand.Type.HasFloats && operand.Type.Kind != CKind.Pointer && sign.Text == "-")
        {
            return operand.Type.IsScalar
                ? new FloatScalars(code).Negate(operand)
                : new VectorOperators(code).Negate(sign, operand);
        }

        var zero = new ConstantValue(CType.Int, 0);
        if (code.IsCSharp && sign.Text == "-")
        {
            CSharpDialect.EnsureAlike(sign, operand, new ConstantValue(CType.Int, -1));
        }

        return sign.Text switch
        {
            "+" => operand.Type.IsScalar ? Convert(operand, Promoted(operand.Type)) : operand,
            "-" => Binary(sign, "-", zero, operand),
            "~" => Binary(sign, "^", operand, new ConstantValue(CType.Int, -1)),
            _ => Binary(sign, "==", operand, zero),
        };
    }

    public CValue Binary(CWord at, string sign, CValue left, CValue right)
    {
        if (right.Type.Kind == CKind.Pointer && left.Type.IsScalar && sign == "+")
        {
            return Binary(at, sign, right, left);
        }

        if (left.Type.IsScalar && right.Type.IsScalar && (left.Type.HasFloats || right.Type.HasFloats))
        {
            return new FloatScalars(code).Binary(at, sign, left, right);
        }

        right = Defined(at, sign, left.Type, right);
        NoteOverflow(sign, left, right);

        if (VectorOperators.Takes(left) || VectorOperators.Takes(right))
        {
            return new VectorOperators(code).Binary(at, sign, left, right);
        }

        if (left.Type.Kind == CKind.Pointer && right.Type is { IsScalar: true, HasFloats: false } && sign is "+" or "-")
        {
            var distance = sign == "+" ? right : Binary(at, "-", new ConstantValue(CType.Long, 0), right);
            var steps = Convert(distance, CType.Long);
            return left is TableValue table ? Offset(at, table, steps) : Offset(left, steps);
        }

        if (!left.Type.IsScalar || !right.Type.IsScalar)
        {
            throw at.Fault($"'{sign}' does not take {left.Type} and {right.Type}");
        }

        bool isShift = sign is "<<" or ">>";
        if (code.IsCSharp && !isShift)
        {
            CSharpDialect.EnsureAlike(at, left, right);
        }

        var type = isShift ? Promoted(left.Type) : Common(left.Type, right.Type);
        var a = Convert(left, type);
        var b = right is ConstantValue && isShift ? right : Convert(right, type);
        if (b is ConstantValue known)
        {
            EnsureDefined(at, sign, type, known.Value);
        }

        if (a is ConstantValue first && b is ConstantValue second)
        {
            return Fold(sign, type, first.Value, second.Value);
        }

        if (ConditionOf(sign, type.IsSigned) is { } condition)
        {
            return code.Add($"cmp <0:G>, <1:G>; cset <r:G>, {condition}", type, a, b) with { Type = CType.Int };
        }

        return code.Add(Template(sign, type), type, a, Convert(b, type));
    }

    public static Caveat Unwatched(CType from, CType to) =>
        new($"The conversion of {from} to {to} is no step, so no row says if it wraps.", IsForRanges: true);

    /// <summary>Whether converting a value to a type is sure to keep it.</summary>
    public static bool Holds(CType type, CValue value)
    {
        if (type.HasFloats || value.Type.HasFloats)
        {
            return type == value.Type;
        }

        if (value is ConstantValue constant)
        {
            return type.Convert(constant.Value) == constant.Value;
        }

        bool keepsSign = type.IsSigned || !value.Type.IsSigned;
        return type == value.Type || (type.LaneBytes > value.Type.LaneBytes && keepsSign);
    }

    /// <summary>The type that two operands are brought to.</summary>
    public static CType Common(CType a, CType b)
    {
        if (a.HasFloats || b.HasFloats)
        {
            return FloatScalars.Common(a, b);
        }

        var left = Promoted(a);
        var right = Promoted(b);
        if (left.LaneBytes != right.LaneBytes)
        {
            return left.LaneBytes > right.LaneBytes ? left : right;
        }

        return CType.Integer(left.LaneBytes, left.IsSigned && right.IsSigned);
    }

    public static CType Promoted(CType type)
    {
        if (type.HasFloats)
        {
            return FloatScalars.Common(type, type);
        }

        return type.LaneBytes < 4 ? CType.Int : CType.Integer(Math.Min(8, type.LaneBytes), type.IsSigned);
    }

    /// <summary>The right operand of an operator that not every value suits.</summary>
    private CValue Defined(CWord at, string sign, CType left, CValue right)
    {
        bool isShift = sign is "<<" or ">>";
        if (isShift && code.IsCSharp && right.Type.IsScalar)
        {
            // C# takes only as many bits of the count as the width needs.
            int bits = left.IsScalar ? Promoted(left).Bits : left.Bits;
            return Binary(at, "&", right, new ConstantValue(CType.Int, bits - 1));
        }

        bool isOpenCount =
            isShift && !left.IsScalar && right is ConstantValue count && (count.Value < 0 || count.Value >= left.Bits);
        if (
            isOpenCount
            || (
                right is not ConstantValue
                && !left.HasFloats
                && !right.Type.HasFloats
                && (isShift || sign is "/" or "%")
            )
        )
        {
            code.Caveats.Add(new($"Where C gives '{sign}' no value, it is taken to give what Arm's instruction does."));
        }

        return right;
    }

    /// <summary>A compiler may take it that signed arithmetic never overflows, where instructions wrap.</summary>
    private void NoteOverflow(string sign, CValue left, CValue right)
    {
        if (
            code.IsCSharp
            || sign is not ("+" or "-" or "*" or "<<")
            || left.Type.Kind == CKind.Pointer
            || left.Type.HasFloats
            || right.Type.HasFloats
        )
        {
            return;
        }

        var type = TypeOfResult(sign, left.Type, right.Type);
        bool isKnownToFit = left is ConstantValue a && right is ConstantValue b && Fits(sign, type, a.Value, b.Value);
        if (type.IsSigned && !isKnownToFit)
        {
            code.Caveats.Add(new("C's signed operators are taken to wrap, as with -fwrapv.") { Warns = false });
        }
    }

    private static CType TypeOfResult(string sign, CType left, CType right) =>
        (left.IsScalar, right.IsScalar) switch
        {
            (false, _) => left,
            (_, false) => right,
            _ => sign == "<<" ? Promoted(left) : Common(left, right),
        };

    private static bool Fits(string sign, CType type, Int128 a, Int128 b)
    {
        var exact = sign switch
        {
            "+" => a + b,
            "-" => a - b,
            "*" => a * b,
            _ => a << (int)b,
        };
        return type.Convert(exact) == exact;
    }

    private static string? ConditionOf(string sign, bool isSigned) =>
        sign switch
        {
            "==" => "eq",
            "!=" => "ne",
            "<" => isSigned ? "lt" : "lo",
            ">" => isSigned ? "gt" : "hi",
            "<=" => isSigned ? "le" : "ls",
            ">=" => isSigned ? "ge" : "hs",
            _ => null,
        };

    private static string Template(string sign, CType type)
    {
        string divide = type.IsSigned ? "sdiv" : "udiv";
        string shift = type.IsSigned ? "sshl" : "ushl";
        return sign switch
        {
            "+" => "add <r:D>, <0:D>, <1:D>",
            "-" => "sub <r:D>, <0:D>, <1:D>",
            "*" => type.LaneBytes == 8 ? "mul <r:G>, <0:G>, <1:G>" : "mul <r:D>, <0:D>, <1:D>",
            "&" => "and <r:D8>, <0:D8>, <1:D8>",
            "|" => "orr <r:D8>, <0:D8>, <1:D8>",
            "^" => "eor <r:D8>, <0:D8>, <1:D8>",
            "<<" => $"{shift} <r:D>, <0:D>, <1:D>",
            ">>" => $"neg <t:D>, <1:D>; {shift} <r:D>, <0:D>, <t:D>",
            "/" => $"{divide} <r:G>, <0:G>, <1:G>",
            _ => $"{divide} <t:G>, <0:G>, <1:G>; msub <r:G>, <t:G>, <1:G>, <0:G>",
        };
    }

    private static void EnsureDefined(CWord at, string sign, CType type, Int128 b)
    {
        bool isUndefined = (sign is "/" or "%" && b == 0) || (sign is "<<" or ">>" && (b < 0 || b >= type.Bits));
        if (isUndefined)
        {
            throw at.Fault(Invariant($"'{sign} {b}' has no value in C, for the type {type}"));
        }
    }

    private static ConstantValue Fold(string sign, CType type, Int128 a, Int128 b)
    {
        ConstantValue Number(Int128 value) => new(type, type.Convert(value));
        static ConstantValue Truth(bool holds) => new(CType.Int, holds ? 1 : 0);

        return sign switch
        {
            "+" => Number(a + b),
            "-" => Number(a - b),
            "*" => Number(a * b),
            "/" => Number(a / b),
            "%" => Number(a % b),
            "&" => Number(a & b),
            "|" => Number(a | b),
            "^" => Number(a ^ b),
            "<<" => Number(a << (int)b),
            ">>" => Number(a >> (int)b),
            "==" => Truth(a == b),
            "!=" => Truth(a != b),
            "<" => Truth(a < b),
            ">" => Truth(a > b),
            "<=" => Truth(a <= b),
            _ => Truth(a >= b),
        };
    }

    private static TableValue Offset(CWord at, TableValue table, CValue steps)
    {
        if (steps is not ConstantValue start || start.Value < 0 || start.Value > table.Values.Length)
        {
            throw at.Fault("an array of constants takes only a constant offset within it");
        }

        return table with
        {
            Values = table.Values[(int)start.Value..],
        };
    }

    private HeldValue Offset(CValue pointer, CValue steps)
    {
        var type = pointer.Type;
        var near = steps is ConstantValue known
            ? code.TryAdd(Invariant($"add <r>, <0>, #{known.Value * type.LaneBytes}"), type, pointer)
            : null;
        return near
            ?? code.Add($"add <r>, <0>, <1:G>, lsl #{BitOperations.Log2((uint)type.LaneBytes)}", type, pointer, steps);
    }
}
