using ArmVec.CFrontEnd;
using ArmVec.Emulation;
using ArmVec.Linking;

namespace ArmVec;

/// <summary>
/// A function that has been read. It keeps what it links and compiles, so calls after the first are quick. It is safe
/// to share between threads.
/// </summary>
public sealed class ArmFunction
{
    private readonly LoadedProgram program;
    private readonly ObjectSymbol entry;
    private readonly FunctionType? type;

    internal ArmFunction(LoadedProgram program, ObjectSymbol entry, FunctionType? type = null)
    {
        this.program = program;
        this.entry = entry;
        this.type = type;
    }

    /// <summary>Its symbol, without the underscore that Apple's systems add.</summary>
    public string Name => entry.PlainName;

    /// <summary>Its name in C++, with its namespaces and classes; for any other function, <see cref="Name"/>.</summary>
    public string QualifiedName => CppNames.Of(Name).FirstOrDefault(Name);

    /// <summary>The file and line of its first instruction, or its object file where the line is not known.</summary>
    public string Location =>
        entry.Section!.LineAt((int)entry.Value) is { Line: > 0 } mark
            ? mark.Place.Outermost.Location
            : entry.Section.Module.Name;

    /// <summary>Its declaration in C, if it was given one.</summary>
    public string? Prototype => type?.Text;

    /// <summary>The name that a declaration gives its function.</summary>
    /// <param name="prototype">The declaration.</param>
    /// <returns>Null if it gives none.</returns>
    /// <exception cref="ArmVecException">It cannot be read.</exception>
    public static string? NameIn(string prototype) => Read(prototype, Platform.Linux).Name;

    /// <summary>Gives it a declaration, which names, checks and places its arguments, and types its result.</summary>
    /// <param name="prototype">As in <c>int sum(const int16_t *values, int count)</c>.</param>
    /// <returns>The same function, with that prototype.</returns>
    /// <exception cref="ArmVecException">It cannot be read, or passes a type that is not known by value.</exception>
    public ArmFunction WithPrototype(string prototype) => new(program, entry, Read(prototype, entry.Platform));

    /// <summary>Calls it as AAPCS64 does.</summary>
    /// <param name="arguments">
    /// Numbers, arrays of one number type, <see cref="ArmPointer"/>, <see cref="ArmStruct"/> and
    /// <see cref="Register"/> objects, and the names of symbols. The arrays are changed only if the call succeeds.
    /// </param>
    /// <param name="options">How it is called; null for the defaults.</param>
    /// <param name="progress">Gets -1 now and then, since the share that is done is not known.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <returns>The return value, and the registers.</returns>
    /// <exception cref="ArmVecException">
    /// An argument is wrong; or the code reaches a fault, a missing symbol, an instruction that is not covered or the
    /// limit on steps.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public CallResult Call(
        IEnumerable<object?>? arguments = null,
        CallOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        var report = Cancellable.Of(progress, cancellationToken);
        var earlier = options.After?.Outcome;
        var owner = earlier?.Program ?? program;
        var call = new FunctionCall(owner, EntryIn(owner), options.Run.Settings)
        {
            Prototype = type,
            After = earlier?.Finished,
            StopAt = options.StopAt,
            JoinsAtOnce = options.JoinsAtOnce,
        };
        var outcome = call.Run([.. arguments ?? []], RegisterValue.Listed(options.Registers), report);
        return new(outcome, options.ResultOr(type?.Result));
    }

    /// <summary>Its prototype, or else its name.</summary>
    /// <returns>The text.</returns>
    public override string ToString() => Prototype ?? QualifiedName;

    private static FunctionType Read(string prototype, Platform platform)
    {
        ArgumentNullException.ThrowIfNull(prototype);
        return new PrototypeReader(prototype, platform).Read();
    }

    /// <summary>An earlier call may have read the same files by itself.</summary>
    private ObjectSymbol EntryIn(LoadedProgram owner)
    {
        if ((owner == program ? entry : owner.Counterpart(entry, program)) is not { } own)
        {
            throw ArmVecException.InvalidValue(
                $"{Prose.Quote(Name)} cannot start from the data of that call, which ran other code. "
                    + "Read both functions from the same files, with the same options."
            );
        }

        return own;
    }
}
