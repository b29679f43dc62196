using System.Diagnostics.CodeAnalysis;
using ArmVec.Analysis;
using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec;

/// <summary>Assembled instructions, ready to run. It does not change, and is safe to share between threads.</summary>
public sealed class ArmProgram
{
    private static readonly RunOptions Defaults = new();

    private readonly Sequence? sequence;
    private readonly PastedCode? pasted;
    private readonly ArmVecException? whyNotStraight;

    internal ArmProgram(Sequence sequence)
    {
        this.sequence = sequence;
        IsStraight = true;
    }

    internal ArmProgram(PastedCode pasted, ArmVecException whyNotStraight)
    {
        this.pasted = pasted;
        this.whyNotStraight = whyNotStraight;
    }

    private ArmProgram(ArmProgram code, bool isStraight)
    {
        sequence = code.sequence;
        pasted = code.pasted;
        whyNotStraight = code.whyNotStraight;
        IsStraight = isStraight;
    }

    /// <summary>
    /// False if it has scalar, memory or branch instructions. It can then be run, compared and ranged, but batches,
    /// tables and <see cref="Check"/> refuse it.
    /// </summary>
    public bool IsStraight { get; }

    /// <summary>The instructions, in order.</summary>
    public ValueList<Instruction> Instructions =>
        new(pasted?.Instructions ?? Array.ConvertAll(Sequence.Steps, step => step.Instruction));

    /// <summary>
    /// The registers that must be given a value, in the order of the text and without lane sizes. None are known in
    /// advance unless it is straight.
    /// </summary>
    public ValueList<RegisterName> Sources
    {
        get
        {
            var sources = sequence?.Usage.Inputs.Where(input => input.Role == Role.Source) ?? [];
            return new([.. sources.Select(input => new RegisterName(input.View.Kind, input.View.Number))]);
        }
    }

    /// <summary>
    /// The registers that have no result, because skipped code overwrites them after their last write.
    /// </summary>
    public ValueList<RegisterName> UnknownResults => field ??= new([.. sequence?.Usage.Overwritten ?? []]);

    /// <summary>
    /// For inline assembly, the register that takes each operand's value: by its name in square brackets, by its C
    /// expression, and by its number, as in <c>%1</c>. For intrinsics, that of each variable that is an input.
    /// </summary>
    public IReadOnlyDictionary<string, RegisterName> Variables => Operands.Names;

    /// <summary>What its conditions and symbols took from outside the source.</summary>
    internal string[] Conditions { get; private set; } = [];

    internal IOperands Operands { get; init; } = ProgramOperands.None;

    /// <exception cref="ArmVecException">The program is not straight.</exception>
    internal Sequence Sequence
    {
        get
        {
            if (sequence is null)
            {
                throw new ArmVecException(whyNotStraight!.Id, whyNotStraight.Message);
            }

            return sequence;
        }
    }

    /// <summary>The steps that a question about all inputs follows, which need not be vector ones.</summary>
    /// <exception cref="ArmVecException">The program branches.</exception>
    internal Sequence Steps => field ??= pasted?.ToSequence() ?? Sequence;

    /// <summary>The same, with free inputs in the lanes that the source leaves open.</summary>
    internal Sequence Compared => field ??= OpenLaneFillers.Fill(Steps);

    /// <summary>Assembles text.</summary>
    /// <param name="text">
    /// Instructions on lines of their own or with semicolons between, with comments, labels and symbols; or
    /// intrinsics, as C has them.
    /// </param>
    /// <param name="options">How it is read; null for the defaults.</param>
    /// <returns>The program.</returns>
    /// <exception cref="ArmVecException">The text has an error, no instruction, or more than the limit.</exception>
    public static ArmProgram Parse(string text, AssemblyOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        bool isPlain =
            options is null or { Definitions: null, Undefined: null, Variables: null, SkipUnsupported: false };
        return isPlain ? ProgramCache.Get(text, options) : Assemble(assembler => assembler.AddText(text), options);
    }

