namespace ArmVec.CFrontEnd;

/// <summary>
/// Turns a method's arguments into its intrinsic's, and the result back. A mask of .NET is a vector: a lane is true if
/// it is not zero, and is made all ones.
/// </summary>
internal readonly struct DotNetAdapter(CodePlan code, DotNetMethod method)
{
    private CType Mask => CType.Integer(method.MaskBytes, signed: true).As(CKind.Scalable);

    private string Size => $"P{Mask.Bits}";

    public CValue[] Arguments(CValue[] given)
    {
        var arguments = new CValue[method.Order.Length];
        for (int position = 0; position < arguments.Length; position++)
        {
            int source = method.Order[position];
            arguments[position] = source < 0 ? AllTrue() : Argument(given[source], position);
        }

        return arguments;
    }

    public CValue Result(CValue value, CType type)
    {
        if (value.Type.IsScalar && type.IsScalar)
        {
            return new Scalars(code).Convert(value, type);
        }

        var lanes = value.Type == CType.Predicate ? code.Add("mov <r>, <0>/z, #-1", type, value) : value;
        return lanes with { Type = type };
    }

    private HeldValue AllTrue() => code.Add($"ptrue <r:{Size}>", CType.Predicate);

    private CValue Argument(CValue value, int position)
    {
        var type = method.Intrinsic.Parameters[position].Type;
        if (value is ConstantValue constant)
        {
            return new ConstantValue(type, method.Passed(position, constant.Value));
        }

        if (type == CType.Predicate)
        {
            return code.Add($"cmpne <r:{Size}>, <0>/z, <1>, #0", type, AllTrue(), value with { Type = Mask });
        }

        return value with
        {
            Type = type,
        };
    }
}
