namespace ArmVec;

/// <summary>How a function is called.</summary>
public sealed record CallOptions
{
    /// <summary>The machine, the limit on steps, and where warnings go.</summary>
    public RunOptions Run { get; init; } = new();

    /// <summary>Registers that have a value at the start, beside the arguments.</summary>
    public IReadOnlyList<RegisterValue> Registers { get; init; } = [];

    /// <summary>How X0 is read at the end. The default is <see cref="ElementType.Int64"/>.</summary>
    public ElementType ReturnType { get; init; } = ElementType.Int64;

    /// <summary>
    /// A label, or the number of a line in the function's file. The call ends when it first gets there, before that
    /// instruction runs.
    /// </summary>
    public string? StopAt { get; init; }

    internal bool JoinsAtOnce { get; init; }
}
