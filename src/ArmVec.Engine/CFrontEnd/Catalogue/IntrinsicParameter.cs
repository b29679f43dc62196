namespace ArmVec.CFrontEnd;

internal enum ParameterUse
{
    Value,

    /// <summary>A scalar that goes to every lane of a vector first.</summary>
    Splat,

    /// <summary>One lane of a vector that all the parameters make together.</summary>
    Packed,

    /// <summary>A constant whose range is the instruction's.</summary>
    Immediate,

    /// <summary>A constant that counts the lanes or the members of another parameter.</summary>
    Index,

    /// <summary>A constant of <c>enum svpattern</c>.</summary>
    Pattern,

    /// <summary>A constant of <c>enum svprfop</c>.</summary>
    Prefetch,
}

/// <summary>One parameter of an intrinsic.</summary>
/// <param name="Type">Its type in C.</param>
/// <param name="Use">What becomes of it.</param>
internal sealed record IntrinsicParameter(CType Type, ParameterUse Use = ParameterUse.Value)
{
    /// <summary>The vector that a scalar is spread over or packed into.</summary>
    public CType? Vector { get; init; }

    /// <summary>For an index, how many values it has.</summary>
    public int? Limit { get; init; }

    /// <summary>For a pointer, that nothing is stored through it.</summary>
    public bool IsReadOnly { get; init; }

    /// <summary>For a method of .NET, the value that a call may leave out.</summary>
    public int? Default { get; init; }

    public bool IsConstant => Use is not (ParameterUse.Value or ParameterUse.Splat or ParameterUse.Packed);

    /// <summary>The type that a recipe sees; null for a constant.</summary>
    public CType? Held => IsConstant ? null : Vector ?? Type;

    public string Declare(string name) =>
        Use switch
        {
            ParameterUse.Pattern => $"enum svpattern {name}",
            ParameterUse.Prefetch => $"enum svprfop {name}",
            ParameterUse.Immediate or ParameterUse.Index => Type == CType.Int ? $"const int {name}" : $"{Type} {name}",
            ParameterUse.Value when Type.Kind == CKind.Pointer => $"{(IsReadOnly ? "const " : "")}{Type}{name}",
            ParameterUse.Value or ParameterUse.Splat or ParameterUse.Packed => $"{Type} {name}",
        };
}
