namespace ArmVec.Registers;

internal enum VariableKind
{
    Number,

    /// <summary>A number that is 0 or 1.</summary>
    Truth,
    Vector,
    Predicate,
    Pointer,

    /// <summary>An operand of inline assembly, which is whatever its instructions make of it.</summary>
    Untyped,
}

/// <summary>A value that the user knows by a name and a type, and the register that happens to hold it.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Kind">What it is.</param>
/// <param name="View">The register, in the type's lanes.</param>
/// <param name="IsSigned">How its lanes are read; for a pointer, those that it points to.</param>
internal sealed record Variable(string Name, VariableKind Kind, RegisterName View, bool IsSigned)
{
    /// <summary>Its type, as the user wrote it.</summary>
    public string Type { get; init; } = "";

    /// <summary>Null unless its lanes, or those that it points to, are floating-point numbers.</summary>
    public FloatFormat? Format { get; init; }

    /// <summary>The size of an integer type says nothing.</summary>
    public ElementType ElementType =>
        Kind != VariableKind.Pointer && Format is not null ? Format.Type : ElementTypes.Of(1, IsSigned);

    /// <summary>It is a pointer that takes an array of any type.</summary>
    public bool IsOpaque { get; init; }

    /// <summary>It is a pointer, and the code stores to the memory behind it.</summary>
    public bool IsStoredThrough { get; init; }

    /// <summary>It is a pointer whose elements have no sure size, so a list says nothing of its memory.</summary>
    public bool NeedsArray { get; init; }

    /// <summary>Nothing declares it, so its type comes from its use.</summary>
    public bool IsInferred { get; init; }

    /// <summary>It is no variable of the source, but stands for whatever some open lanes hold.</summary>
    public bool IsFiller { get; init; }

    /// <summary>For a pointer, the size of what it points to.</summary>
    public int TargetBytes { get; init; }

    /// <summary>For an untyped one, the register of the same number as its operand, if it has that one.</summary>
    public RegisterName? Numbered { get; init; }

    /// <summary>For an output that later code overwrites, the step after which the register holds it.</summary>
    public int? OnlyAfterStep { get; init; }

    /// <summary>For an output that needs no register, its value.</summary>
    public Int128? Constant { get; init; }

    public bool IsScalar => Kind is VariableKind.Number or VariableKind.Truth or VariableKind.Pointer;

    /// <summary>The register that it is named like, if that can hold it.</summary>
    public RegisterName? Namesake
    {
        get
        {
            bool isNamed = RegisterName.TryParse(Name, out var named) && !Name.Contains('.');
            bool isNumberInEither =
                Kind is VariableKind.Number or VariableKind.Truth
                && named.Kind is RegisterKind.X or RegisterKind.V or RegisterKind.Z;
            bool canHold = named.Slot < Slot.Zero && (named.IsSameKind(View) || isNumberInEither);
            return isNamed && canHold ? named : Numbered;
        }
    }
}

/// <summary>The variables that some code starts from and leaves.</summary>
/// <param name="Inputs">In the order that they are first read.</param>
/// <param name="Outputs">In the order that they are first set.</param>
/// <param name="Results">The members of the last value.</param>
internal sealed record Signature(Variable[] Inputs, Variable[] Outputs, Variable[] Results)
{
    /// <summary>Its results are variables with types, and not registers.</summary>
    public bool IsTyped { get; init; } = true;

    /// <summary>Its last value is that of a final expression or a return, and not just the last that was set.</summary>
    public bool EndsInValue { get; init; }

    /// <summary>In their order, if it is a function.</summary>
    public string[] Parameters { get; init; } = [];

    /// <summary>Where its instructions are only one of the things that the source may mean.</summary>
    public Caveat[] Caveats { get; init; } = [];

    /// <summary>The pointers that it sets. They are no results of a run, but the code after it may use them.</summary>
    public Variable[] Pointers { get; init; } = [];

    /// <summary>By slot, the variables without types that are left in registers.</summary>
    public IReadOnlyDictionary<int, string> Left { get; init; } = new Dictionary<int, string>();

    /// <summary>The pointers that it is given and leaves changed. A function's parameters are its own.</summary>
    public IEnumerable<Variable> MovedPointers =>
        Pointers.Where(pointer =>
            Inputs.Any(input => input.Name == pointer.Name) && !Parameters.Contains(pointer.Name)
        );

    /// <summary>
    /// The formats of the registers that some code starts from. A declared type outweighs what the code does.
    /// </summary>
    public FloatFormat?[] Declared(FloatFormat?[] formats)
    {
        foreach (var input in Inputs.Where(input => input.Kind is VariableKind.Number or VariableKind.Vector))
        {
            formats[input.View.Slot] = input.Format;
        }

        return formats;
    }

    /// <summary>A comment for the end of its assembly.</summary>
    public string Legend()
    {
        static string Listed(IEnumerable<Variable> variables) =>
            string.Join(
                ", ",
                variables.Select(variable => $"{variable.Name} is {variable.View.Bare}").DefaultIfEmpty("none")
            );
        return $" // before: {Listed(Inputs)}. "
            + $"after: {Listed(Outputs.Where(output => output is { OnlyAfterStep: null, Constant: null }))}";
    }
}

/// <summary>Something that an answer about all inputs must say of its source.</summary>
/// <param name="Sentence">What is assumed.</param>
/// <param name="IsForRanges">It matters only to whether steps wrap.</param>
internal sealed record Caveat(string Sentence, bool IsForRanges = false)
{
    /// <summary>False for what holds of so much ordinary code that a warning would be noise.</summary>
    public bool Warns { get; init; } = true;
}

/// <summary>The variables in the registers of one step.</summary>
/// <param name="Read">By slot, those that it reads.</param>
/// <param name="Written">By slot, those that it writes.</param>
/// <param name="Signed">How its lanes are read if it is sign-neutral.</param>
internal sealed record StepNames(
    IReadOnlyDictionary<int, string> Read,
    IReadOnlyDictionary<int, string> Written,
    bool? Signed
)
{
    /// <summary>Null unless the source leaves some of the lanes that it writes to the compiler.</summary>
    public OpenLanes? Open { get; init; }
}

/// <summary>Lanes that may hold anything.</summary>
/// <param name="Predicate">The number of the predicate whose inactive lanes they are; null for all lanes.</param>
internal sealed record OpenLanes(int? Predicate);
