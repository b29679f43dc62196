namespace ArmVec.CFrontEnd;

/// <summary>The instruction that copies a value in a vector or predicate register.</summary>
internal static class Copies
{
    public static string Template(CType type) =>
        type.Kind switch
        {
            CKind.Scalable => "mov <r:Z64>, <0:Z64>",
            CKind.Predicate or CKind.Counter => "mov <r:P8>, <0:P8>",
            CKind.Vector or CKind.Scalar when type.Bytes <= 8 => "mov <r:A8>, <0:A8>",
            CKind.Vector or CKind.Scalar or CKind.Pointer or CKind.Void => "mov <r:R8>, <0:R8>",
        };

    public static string Line(CType type, int to, int from)
    {
        var recipe = new Recipe(Template(type), new(type.Element), type, [type]);
        return recipe.Lines(operand => operand.IsResult ? to : from, [])[0];
    }
}
