namespace ArmVec.Emulation;

internal enum PassedKind
{
    Void,
    Integer,
    Truth,
    Float,
    Pointer,

    /// <summary>An AdvSIMD vector.</summary>
    Vector,
    Scalable,
    Predicate,
}

/// <summary>A type, as far as it decides how a value is passed.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="LaneBytes">The size of it, of a lane, or of what it points to; 0 for a pointer to anything.</param>
internal sealed record PassedType(PassedKind Kind, int LaneBytes)
{
    public bool IsSigned { get; init; } = true;

    /// <summary>Its lanes, or what it points to, are floating-point numbers.</summary>
    public bool HasFloats { get; init; }

    /// <summary>Those of an AdvSIMD vector; else 1.</summary>
    public int Lanes { get; init; } = 1;

    /// <summary>The members of a tuple; else 1.</summary>
    public int Count { get; init; } = 1;

    /// <summary>As the prototype has it; empty where there is none.</summary>
    public string Text { get; init; } = "";

    /// <summary>What one member takes on the stack.</summary>
    public int Bytes => Kind == PassedKind.Pointer ? 8 : LaneBytes * Lanes;

    /// <exception cref="ArmVecException">It is BFloat16.</exception>
    public static PassedType Of(ElementType type)
    {
        if (type == ElementType.BFloat16)
        {
            throw ArmVecException.InvalidValue("A result cannot be read as BFloat16. Read it from the register v0.");
        }

        return type.IsFloat()
            ? new(PassedKind.Float, type.Bytes()) { HasFloats = true }
            : new(PassedKind.Integer, type.Bytes()) { IsSigned = type.IsSigned() };
    }

    /// <summary>How one member lies in a register of its kind.</summary>
    public RegisterName In(int number) =>
        Kind switch
        {
            PassedKind.Void or PassedKind.Integer or PassedKind.Truth or PassedKind.Pointer => RegisterName.General(
                number
            ),
            PassedKind.Float or PassedKind.Vector => new(RegisterKind.V, number, LaneBytes, Lanes),
            PassedKind.Scalable => new(RegisterKind.Z, number, LaneBytes),
            PassedKind.Predicate => new(RegisterKind.P, number, LaneBytes),
        };
}

/// <summary>A parameter. A prototype need not name it.</summary>
internal sealed record Parameter(PassedType Type, string? Name);

/// <summary>What a prototype says.</summary>
/// <param name="Text">It on one line.</param>
/// <param name="Name">The function's name, if it gives one.</param>
/// <param name="Result">The type that is returned.</param>
/// <param name="Parameters">Those before any dots.</param>
/// <param name="IsVariadic">More arguments may follow them.</param>
internal sealed record FunctionType(
    string Text,
    string? Name,
    PassedType Result,
    Parameter[] Parameters,
    bool IsVariadic
);
