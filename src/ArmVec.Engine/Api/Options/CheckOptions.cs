using ArmVec.Registers;

namespace ArmVec;

/// <summary>How a function is checked.</summary>
public sealed record CheckOptions
{
    /// <inheritdoc cref="RangeOptions.VectorLength"/>
    public int? VectorLength
    {
        get;
        init => field = VectorLengths.Checked(value);
    }

    /// <summary>How the return value is read; null to ask the prototype.</summary>
    public ElementType? ReturnType { get; init; }

    /// <summary>How long the check may take; null for 30 seconds.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>Gets each warning.</summary>
    public Action<string>? Warn { get; init; }
}
