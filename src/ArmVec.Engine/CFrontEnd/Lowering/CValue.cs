namespace ArmVec.CFrontEnd;

/// <summary>One register's worth of a value, before it has a register. It is written once.</summary>
/// <param name="type">Its type, which says how much of a register a copy must take.</param>
/// <param name="bank">Z for any vector register, P or X; null for a scalar input that nothing has read yet.</param>
internal sealed class Temp(CType type, RegisterKind? bank)
{
    public CType Type => type;

    public RegisterKind? Bank { get; set; } = bank;

    /// <summary>The first variable that holds it.</summary>
    public string? Name { get; set; }

    public bool IsInput { get; init; }

    /// <summary>It is an input that nothing declares.</summary>
    public bool IsInferred { get; init; }

    /// <summary>The bank of a type that has only one.</summary>
    public static RegisterKind? BankOf(CType type) =>
        type.Kind switch
        {
            CKind.Scalar => type.LaneBytes > 8 ? RegisterKind.Z : null,
            CKind.Vector or CKind.Scalable => RegisterKind.Z,
            CKind.Predicate or CKind.Counter => RegisterKind.P,
            CKind.Pointer or CKind.Void => RegisterKind.X,
        };
}

/// <summary>What an expression gives.</summary>
internal abstract record CValue(CType Type);

internal sealed record ConstantValue(CType Type, Int128 Value) : CValue(Type);

/// <summary>A value in registers. Of a scalar, only the bits of its type count.</summary>
internal sealed record HeldValue(CType Type, Temp[] Members) : CValue(Type);

/// <summary>A pointer into an array of constants, with the values from there on.</summary>
internal sealed record TableValue(CType Type, Int128[] Values) : CValue(Type);
