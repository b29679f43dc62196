namespace ArmVec;

/// <summary>How files of C and C++ are compiled.</summary>
public sealed record CompilerOptions
{
    /// <summary>
    /// The name or the path of clang, of GCC for AArch64 or of zig; null for the first of those that is on the PATH.
    /// </summary>
    public string? Program { get; init; }

    /// <summary>More arguments for it, which come after ArmVec's own and so win over them.</summary>
    public IReadOnlyList<string> Arguments { get; init; } = [];

    /// <summary>
    /// The folder that it runs in, which relative paths among those start from; null for the current one.
    /// </summary>
    public string? WorkingDirectory { get; init; }
}
