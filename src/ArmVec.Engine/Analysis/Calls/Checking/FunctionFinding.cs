namespace ArmVec;

/// <summary>A rule that a function breaks, or a part of it that could not be checked.</summary>
public sealed class FunctionFinding
{
    internal FunctionFinding(FunctionRule rule, string location, string message, int vectorLength)
    {
        Rule = rule;
        Location = location;
        Message = message;
        VectorLength = vectorLength;
    }

    /// <summary>The rule.</summary>
    public FunctionRule Rule { get; }

    /// <summary>The file and the line where they are known; else a symbol and an offset.</summary>
    public string Location { get; }

    /// <summary>What happens there.</summary>
    public string Message { get; }

    /// <summary>The length that it was found at, in bits.</summary>
    public int VectorLength { get; }

    /// <summary>For a fault, arguments with which a call shows it; else null.</summary>
    public IReadOnlyList<object?>? Example { get; internal init; }

    /// <summary>The rule, and then the message.</summary>
    /// <returns>The text.</returns>
    public override string ToString() => $"{Rule}: {Message}";
}
