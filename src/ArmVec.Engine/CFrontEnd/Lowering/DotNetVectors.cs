using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

/// <summary>The members of .NET's vector types that make a vector, or give it another type.</summary>
internal sealed class DotNetVectors(CodePlan code, ExpressionLowering expressions)
{
    /// <summary>Null where the one scalar has no type.</summary>
    public CType? TypeOf(CreateNode create) =>
        LaneOf(create) is { IsScalar: true } lane ? CTypeNames.Generic(create.At.Text, lane) : null;

    public CType? TypeOf(ViewNode view)
    {
        var type = expressions.TypeOf(view.Target);
        if (type is not { Kind: CKind.Vector or CKind.Scalable, Count: 1 })
        {
            return null;
        }

        if (view.Name is "AsVector" or "AsVector128")
        {
            return type is { Kind: CKind.Vector, Bytes: 8 } ? null : CTypeNames.Generic(view.Name[2..], type.Element);
        }

        string name = view.Name == "AsSingle" ? "float" : view.Name[2..].ToLowerInvariant();
        var lane = CTypeNames.Find(name) ?? CTypeNames.Find($"{name}_t");
        string container = type.Kind == CKind.Scalable ? "Vector" : $"Vector{8 * type.Bytes}";
        return lane is { IsScalar: true } ? CTypeNames.Generic(container, lane) : null;
    }

    public CValue Lower(CreateNode create, CType? expected)
    {
        var open =
            expected is { Kind: CKind.Vector or CKind.Scalable }
            && create.Items is [var item]
            && expressions.TypeOf(item) is null
                ? expected
                : null;
        if ((TypeOf(create) ?? open) is not { } type || (create.Items.Length != 1 && create.Items.Length != type.Lanes))
        {
            throw create.At.Fault(
                "Create takes one number or one for each lane. Name their type, as in Create<short>(1)"
            );
        }

        var lanes = Array.ConvertAll(create.Items, value => expressions.LowerAs(value, type.Element));
        code.At = create.At;
        var vectors = new VectorBuilder(code);
        return lanes is [var only] ? vectors.Splat(only, type) : vectors.Pack(lanes, type);
    }

    public CValue Lower(ViewNode view)
    {
        var value = expressions.Lower(view.Target, null);
        if (TypeOf(view) is not { } type)
        {
            throw view.At.Fault(
                $"{value.Type} has no method {view.Name} that ArmVec runs",
                ErrorId.UnsupportedInstruction
            );
        }

        // Writing a V register clears the rest of its Z register, as AsVector does.
        code.At = view.At;
        return type.Kind == value.Type.Kind ? value with { Type = type } : code.Add("mov <r:R8>, <0:R8>", type, value);
    }

    /// <summary>C# has an overload for each lane type, so the count of several arguments gives their size.</summary>
    private CType? LaneOf(CreateNode create)
    {
        var types = Array.ConvertAll(create.Items, item => DotNetLiterals.TypeOf(item) ?? expressions.TypeOf(item));
        if (create.Lane is not null || types.Length < 2)
        {
            return create.Lane ?? types.FirstOrDefault();
        }

        int bytes = CTypeNames.Generic(create.At.Text, CType.Integer(1, signed: true))!.Lanes / types.Length;
        if (types.Any(type => type is { HasFloats: true }))
        {
            return bytes is 4 or 8 ? CType.Float(bytes) : null;
        }

        bool IsUnsigned(CNode item, CType? type) =>
            item is NumberNode number && bytes > 0
                ? number.Value > LaneBits.Maximum(8 * bytes, signed: true)
                    || (type!.LaneBytes == bytes && !type.IsSigned)
                : type is { IsSigned: false };
        return bytes == 0 ? null : CType.Integer(bytes, signed: !create.Items.Zip(types, IsUnsigned).Contains(true));
    }
}
