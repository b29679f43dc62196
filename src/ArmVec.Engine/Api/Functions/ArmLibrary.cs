using ArmVec.Emulation;
using ArmVec.Linking;

namespace ArmVec;

/// <summary>
/// Functions from source, objects and static libraries. It does not change, and is safe to share between threads.
/// </summary>
public sealed class ArmLibrary
{
    private readonly ModuleSet modules;

    internal ArmLibrary(IEnumerable<ObjectModule> modules) =>
        this.modules = new([.. modules, ProvidedFunctions.StackGuard()]);

    /// <summary>The names that the files export, in order.</summary>
    public ValueList<string> Functions => new([.. modules.Functions]);

    /// <summary>Reads files that are to be linked together.</summary>
    /// <param name="paths">
    /// Each is assembly source, an AArch64 ELF object or a static library of them, whatever its name.
    /// </param>
    /// <param name="options">How source is read; null for the defaults. Nothing is skipped.</param>
    /// <returns>The library.</returns>
    /// <exception cref="ArmVecException">
    /// A source has an error, or a file is damaged, of another format or past a limit.
    /// </exception>
    /// <exception cref="IOException">A file cannot be read.</exception>
    public static ArmLibrary Load(IEnumerable<string> paths, AssemblyOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(paths);
        return new(paths.Distinct().SelectMany(path => ObjectFiles.TryRead(path) ?? [ReadSource(path, options)]));
    }

    /// <summary>Assembles text.</summary>
    /// <param name="text">The source, with labels for its functions.</param>
    /// <param name="options">How it is read; null for the defaults. Nothing is skipped.</param>
    /// <returns>The library.</returns>
    /// <exception cref="ArmVecException">The text has an error.</exception>
    public static ArmLibrary Parse(string text, AssemblyOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new([Assemble(null, assembler => assembler.AddText(text), options)]);
    }

    /// <summary>Calls a function as AAPCS64 does.</summary>
    /// <param name="name">Its symbol, which need not be exported.</param>
    /// <param name="arguments">
    /// Whole numbers, arrays of one number type, and <see cref="ArmPointer"/> and <see cref="ArmStruct"/> objects. The
    /// arrays are changed only if the call succeeds.
    /// </param>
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
    )
    {
        ArgumentNullException.ThrowIfNull(name);
        options ??= new();
        var report = Cancellable.Of(progress, cancellationToken);
        var (entry, image) = modules.Link(name);
        var call = new FunctionCall(image, entry, options.Run.Settings)
        {
            StopAt = options.StopAt is null ? null : ModuleSet.Locate(image, entry, options.StopAt),
            JoinsAtOnce = options.JoinsAtOnce,
        };
        var (finished, state, x0) = call.Run([.. arguments ?? []], RegisterValue.Listed(options.Registers), report);
        return new(finished, state, x0, options.ReturnType);
    }

    private static ObjectModule ReadSource(string path, AssemblyOptions? options)
    {
        string name = Path.GetFileName(path);
        try
        {
            return Assemble(name, assembler => assembler.AddFile(path), options);
        }
        catch (ArmVecException error) when (!error.NamesFile)
        {
            throw error.At(name);
        }
    }

    private static ObjectModule Assemble(string? file, Action<Assembler> addSource, AssemblyOptions? options)
    {
        var source = new SourceModule(file);
        var assembler = new Assembler(source.Add, source, (options ?? new()) with { SkipUnsupported = false });
        addSource(assembler);
        assembler.Close();
        return source.Finish();
    }
}
