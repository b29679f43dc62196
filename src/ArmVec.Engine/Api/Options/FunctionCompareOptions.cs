using ArmVec.Registers;

namespace ArmVec;

/// <summary>How two functions are compared.</summary>
public sealed record FunctionCompareOptions
{
    /// <inheritdoc cref="RangeOptions.VectorLength"/>
    public int? VectorLength
    {
        get;
        init => field = VectorLengths.Checked(value);
    }

    /// <summary>
    /// The second function's own arguments; null for the same. An array or an input that is in both lists is compared
    /// with itself, and any other with the one in its place.
    /// </summary>
    public IReadOnlyList<object?>? DifferenceArguments { get; init; }

    /// <summary>
    /// How the return values are read; null to ask the prototypes, and without any to leave them out.
    /// </summary>
    public ElementType? ReturnType { get; init; }

    /// <summary>The reference's arguments that are compared, from 1; null for every array and struct.</summary>
    public IReadOnlyList<int>? Outputs { get; init; }

    /// <summary>How many cases to run before a proof is sought; null for the usual number.</summary>
    public long? Cases { get; init; }

    /// <summary>The seed of those cases.</summary>
    public long Seed { get; init; }

    /// <summary>How long the whole comparison may take; null for 30 seconds.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <inheritdoc cref="CompareOptions.Solver"/>
    public string? Solver { get; init; }

    /// <summary>Gets each warning.</summary>
    public Action<string>? Warn { get; init; }
}
