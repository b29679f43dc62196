namespace ArmVec.CFrontEnd;

/// <summary>
/// The operators that GCC and clang allow on vectors, lane by lane. A scalar stands for a vector of it.
/// </summary>
internal readonly struct VectorOperators(CodePlan code)
{
    public static bool Takes(CValue value) =>
        value.Type is { Kind: CKind.Vector or CKind.Scalable, Count: 1, Sign: not CSign.Polynomial };

    public HeldValue Binary(CWord at, string sign, CValue left, CValue right)
    {
        var type = Takes(left) ? left.Type : right.Type;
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
        if (
            template is null
            || code.TryAdd(template, type, Spread(at, left, type), Spread(at, right, type)) is not { } result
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

        return value.Type == type
            ? value
            : new VectorBuilder(code).Splat(new Scalars(code).Convert(value, type.Element), type);
    }
}
