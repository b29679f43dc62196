using ArmVec.Analysis;
using ArmVec.CFrontEnd;
using ArmVec.Emulation;
using ArmVec.Linking;
using ArmVec.Symbolic;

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

    /// <summary>Finds whether another function gives the same results, for every value of some inputs.</summary>
    /// <param name="other">The other function.</param>
    /// <param name="arguments">
    /// As for <see cref="Call"/>, with <see cref="ArmInput"/> objects. No array is changed.
    /// </param>
    /// <param name="options">How they are compared; null for the defaults.</param>
    /// <param name="progress">Gets -1 now and then, since the share that is done is not known.</param>
    /// <param name="cancellationToken">Stops the comparison.</param>
    /// <returns>The verdict, and a counterexample if there is one.</returns>
    /// <exception cref="ArmVecException">
    /// An argument is wrong, a function cannot be run, or neither has a result.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public FunctionComparison CompareWith(
        ArmFunction other,
        IEnumerable<object?>? arguments = null,
        FunctionCompareOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(other);
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Cases ?? 1, 1, nameof(options));
        var report = Cancellable.Of(progress, cancellationToken);
        var deadline = Questions.DeadlineOf(options.Timeout ?? Deadline.ForFunctions, report)!;
        object?[] given = [.. arguments ?? []];
        var machine = new RunSettings(null, options.VectorLength, null, options.Warn);
        var question = new CallQuestion(
            [(CallOn(machine), given), (other.CallOn(machine), [.. options.DifferenceArguments ?? given])],
            report
        );
        var outputs = new OutputPairs(
            question,
            options.ReturnType is { } returned ? PassedType.Of(returned) : null,
            options.Outputs
        );
        var settings = new ComparisonSettings(options.Cases, options.Seed, options.Solver ?? ComparisonSettings.Auto);
        var result = new FunctionComparer(question, outputs, settings, report).Compare(deadline);
        Questions.Warn(result.Question, options.Warn);
        if (!result.Proved)
        {
            options.Warn?.Invoke(result.Verdict);
        }

        return result;
    }

    /// <summary>
    /// Finds what each line can compute, and whether it can saturate or wrap, for every value of some inputs.
    /// </summary>
    /// <param name="arguments">As for <see cref="CompareWith"/>.</param>
    /// <param name="options">How long it may take, and the vector length; null for the defaults.</param>
    /// <param name="progress">Gets -1 now and then, since the share that is done is not known.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <returns>A row for each line that computes on an input, and then one for each array that is written.</returns>
    /// <exception cref="ArmVecException">An argument is wrong, or the function cannot be run.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public ValueList<FunctionRangeRow> FindRanges(
        IEnumerable<object?>? arguments = null,
        RangeOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        var report = Cancellable.Of(progress, cancellationToken);
        var deadline = Questions.DeadlineOf(options.Timeout ?? Deadline.ForFunctions, report)!;
        var call = CallOn(new(null, options.VectorLength, null, options.Warn));
        using var ranges = new FunctionRanges(new([(call, [.. arguments ?? []])], report), deadline);
        var rows = ranges.Find();
        Questions.Warn(ranges.Question, options.Warn);
        return new(rows);
    }

    /// <summary>
    /// Checks it for every value of some inputs: for faults, against the calling convention, for values that nothing
    /// has set, and for where its secret inputs go.
    /// </summary>
    /// <param name="arguments">As for <see cref="CompareWith"/>.</param>
    /// <param name="options">How it is checked; null for the defaults.</param>
    /// <param name="progress">Gets -1 now and then, since the share that is done is not known.</param>
    /// <param name="cancellationToken">Stops the check.</param>
    /// <returns>Nothing if it keeps every rule. Whatever could not be followed is a finding too.</returns>
    /// <exception cref="ArmVecException">An argument is wrong.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public ValueList<FunctionFinding> Check(
        IEnumerable<object?>? arguments = null,
        CheckOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        var report = Cancellable.Of(progress, cancellationToken);
        var deadline = Questions.DeadlineOf(options.Timeout ?? Deadline.ForFunctions, report)!;
        var call = CallOn(new(null, options.VectorLength, null, options.Warn));
        var returned = options.ReturnType is { } own ? PassedType.Of(own) : type?.Result;
        return new(new FunctionChecker(new([(call, [.. arguments ?? []])], report), returned, deadline).Check());
    }

    /// <summary>Its prototype, or else its name.</summary>
    /// <returns>The text.</returns>
    public override string ToString() => Prototype ?? QualifiedName;

    private static FunctionType Read(string prototype, Platform platform)
    {
        ArgumentNullException.ThrowIfNull(prototype);
        return new PrototypeReader(prototype, platform).Read();
    }

    private FunctionCall CallOn(RunSettings machine) => new(program, entry, machine) { Prototype = type };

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
