namespace ArmVec.InstructionSet;

/// <summary>
/// What is done to one lane's floating-point inputs. The build fails until a new member has its facts and its meaning.
/// </summary>
internal enum FloatOperation : byte
{
    Absolute,
    Negate,
    Select,
    Add,
    Subtract,
    AbsoluteDifference,
    Multiply,
    MultiplyExtended,
    MultiplyAdd,
    Divide,
    SquareRoot,
    Maximum,
    Minimum,
    MaximumNumber,
    MinimumNumber,
    Clamp,
    Scale,
    Logarithm,
    ReciprocalEstimate,
    ReciprocalStep,
    ReciprocalExponent,
    RootEstimate,
    RootStep,
    SumInOrder,
    DotProduct,
    BFloatDotProduct,
    Equal,
    NotEqual,
    Greater,
    GreaterOrEqual,
    Unordered,
    Compare,
    CompareIf,
    Convert,
    RoundToWhole,
    ToInteger,
    FromInteger,
    ToJavaScript,
    JavaScriptFlags,
    Exponential,
    TrigonometricStep,
    TrigonometricStart,
    TrigonometricSelect,
}

/// <summary>What an operation gives.</summary>
internal enum FloatResult
{
    Float,
    Integer,

    /// <summary>A lane of ones or of zeros.</summary>
    Truth,
    Flags,
}

/// <summary>All that is known of a floating-point operation, apart from its meaning and its kernel.</summary>
/// <param name="Name">What summaries call it.</param>
/// <param name="Formula">What it computes before any rounding: {0} to {2} are the inputs.</param>
internal sealed record FloatFacts(string Name, string Formula)
{
    public FloatResult Result { get; init; }

    /// <summary>Its inputs from this one on are integers.</summary>
    public int FirstInteger { get; init; } = int.MaxValue;

    /// <summary>Its result can be too large, and then counts as saturated.</summary>
    public bool CanOverflow { get; init; }

    /// <summary>Its result may have to be rounded.</summary>
    public bool Rounds { get; init; }
}

internal static class FloatOperations
{
    private static readonly FloatFacts?[] Known = new FloatFacts?[byte.MaxValue + 1];

    public static FloatFacts Facts(this FloatOperation operation) => Known[(byte)operation] ??= Describe(operation);