    /// <summary>Assembles text.</summary>
    /// <param name="text">The source, as for <see cref="Parse"/>.</param>
    /// <param name="program">The program.</param>
    /// <param name="error">What <see cref="Parse"/> would throw.</param>
    /// <param name="options">How it is read; null for the defaults.</param>
    /// <returns>False if there is an error.</returns>
    public static bool TryParse(
        string text,
        [NotNullWhen(true)] out ArmProgram? program,
        [NotNullWhen(false)] out ArmVecException? error,
        AssemblyOptions? options = null
    )
    {
        try
        {
            program = Parse(text, options);
            error = null;
            return true;
        }
        catch (ArmVecException refusal)
        {
            program = null;
            error = refusal;
            return false;
        }
    }

    /// <summary>Assembles any mix of text, words and files as one source. It stops at the first error.</summary>
    /// <param name="addSource">Adds the pieces to the assembler, and need not finish it.</param>
    /// <param name="options">How text is read; null for the defaults.</param>
    /// <returns>The program.</returns>
    /// <exception cref="ArmVecException">The source has an error, no instruction, or more than the limit.</exception>
    public static ArmProgram Assemble(Action<Assembler> addSource, AssemblyOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(addSource);
        var builder = new ProgramBuilder(options?.SkipUnsupported == true);
        var assembler = new Assembler(builder.Add, new Linking.RunningLayout(), options);
        addSource(assembler);
        assembler.Close();
        var program = builder.Build(assembler.Variables);
        program.Conditions = assembler.Conditions;
        assembler.WarnOfSkipped();
        if (program.IsStraight)
        {
            assembler.WarnOfSections();
        }

        return program;
    }

    /// <summary>Reads the name of a register, or of one of the <see cref="Variables"/>.</summary>
    /// <param name="name">The name, with a lane size if you like: <c>v1</c>, <c>acc.4s</c>.</param>
    /// <returns>The register.</returns>
    /// <exception cref="ArmVecException">It is neither.</exception>
    public RegisterName RegisterOf(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Operands.Parse(name);
    }

    /// <summary>
    /// Joins another program's inputs to this one's by their names, as <see cref="CompareWith"/> does. Use it to name a
    /// constant or a range for an input that only the other program has.
    /// </summary>
    /// <param name="other">The program that this one is to be compared with.</param>
    /// <returns>
    /// This code, whose <see cref="RegisterOf"/> knows the inputs of both. It is straight if both are.
    /// </returns>
    /// <exception cref="ArmVecException">
    /// Nothing says which input of one is which of the other, or one cannot be compared.
    /// </exception>
    public ArmProgram WithInputsOf(ArmProgram other)
    {
        ArgumentNullException.ThrowIfNull(other);
        Operands.EnsureComparable();
        other.Operands.EnsureComparable();
        var own = (Operands as JoinedOperands)?.First ?? Operands;
        var joined = new JoinedOperands([own, other.Operands], new([Compared, other.Compared]));
        return new(this, IsStraight && other.IsStraight) { Operands = joined, Conditions = Conditions };
    }

    /// <summary>Whether the value that a register has before the run is read.</summary>
    /// <param name="name">The register.</param>
    /// <returns>True for a source, a governing predicate, and a destination that is added to or partly kept.</returns>
    /// <exception cref="ArmVecException">The name has no number.</exception>
    public bool Reads(RegisterName name)
    {
        name.EnsureNumbered();
        return pasted?.Instructions.SelectMany(instruction => instruction.ReadViews).Any(name.IsSameRegister)
            ?? Sequence.Usage.InputOf(name.Slot) is not null;
    }

    /// <summary>How many lanes a register has, as the program first reads it.</summary>
    /// <param name="name">A register that it reads.</param>
    /// <param name="vectorLength">The vector length, in bits.</param>
    /// <returns>The most lanes that one run takes for it.</returns>
    public int LanesOf(RegisterName name, int vectorLength) => Resolve(name).LaneCount(vectorLength);

