namespace ArmVec.CFrontEnd;

/// <summary>
/// The operators that GCC and clang allow on vectors, lane by lane. A scalar stands for a vector of it.
/// </summary>
internal readonly struct VectorOperators(CodePlan code)
{
    public static bool Takes(CValue value) =>
        value.Type is { Kind: CKind.Vector or CKind.Scalable, Count: 1, Sign: not CSign.Polynomial };

    public HeldValue Negate(CWord at, CValue operand) =>
        Add(at, "-", operand.Type.Sign == CSign.Float ? "fneg <r>, <0>" : null, operand.Type, operand);

    public HeldValue Binary(CWord at, string sign, CValue left, CValue right)
    {
        var type = Takes(left) ? left.Type : right.Type;
        if (type.HasFloats)
        {
            code.Caveats.Add(FloatScalars.Unfused);
            string? mnemonic = type.Sign == CSign.Float ? FloatScalars.MnemonicOf(sign) : null;
            return Add(at, sign, mnemonic is null ? null : $"{mnemonic} <r>, <0>, <1>", type, left, right);
        }

        string bits = type.Kind == CKind.Scalable ? "Z64" : "V8";
        string shift = type.IsSigned ? "sshl" : "ushl";
        string? template = sign switch
        {
            "+" => "add <r>, <0>, <1>",
            "-" => "sub <r>, <0>, <1>",
            "*" => "mul <r>, <0>, <1>",
            "&" => $"and <r:{bits}>, <0:{bits}>, <1:{bits}>",
            "|" => $"orr <r:{bits}>, <0:{bits}>, <1:{bits}>",
            "^" => $"eor <r:{bits}>, <0:{bits}>, <1:{bits}>",
            "<<" => $"{shift} <r>, <0>, <1>",
            ">>" => $"neg <t>, <1>; {shift} <r>, <0>, <t>",
            _ => null,
        };
        return Add(at, sign, template, type, left, right);
    }

    private HeldValue Add(CWord at, string sign, string? template, CType type, params CValue[] operands)
    {
        var self = this;
        if (
            template is null
            || code.TryAdd(template, type, Array.ConvertAll(operands, operand => self.Spread(at, operand, type)))
                is not { } result
        )
        {
            throw at.Fault($"ArmVec has no '{sign}' for {type}. Use an intrinsic", ErrorId.UnsupportedInstruction);
        }

        return result;
    }

    private CValue Spread(CWord at, CValue value, CType type)
    {
        if (value.Type != type && !value.Type.IsScalar)
        {
            throw at.Fault($"this has {value.Type} beside {type}. Give both one type, with a reinterpret intrinsic");
        }

        if (value.Type.HasFloats && !type.HasFloats)
        {
            throw at.Fault($"this has {value.Type} beside {type}. Convert one of them with an intrinsic");
        }

        return value.Type == type
            ? value
            : new VectorBuilder(code).Splat(new Scalars(code).Convert(value, type.Element), type);
    }
}
