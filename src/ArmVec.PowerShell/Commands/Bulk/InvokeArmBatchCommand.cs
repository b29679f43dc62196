namespace ArmVec.PowerShell;

[Cmdlet(VerbsLifecycle.Invoke, "ArmBatch", DefaultParameterSetName = InstructionSet)]
[OutputType(typeof(BatchResult))]
public sealed class InvokeArmBatchCommand : RegisterCmdlet
{
    // A longer list was not typed out in the statement, so it is not searched for literals.
    private const int MostTypedLanes = 4096;

    private readonly List<object?> pipedLanes = [];
    private readonly List<object> pipedRegisters = [];
    private bool hasRun;
    private ArmProgram program = null!;
    private BatchOptions options = null!;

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
        options = new()
        {
            VectorLength = VectorLength,
            OutputRegister = OutputRegister,
            MaxThreads = ThrottleLimit,
            Warn = Warn,
        };
        NumberArgument.EnsureAtLeast(ThrottleLimit, 1, nameof(ThrottleLimit));
        program = Assemble();
        WarnOfShortHex(Register);
        program.Validate();
    }

    /// <summary>
    /// A piped hashtable, array or file is one batch. Loose numbers make one array, and registers are constants.
    /// </summary>
    private protected override void Process()
    {
        object? item = Unwrap.Base(InputObject);
        if (item is IDictionary or FileInfo || Unwrap.IsList(item))
        {
            Attempt(() => RunBatch(item), item);
        }
        else if (RegisterObject.From(item) is { } register)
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
        if (pipedLanes.Count > 0)
        {
            RunBatch(pipedLanes.ToArray());
        }
        else if (!HasInput || (pipedRegisters.Count > 0 && !hasRun))
        {
            RunBatch(null);
        }
    }

    private static bool IsData(object? value) => value is FileInfo || Unwrap.IsList(value);

    private List<(RegisterName Name, object? Value)> EntriesOf(object item)
    {
        if (item is IDictionary table)
        {
            return RegisterArgument.Entries(table, program);
        }

        var register = RegisterObject.Require(item);
        if (register.Name is null)
        {
            throw RegisterArgument.NoPlace();
        }

        return [(register.ToValue().Name, register)];
    }

    private void RunBatch(object? piped)
    {
        var given = Given(piped as IDictionary);
        var constants = given
            .FindAll(entry => !IsData(entry.Value))
            .ConvertAll(entry => Constant(entry.Name, entry.Value));
        var data = given.FindAll(entry => IsData(entry.Value)).ConvertAll(entry => Data(entry.Name, entry.Value));
        if (IsData(piped))
        {
            var open = program.Sources.Where(source => !given.Exists(entry => entry.Name.IsSameRegister(source)));
            WarnOfTypedLanes(open.Cast<RegisterName?>().FirstOrDefault(), piped, keyed: false);
            data.Add(ToData(null, piped));
        }

        WarnOfLiterals(constants, program);
        if (OutFile is not null && hasRun)
        {
            throw Refusal.InvalidValue(
                "-OutFile already holds the first batch's lanes, so this one was not run. Use one call for each file."
            );
        }

        string? outFile = OutFile is null ? null : PathArgument.Resolve(this, OutFile);
        var result = program.RunBatch(data, constants, options with { OutFile = outFile }, Progress);
        hasRun = true;
        WriteObject(result);
    }

    /// <summary>What each register was given last, by -Register or through the pipeline.</summary>
    private List<(RegisterName Name, object? Value)> Given(IDictionary? piped)
    {
        object?[] items = [.. Register ?? [], .. pipedRegisters, piped];
        var given = new List<(RegisterName Name, object? Value)>();
        foreach (var entry in items.Select(Unwrap.Base).OfType<object>().SelectMany(EntriesOf))
        {
            given.RemoveAll(earlier => earlier.Name.IsSameRegister(entry.Name));
            given.Add(entry);
        }

        return given;
    }

    private RegisterValue Constant(RegisterName name, object? value)
    {
        if (value is string text && IsFileName(text))
        {
            throw Refusal.InvalidValue(
                $"{name.Bare} was given text. To read that file, give it as (Get-Item {Phrases.Quote(text)})."
            );
        }

        return RegisterArgument.Value(name, value);
    }

    private BatchData Data(RegisterName name, object? value)
    {
        WarnOfTypedLanes(name, value, keyed: true);
        return ToData(name, value);
    }

    private static BatchData ToData(RegisterName? name, object? value) =>
        value switch
        {
            FileInfo file => new(name, file),
            Array typed and not object[] => new(name, typed),
            _ => new(name, Unwrap.Items(value)),
        };

    private void WarnOfTypedLanes(RegisterName? register, object? value, bool keyed)
    {
        if (register is { } name && program.Reads(name) && value is object?[] { Length: <= MostTypedLanes } lanes)
        {
            WarnOfLiterals(program.Resolve(name), lanes, keyed);
        }
    }

    private bool IsFileName(string text)
    {
        bool isNumber = LaneValue.TryRead(text, out _) || WordArgument.HasPrefix(text);
        return text.Length > 0 && !isNumber && File.Exists(PathArgument.Resolve(this, text));
    }
}
