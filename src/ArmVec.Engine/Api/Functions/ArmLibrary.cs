using ArmVec.Assembly;
using ArmVec.Emulation;
using ArmVec.Linking;

namespace ArmVec;

/// <summary>
/// Functions from source, objects and static libraries. It does not change, and is safe to share between threads.
/// </summary>
public sealed class ArmLibrary
{
    private readonly LoadedProgram program;

    internal ArmLibrary(IEnumerable<ObjectModule> modules) => program = new(modules);

    /// <summary>The names that the files export, in order.</summary>
    public ValueList<string> Functions => new([.. program.Finder.ExportedNames.Select(NumberedLabels.Shown)]);

    /// <summary>Reads files that are to be linked together.</summary>
    /// <param name="paths">
    /// Each is assembly source, an AArch64 ELF object or a static library of them, whatever its name; or C or C++,
    /// if it is named so. <c>lib.a(member.o)</c> is the library, with that member's names first.
    /// </param>
    /// <param name="options">How source is read; null for the defaults. Nothing is skipped.</param>
    /// <returns>The library.</returns>
    /// <exception cref="ArmVecException">
    /// A source has an error, or a file is damaged, of another format or past a limit.
    /// </exception>
    /// <exception cref="IOException">A file cannot be read.</exception>
    public static ArmLibrary Load(IEnumerable<string> paths, AssemblyOptions? options = null) => Read(paths, options);

    /// <summary>The same as <see cref="Load"/>, for a caller who may want to stop it.</summary>
    /// <param name="paths">The files.</param>
    /// <param name="options">How source is read; null for the defaults.</param>
    /// <param name="progress">Gets -1 now and then, since the share that is done is not known.</param>
    /// <param name="cancellationToken">Stops the reading, and any compiler.</param>
    /// <returns>The library.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ArmLibrary Read(
        IEnumerable<string> paths,
        AssemblyOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(paths);
        var reader = new LibraryReader(options ?? new(), progress, cancellationToken);
        string[] files = [.. paths.Distinct()];
        return LibraryCache.OfFiles(files, reader, () => new(files.SelectMany(reader.ReadFile)));
    }

    /// <summary>Assembles text.</summary>
    /// <param name="text">The source, with labels for its functions.</param>
    /// <param name="options">How it is read; null for the defaults. Nothing is skipped.</param>
    /// <returns>The library.</returns>
    /// <exception cref="ArmVecException">The text has an error.</exception>
    public static ArmLibrary Parse(string text, AssemblyOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        var reader = new LibraryReader(options ?? new(), null, CancellationToken.None);
        return LibraryCache.OfText(text, reader, () => new([reader.ReadText(text)]));
    }

    /// <summary>Finds one function.</summary>
    /// <param name="name">Its symbol, which need not be exported, or its qualified name in C++.</param>
    /// <returns>The function.</returns>
    /// <exception cref="ArmVecException">There is none of that name, or there are several.</exception>
    public ArmFunction Function(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return new(program, program.Finder.Function(name));
    }

    /// <summary>Finds all functions of one name, such as the overloads of C++.</summary>
    /// <param name="name">As for <see cref="Function"/>.</param>
    /// <returns>At least one function.</returns>
    /// <exception cref="ArmVecException">There is none of that name.</exception>
    public ValueList<ArmFunction> Overloads(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        var found = program.Finder.Functions(name);
        return found is [] ? new([Function(name)]) : AsFunctions(found);
    }

    /// <summary>Finds the exported functions that pass a test, or else the other labels of code that do.</summary>
    /// <param name="matches">Gets each name that a function has; null for all functions.</param>
    /// <returns>The functions, in the order of the files.</returns>
    public ValueList<ArmFunction> FindAll(Func<string, bool>? matches = null)
    {
        bool Matches(ObjectSymbol symbol) =>
            matches is null || SymbolFinder.OtherNames(symbol).Prepend(symbol.Name).Any(matches);
        ObjectSymbol[] exported = [.. program.Finder.Exported(Matches)];
        return AsFunctions(exported is [] ? program.Finder.Static.Where(Matches) : exported);
    }

    /// <summary>Calls a function as AAPCS64 does.</summary>
    /// <param name="name">Its symbol, which need not be exported.</param>
    /// <param name="arguments">As for <see cref="ArmFunction.Call"/>.</param>
    /// <param name="options">How it is called; null for the defaults.</param>
    /// <param name="progress">Gets -1 now and then, since the share that is done is not known.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <returns>The return value, and the registers.</returns>
    /// <exception cref="ArmVecException">
    /// The name or an argument is wrong; or the code reaches a fault, a missing symbol, an instruction that is not
    /// covered or the limit on steps.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public CallResult Call(
        string name,
        IEnumerable<object?>? arguments = null,
        CallOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Function(name).Call(arguments, options, progress, cancellationToken);

    private ValueList<ArmFunction> AsFunctions(IEnumerable<ObjectSymbol> symbols) =>
        new([.. symbols.Select(symbol => new ArmFunction(program, symbol))]);
}