    /// <summary>How a list of lanes under a name is read.</summary>
    /// <param name="name">The register.</param>
    /// <returns>The name, with the lane size of the program's first use if it has none of its own.</returns>
    /// <exception cref="ArmVecException">The name has no number.</exception>
    public RegisterName Resolve(RegisterName name)
    {
        name.EnsureNumbered();
        return pasted is null
            ? InputBinder.ViewOf(Sequence, name) ?? name
            : RunSettings.Resolve(pasted.Instructions, name);
    }

    /// <summary>Whether floating-point arithmetic reads a register, so that its lanes take any number.</summary>
    /// <param name="name">The register.</param>
    /// <returns>False for one that the program only moves, or reads as integers.</returns>
    public bool ReadsFloats(RegisterName name)
    {
        name.EnsureNumbered();
        return (pasted?.InputFormats ?? Sequence.InputFormats)[name.Slot] is not null;
    }

    /// <summary>Finds the MOVPRFX rules that are broken, and what a machine would refuse.</summary>
    /// <param name="state">The machine, which is not changed; null checks the MOVPRFX rules alone.</param>
    /// <returns>The findings in the order of the steps; none if all is well.</returns>
    public ValueList<SequenceFinding> Check(ArmState? state = null) =>
        new([.. state?.Check(Sequence) ?? Sequence.PrefixFindings]);

    /// <summary>Throws now what every run with these values among its own would throw.</summary>
    /// <param name="values">Some of the values, or null.</param>
    /// <param name="vectorLength">The vector length in bits, or null.</param>
    /// <exception cref="ArmVecException">
    /// The program cannot run on any machine, or a value or the length does not fit.
    /// </exception>
    public void Validate(IEnumerable<RegisterValue>? values = null, int? vectorLength = null)
    {
        if (!IsStraight)
        {
            return;
        }

        Sequence.EnsureRunnable();
        try
        {
            InputBinder.Load(Sequence, Listed(values), VectorLengths.Checked(vectorLength), warn: null);
        }
        catch (ArmVecException error) when (Operands.Explains(error))
        {
            throw Operands.Explained(error);
        }
    }

    /// <summary>Runs the program once.</summary>
    /// <param name="values">
    /// The registers to start from, of which a later one replaces an earlier one. Without a state, a governing
    /// predicate that has none is all true, and a destination is zero.
    /// </param>
    /// <param name="options">How it is run; null for the defaults.</param>
    /// <param name="progress">Gets -1 now and then while a loop runs.</param>
    /// <param name="cancellationToken">Stops a loop, and leaves its arrays as they were.</param>
    /// <returns>The registers that were written.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    /// <exception cref="ArmVecException">
    /// A source has no value, a value does not fit, or the machine refuses a step. A state is then left as it was.
    /// </exception>
    public RunResult Run(
        IEnumerable<RegisterValue>? values = null,
        RunOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        try
        {
            var report = Cancellable.Of(progress, cancellationToken);
            return new(Execute(Listed(values), options ?? Defaults, report), Operands);
        }
        catch (ArmVecException error) when (Operands.Explains(error))
        {
            throw Operands.Explained(error);
        }
    }