    private static FloatFacts Describe(FloatOperation operation) =>
        operation switch
        {
            FloatOperation.Absolute => new("absolute value", "|{0}|"),
            FloatOperation.Negate => new("negate", "-{0}"),
            FloatOperation.Select => new("select by a condition", "{0} if the condition holds, else {1}")
            {
                FirstInteger = 2,
            },
            FloatOperation.Add => Rounding("add", "{0} + {1}"),
            FloatOperation.Subtract => Rounding("subtract", "{0} - {1}"),
            FloatOperation.AbsoluteDifference => Rounding("absolute difference", "|{0} - {1}|"),
            FloatOperation.Multiply => Rounding("multiply", "{0} * {1}"),
            FloatOperation.MultiplyExtended => Rounding("multiply, with 0 times infinity as 2", "{0} * {1}"),
            FloatOperation.MultiplyAdd => Rounding("fused multiply", "{0} * {1}"),
            FloatOperation.Divide => Rounding("divide", "{0} / {1}"),
            FloatOperation.SquareRoot => new("square root", "sqrt({0})") { Rounds = true },
            FloatOperation.Maximum => new("maximum", "max({0}, {1})"),
            FloatOperation.Minimum => new("minimum", "min({0}, {1})"),
            FloatOperation.MaximumNumber => new("maximum, passing over a quiet NaN", "maxnum({0}, {1})"),
            FloatOperation.MinimumNumber => new("minimum, passing over a quiet NaN", "minnum({0}, {1})"),
            FloatOperation.Clamp => new("clamp", "minnum(maxnum({0}, {1}), {2})"),
            FloatOperation.Scale => Rounding("scale by a power of two", "{0} * 2^{1}") with { FirstInteger = 1 },
            FloatOperation.Logarithm => new("exponent, as an integer", "floor(log2(|{0}|))")
            {
                Result = FloatResult.Integer,
            },
            FloatOperation.ReciprocalEstimate => new("reciprocal estimate", "the estimate of 1 / {0}")
            {
                CanOverflow = true,
            },
            FloatOperation.ReciprocalStep => Rounding("reciprocal step", "2 - {0} * {1}"),
            FloatOperation.ReciprocalExponent => new(
                "reciprocal exponent",
                "{0} with its exponent inverted and no fraction"
            ),
            FloatOperation.RootEstimate => new("reciprocal square root estimate", "the estimate of 1 / sqrt({0})"),
            FloatOperation.RootStep => Rounding("reciprocal square root step", "(3 - {0} * {1}) / 2"),
            FloatOperation.SumInOrder => Rounding("sum in the order of the lanes", "sum({0})"),
            FloatOperation.DotProduct => Rounding("dot product", "sum({0} * {1})"),
            FloatOperation.BFloatDotProduct => Rounding("dot product, rounding each step to odd", "sum({0} * {1})"),
            FloatOperation.Equal => Truth("compare equal", "{0} == {1}"),
            FloatOperation.NotEqual => Truth("compare not equal", "{0} != {1}"),
            FloatOperation.Greater => Truth("compare greater", "{0} > {1}"),
            FloatOperation.GreaterOrEqual => Truth("compare greater or equal", "{0} >= {1}"),
            FloatOperation.Unordered => Truth("test for a NaN", "isnan({0}) || isnan({1})"),
            FloatOperation.Compare => new("compare, setting the flags", "compare({0}, {1})")
            {
                Result = FloatResult.Flags,
            },
            FloatOperation.CompareIf => new(
                "compare if a condition holds, else set the flags",
                "compare({0}, {1}) if the condition holds, else imm"
            )
            {
                Result = FloatResult.Flags,
                FirstInteger = 2,
            },
            FloatOperation.Convert => Rounding("change of precision", "{0}"),
            FloatOperation.RoundToWhole => new("round to a whole number", "{0}") { Rounds = true },
            FloatOperation.ToInteger => Rounding("conversion to an integer", "{0} * 2^{1}") with
            {
                Result = FloatResult.Integer,
                FirstInteger = 1,
            },
            FloatOperation.FromInteger => Rounding("conversion from an integer", "{0} / 2^{1}") with
            {
                FirstInteger = 0,
            },
            FloatOperation.ToJavaScript => new("conversion to an integer that wraps, as in JavaScript", "{0}")
            {
                Result = FloatResult.Integer,
                Rounds = true,
            },
            FloatOperation.JavaScriptFlags => new("test for an exact conversion", "exact({0})")
            {
                Result = FloatResult.Flags,
            },
            FloatOperation.Exponential => new("power of two from a table", "the power of two that {0} encodes")
            {
                FirstInteger = 0,
            },
            FloatOperation.TrigonometricStep => Rounding(
                "step of a series for sine or cosine",
                "{0} * |{1}| + coefficient({2})"
            ) with
            {
                FirstInteger = 2,
            },
            FloatOperation.TrigonometricStart => Rounding(
                "start of a series for sine or cosine",
                "{0} * {0}, with bit 0 of {1} as its sign"
            ) with
            {
                FirstInteger = 1,
            },
            FloatOperation.TrigonometricSelect => new(
                "last factor of a series for sine or cosine",
                "1 or {0} by bit 0 of {1}, negated by bit 1"
            )
            {
                FirstInteger = 1,
            },
        };

    private static FloatFacts Rounding(string name, string formula) =>
        new(name, formula) { Rounds = true, CanOverflow = true };

    private static FloatFacts Truth(string name, string formula) => new(name, formula) { Result = FloatResult.Truth };
}
