namespace ArmVec;

/// <summary>The kinds of register.</summary>
public enum RegisterKind
{
    /// <summary>A scalable vector.</summary>
    Z,

    /// <summary>An AdvSIMD vector, which is the low 128 bits of a Z register.</summary>
    V,

    /// <summary>A predicate.</summary>
    P,

    /// <summary>A general register.</summary>
    X,

    /// <summary>The condition flags.</summary>
    Nzcv,
}

internal static class RegisterKinds
{
    /// <summary>How many registers of the kind can be named by number.</summary>
    public static int Count(this RegisterKind kind) =>
        kind switch
        {
            RegisterKind.Z or RegisterKind.V => 32,
            RegisterKind.P => 16,
            RegisterKind.X => 31,
            RegisterKind.Nzcv => 1,
        };

    /// <summary>The kind of the whole register: Z for a V register, which is part of one.</summary>
    public static RegisterKind Whole(this RegisterKind kind) => kind == RegisterKind.V ? RegisterKind.Z : kind;
}
