using ArmVec.Emulation;

namespace ArmVec;

/// <summary>How a function is called.</summary>
public sealed record CallOptions
{
    private readonly ElementType? returnType;

    /// <summary>The machine, the limit on steps, and where warnings go.</summary>
    public RunOptions Run { get; init; } = new();

    /// <summary>Registers that have a value at the start, beside the arguments.</summary>
    public IReadOnlyList<RegisterValue> Registers { get; init; } = [];

    /// <summary>
    /// How X0 is read at the end, whatever the prototype says. With neither, it is <see cref="ElementType.Int64"/>.
    /// </summary>
    public ElementType ReturnType
    {
        get => returnType ?? ElementType.Int64;
        init => returnType = value;
    }

    /// <summary>A call of a function of the same files. The program's data starts as that call left it.</summary>
    public CallResult? After { get; init; }

    /// <summary>
    /// A label, the number of a line in the function's file, or a report's location. The call ends when it first gets
    /// there, before that instruction runs.
    /// </summary>
    public string? StopAt { get; init; }

    internal bool JoinsAtOnce { get; init; }

    internal PassedType? ResultOr(PassedType? declared) => returnType is { } own ? PassedType.Of(own) : declared;
}
