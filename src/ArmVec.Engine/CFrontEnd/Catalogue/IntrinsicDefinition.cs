namespace ArmVec.CFrontEnd;

/// <summary>What an intrinsic that is no instruction does with its parameters' registers.</summary>
internal enum Regrouping
{
    None,

    /// <summary>The registers of all its parameters are the result.</summary>
    All,

    /// <summary>The last parameter is the result.</summary>
    Last,
    GetMember,
    SetMember,
}

/// <summary>One intrinsic of ACLE, or one overload of a method of .NET.</summary>
/// <param name="Name">Its full name.</param>
/// <param name="ShortName">Its overloaded name, which may be the same.</param>
/// <param name="Stem">The part of its name that says what it does, such as <c>qrshrn</c>.</param>
/// <param name="Result">The type that it gives.</param>
/// <param name="Parameters">What it takes.</param>
internal sealed record IntrinsicDefinition(
    string Name,
    string ShortName,
    string Stem,
    CType Result,
    IntrinsicParameter[] Parameters
)
{
    // The largest immediate is a rotation of 270 degrees.
    private const int ImmediateLimit = 271;

    // Between them these suit every immediate: an index, a shift, a count of vectors, or a rotation.
    private static readonly int[] SampleImmediates = [1, 0, 2, 90];

    /// <summary>The first that assembles with a call's constants is used.</summary>
    public Recipe[] Recipes { get; init; } = [];

    public Regrouping Regrouping { get; init; }

    /// <summary>ACLE does not say what its inactive lanes hold.</summary>
    public bool LeavesInactiveOpen => Name.EndsWith("_x", StringComparison.Ordinal);

    public int GoverningParameter => Array.FindIndex(Parameters, parameter => parameter.Type == CType.Predicate);

    /// <summary>ACLE does not say what any of its lanes hold.</summary>
    public bool IsUndefined => Stem.StartsWith("undef", StringComparison.Ordinal);

    /// <summary>The lane type that its name has.</summary>
    public CType Lane { get; init; } = CType.Int;

    /// <summary>Set where it is a method of .NET, which has no recipe of its own.</summary>
    public DotNetMethod? Method { get; init; }

    public string Prototype
    {
        get
        {
            if (Method is not null)
            {
                string types = string.Join(", ", Parameters.Select(parameter => DotNetTypes.Spell(parameter.Type)));
                return $"{DotNetTypes.Spell(Result)} {Name}({types})";
            }

            string declared = string.Join(
                ", ",
                Parameters.Select((parameter, i) => parameter.Declare(ParameterName(i)))
            );
            return $"{Result} {Name}({(declared.Length == 0 ? "void" : declared)})";
        }
    }

    public static string ParameterName(int position) => $"{(char)('a' + position)}";

    /// <summary>
    /// Constants that it takes, and null for the other parameters; null if there are none that assemble.
    /// </summary>
    public Int128?[]? SampleConstants()
    {
        List<Int128?[]> choices = [new Int128?[Parameters.Length]];
        for (int position = 0; position < Parameters.Length; position++)
        {
            if (Parameters[position].IsConstant)
            {
                choices =
                [
                    .. choices.SelectMany(_ => SampleImmediates, (known, value) => With(known, position, value)),
                ];
            }
        }

        return choices.Find(Accepts);
    }

    public bool Accepts(Int128?[] constants)
    {
        bool IsInRange(IntrinsicParameter parameter, Int128? value) =>
            !parameter.IsConstant || (value >= 0 && value < (parameter.Limit ?? ImmediateLimit));

        return Parameters.Zip(constants, IsInRange).All(fits => fits)
            && (Regrouping != Regrouping.None || RecipeFor(constants) is not null);
    }

    public Recipe? RecipeFor(Int128?[] constants) =>
        Array.Find(Recipes, recipe => recipe.Sample(constants) is not null);

    /// <summary>The values that one constant may have.</summary>
    public int[] RangeOf(int position)
    {
        var sample = SampleConstants()!;
        return [.. Enumerable.Range(0, ImmediateLimit).Where(value => Accepts(With(sample, position, value)))];
    }

    private static Int128?[] With(Int128?[] constants, int position, int value) =>
        [.. constants[..position], value, .. constants[(position + 1)..]];
}
