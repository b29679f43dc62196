namespace ArmVec.PowerShell;

[Cmdlet(VerbsLifecycle.Invoke, "ArmBatch", DefaultParameterSetName = InstructionSet)]
[OutputType(typeof(BatchResult))]
public sealed class InvokeArmBatchCommand : RegisterCmdlet
{
    // A longer list was not typed out in the statement, so it is not searched for literals.
    private const int MostTypedLanes = 4096;

    private readonly List<object?> pipedLanes = [];
    private readonly List<object> pipedRegisters = [];
    private Sequence sequence = null!;
    private bool hasRun;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = InstructionSet)]
    [AllowEmptyString]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[]? Instruction { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(VectorLengthCompleter))]
    public int? VectorLength { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(RegisterNameCompleter))]
    public string? OutputRegister { get; set; }

    [Parameter]
    public string? OutFile { get; set; }

    [Parameter]
    public int? ThrottleLimit { get; set; }

    private protected override void Begin()
    {
        CheckedLength(VectorLength);
        AtLeast(ThrottleLimit, 1, nameof(ThrottleLimit));
        sequence = Assemble();
        sequence.EnsureRunnable();
    }

    /// <summary>A piped hashtable, array or file is one batch. Loose numbers make one array, and registers are constants.</summary>
    private protected override void Process()
    {
        object? item = Unwrap.Base(InputObject);
        if (item is IDictionary or FileInfo || Unwrap.IsList(item))
        {
            Attempt(() => RunBatch(item), item);
        }
        else if (RegisterArgument.AsRegister(item) is { } register)
        {
            pipedRegisters.Add(register);
        }
        else if (HasInput)
        {
            pipedLanes.Add(item);
        }
    }

    private protected override void End()
    {
        if (!HasInput || pipedLanes.Count > 0 || (pipedRegisters.Count > 0 && !hasRun))
        {
            RunBatch(pipedLanes.Count > 0 ? pipedLanes.ToArray() : null);
        }
    }

    private void RunBatch(object? piped)
    {
        var given = new OrderedDictionary<int, (RegisterName Name, object? Value)>();
        foreach (
            object? item in ((IEnumerable<object?>?)Register ?? [])
                .Concat(pipedRegisters)
                .Append(piped as IDictionary)
                .Select(Unwrap.Base)
                .Where(item => item is not null)
        )
        {
            var entries =
                item is IDictionary table ? RegisterArgument.Entries(table)
                : RegisterArgument.Require(item) is { Name: not null } register ? [(register.View, register)]
                : throw RegisterArgument.NoPlace();
            entries.ForEach(entry => given[entry.Name.Slot] = entry);
        }

        if (piped is not (null or IDictionary))
        {
            var source = sequence.Usage.Inputs.Find(input =>
                input.Role == Role.Source && !given.ContainsKey(input.Slot)
            )
                ?? throw ArmVecException.InvalidValue(
                    "Piped data goes to the first source that -Register leaves open, and there is none."
                );
            given[source.Slot] = (Slot.Name(source.Slot), piped);
        }

        var constants = new List<RegisterValue>();
        var columns = new List<BatchColumn>();
        foreach (
            var (name, value) in given.Values.OrderBy(entry =>
                sequence.Usage.Inputs.FindIndex(input => input.Slot == entry.Name.Slot)
            )
        )
        {
            if (value is not FileInfo && !Unwrap.IsList(value))
            {
                constants.Add(
                    value is string text && File.Exists(PathOrNothing(text))
                        ? throw ArmVecException.InvalidValue(
                            $"{name.Bare} was given text. To read that file, give it as (Get-Item {Prose.Quote(text)})."
                        )
                        : RegisterArgument.Value(name, value)
                );
            }
            else if (BatchPlan.StreamView(sequence, name) is not { } view)
            {
                Warn(InputBinder.UnreadWarning(sequence, name));
            }
            else
            {
                if (value is object?[] { Length: > 0 and <= MostTypedLanes } typed)
                {
                    WarnOfLiterals(new(view, typed), view.LaneBits, keyed: piped is null or IDictionary);
                }

                columns.Add(
                    value is FileInfo file
                        ? new(view, file)
                        : new(view, value is Array array and not object[] ? array : Unwrap.Items(value), Report)
                );
            }
        }

        WarnOfLiterals(constants, sequence);
        if (OutFile is not null && hasRun)
        {
            throw ArmVecException.InvalidValue(
                "-OutFile already holds the first batch's lanes, so this one was not run. Use one call for each file."
            );
        }

        var job = new BatchJob(
            sequence,
            [.. columns],
            InputBinder.Load(sequence, constants, VectorLength, Warn),
            OutputRegister is null ? null : RegisterName.Parse(OutputRegister)
        );
        var result = job.Run(
            OutFile is null ? null : PathArgument.Resolve(this, OutFile),
            ThrottleLimit ?? Environment.ProcessorCount,
            Report,
            Warn
        );
        hasRun = true;
        WriteObject(result);
    }

    private string? PathOrNothing(string text) =>
        LaneValue.TryRead(text, out _) || RegisterHex.HasPrefix(text) || text.Length == 0
            ? null
            : PathArgument.Resolve(this, text);
}
