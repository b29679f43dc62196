namespace ArmVec;

/// <summary>How source text is read.</summary>
public sealed record AssemblyOptions
{
    /// <summary>Symbols, and the text that each stands for. They win over the source's own definitions.</summary>
    public IReadOnlyDictionary<string, string>? Definitions { get; init; }

    /// <summary>Passes over real instructions that are not covered, with one warning that lists them.</summary>
    public bool SkipUnsupported { get; init; }

    /// <summary>Gets each warning.</summary>
    public Action<string>? Warn { get; init; }
}