    /// <summary>Runs the program over arrays or files, a register's worth of lanes at a time.</summary>
    /// <param name="data">The registers that take new lanes in each pass.</param>
    /// <param name="constants">The registers that are the same in every pass.</param>
    /// <param name="options">How it is run; null for the defaults.</param>
    /// <param name="progress">Gets the share that is done.</param>
    /// <param name="cancellationToken">Stops the work, and leaves no file.</param>
    /// <returns>The stored lanes, and how many were clamped.</returns>
    /// <exception cref="ArmVecException">
    /// A source has no value, a lane does not fit, or the lengths of the data disagree.
    /// </exception>
    /// <exception cref="IOException">A file cannot be read or written.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The options allow no thread.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public BatchResult RunBatch(
        IEnumerable<BatchData> data,
        IEnumerable<RegisterValue>? constants = null,
        BatchOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(data);
        options ??= new();
        int threads = Threads(options.MaxThreads);
        var report = Cancellable.Of(progress, cancellationToken);
        Sequence.EnsureRunnable();
        options = options.OutputRegister is { } name
            ? options with
            {
                OutputRegister = Operands.ResultRegister(name),
            }
            : options;
        try
        {
            var job = BatchBinder.Bind(Sequence, data, Listed(constants), options, report);
            var target = new BatchTarget(options.OutFile, options.Overwrite, options.DataLanes, options.DiscardOutput);
            return job.Run(target, threads, report, options.Warn);
        }
        catch (ArmVecException error) when (Operands.Explains(error))
        {
            throw Operands.Explained(error);
        }
    }

    /// <summary>
    /// Finds whether another program leaves the same lanes in its last destination, or in the registers that the
    /// options name, for all inputs. A verdict that is not proved comes with a warning.
    /// </summary>
    /// <param name="difference">The other program.</param>
    /// <param name="constants">The registers that are fixed. All others that either program reads are varied.</param>
    /// <param name="options">How they are compared; null for the defaults.</param>
    /// <param name="progress">Gets the share that is done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The verdict, which says whether it is a proof, and a small counterexample if there is one.</returns>
    /// <exception cref="ArmVecException">
    /// One cannot run, a constant or a range does not fit, or the destinations are of different kinds.
    /// </exception>
    /// <exception cref="IOException">The question cannot be written to its file.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The options allow no case, no thread or no time.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public ComparisonResult CompareWith(
        ArmProgram difference,
        IEnumerable<RegisterValue>? constants = null,
        CompareOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(difference);
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Cases ?? 1, 1, nameof(options));
        var report = Cancellable.Of(progress, cancellationToken);
        var values = WithInputsOf(difference).Listed(constants);
        return Questions.Compare([this, difference], values, options, Threads(options.MaxThreads), report);
    }

    /// <summary>Finds each step's range, and whether it can saturate or wrap, for all inputs at once.</summary>
    /// <param name="ranges">Limits on inputs. One that has neither a range nor a value is free.</param>
    /// <param name="constants">The registers that are fixed.</param>
    /// <param name="options">How they are found; null for the defaults.</param>
    /// <param name="progress">Gets -1 now and then.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>A row for each step.</returns>
    /// <exception cref="ArmVecException">
    /// The program cannot run or is too large, or a range or a constant does not fit.
    /// </exception>
    /// <exception cref="ArgumentOutOfRangeException">The options allow no time.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public ValueList<RangeRow> FindRanges(
        IEnumerable<InputRange>? ranges = null,
        IEnumerable<RegisterValue>? constants = null,
        RangeOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        Questions.FindRanges(
            this,
            ranges,
            Listed(constants),
            options ?? new(),
            Cancellable.Of(progress, cancellationToken)
        );

    /// <summary>The instructions, joined by semicolons.</summary>
    /// <returns>The text.</returns>
    public override string ToString() => sequence?.Text ?? string.Join("; ", Instructions);

    internal List<RegisterValue> Listed(IEnumerable<RegisterValue>? values) => Operands.Values(values, this);

    private Run Execute(List<RegisterValue> values, RunOptions options, Progress? progress)
    {
        if (pasted is not null)
        {
            return pasted.Execute(values, options.Settings, progress);
        }

        if (options.State is { } state)
        {
            return state.Execute(Sequence, values, options.VectorLength, options.Status, options.Warn);
        }

        Sequence.EnsureRunnable();
        var file = InputBinder.Bind(Sequence, values, options.VectorLength, options.Warn);
        file.Status = options.Status;
        return Execution.Run.Execute(Sequence, file);
    }

    private static int Threads(int? maxThreads)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(maxThreads ?? 1, 1, nameof(maxThreads));
        return maxThreads ?? Environment.ProcessorCount;
    }
}
