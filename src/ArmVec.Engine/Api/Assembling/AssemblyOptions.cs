namespace ArmVec;

/// <summary>How source text is read.</summary>
public sealed record AssemblyOptions
{
    /// <summary>
    /// Symbols, and the text that each stands for. They win over the source's own definitions, and over those that a
    /// compiler predefines.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Definitions { get; init; }

    /// <summary>Names that the C preprocessor takes as undefined, even if a compiler would predefine them.</summary>
    public IEnumerable<string>? Undefined { get; init; }

    /// <summary>
    /// The folders for <c>#include</c> and <c>.include</c>, after the including file's own. They are enumerated only
    /// when a file is looked for.
    /// </summary>
    public IEnumerable<string>? IncludePaths { get; init; }

    /// <summary>
    /// The registers that variables of inline assembly are in already. Given another program's
    /// <see cref="ArmProgram.Variables"/>, both take a variable's value in one register.
    /// </summary>
    public IReadOnlyDictionary<string, RegisterName>? Variables { get; init; }

    /// <summary>How a library's files of C and C++ are compiled; null for the defaults.</summary>
    public CompilerOptions? Compiler { get; init; }

    /// <summary>Keeps only the vector and predicate arithmetic, with one warning that lists the other lines.</summary>
    public bool SkipUnsupported { get; init; }

    /// <summary>Gets each warning.</summary>
    public Action<string>? Warn { get; init; }
}
