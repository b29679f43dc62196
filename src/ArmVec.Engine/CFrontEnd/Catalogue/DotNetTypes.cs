namespace ArmVec.CFrontEnd;

/// <summary>The types of .NET's methods, as the types of C that have the same lanes.</summary>
internal static class DotNetTypes
{
    private static readonly string[] SignedNames = ["sbyte", "short", "int", "long"];
    private static readonly string[] FloatNames = ["Half", "float", "double"];
    private static readonly string[] UnsignedNames = ["byte", "ushort", "uint", "ulong"];

    /// <summary>Null for whatever has no counterpart.</summary>
    public static CType? Of(Type type)
    {
        if (type == typeof(void) || type == typeof(bool))
        {
            return type == typeof(void) ? CType.Void : CType.Bool;
        }

        if (type.IsPointer)
        {
            return Of(type.GetElementType()!)?.As(CKind.Pointer);
        }

        if (type == typeof(float) || type == typeof(double))
        {
            return CType.Float(type == typeof(float) ? 4 : 8);
        }

        if (!type.IsGenericType)
        {
            var lane = ElementTypes.FromClrType(type.IsEnum ? typeof(byte) : type);
            return lane is { } known ? CType.Integer(known.Bytes(), known.IsSigned()) : null;
        }

        var members = type.GenericTypeArguments;
        if (Of(members[0]) is not { } first)
        {
            return null;
        }

        return members.Length > 1
            ? first with
            {
                Count = members.Length,
            }
            : CTypeNames.Generic(type.Name.Split('`')[0], first);
    }

    public static string Spell(CType type)
    {
        string lane = (type.IsSigned ? SignedNames : UnsignedNames)[BitOperations.Log2((uint)type.LaneBytes)];
        lane = type.HasFloats ? FloatNames[BitOperations.Log2((uint)type.LaneBytes) - 1] : lane;
        string member = type.Kind switch
        {
            CKind.Void => "void",
            CKind.Scalar => type == CType.Bool ? "bool" : lane,
            CKind.Vector => $"Vector{8 * type.Bytes}<{lane}>",
            CKind.Scalable or CKind.Predicate or CKind.Counter => $"Vector<{lane}>",
            CKind.Pointer => $"{lane}*",
        };
        return type.Count == 1 ? member : $"({string.Join(", ", Enumerable.Repeat(member, type.Count))})";
    }
}
