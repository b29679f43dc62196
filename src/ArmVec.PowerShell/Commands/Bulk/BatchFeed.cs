namespace ArmVec.PowerShell;

/// <summary>
/// Makes batches of -Register and the pipeline. A piped hashtable, array or file is one batch. Loose numbers make one
/// array, and registers are constants.
/// </summary>
/// <param name="cmdlet">Has -Register, and gives the warnings.</param>
/// <param name="program">The program that the batches are for.</param>
/// <param name="isRaw">Whether files are read as they are.</param>
/// <param name="run">Runs a batch, given its data and its constants.</param>
internal sealed class BatchFeed(
    RegisterCmdlet cmdlet,
    ArmProgram program,
    bool isRaw,
    Action<List<BatchData>, List<RegisterValue>> run
)
{
    // A longer list was not typed out in the statement, so it is not searched for literals.
    private const int MostTypedLanes = 4096;

    private readonly List<object?> pipedLanes = [];
    private readonly List<object> pipedRegisters = [];
    private bool hasRun;

    public void Add(object? piped)
    {
        object? item = Unwrap.Base(piped);
        if (item is IDictionary || IsData(item))
        {
            Run(item);
        }
        else if (RegisterObject.From(item) is { } register)
        {
            pipedRegisters.Add(register);
        }
        else
        {
            pipedLanes.Add(item);
        }
    }

    /// <summary>Runs what has been gathered.</summary>
    public void Flush()
    {
        if (pipedLanes.Count > 0)
        {
            Run(pipedLanes.ToArray());
        }
        else if (pipedRegisters.Count > 0 && !hasRun)
        {
            Run(null);
        }
    }

    /// <summary>Runs a batch now. With null, -Register has all the data.</summary>
    public void Run(object? piped)
    {
        object? loose = LooseData();
        piped ??= loose;
        var given = Given(loose is null ? cmdlet.Register : null, piped as IDictionary);
        var constants = given.FindAll(entry => !IsData(entry)).ConvertAll(entry => Constant(entry.Name, entry.Value));
        var data = given.FindAll(IsData).ConvertAll(entry => Data(entry.Name, entry.Value));
        if (IsData(piped))
        {
            var open = program.Sources.Where(source => !given.Exists(entry => entry.Name.IsSameRegister(source)));
            WarnOfTypedLanes(open.Cast<RegisterName?>().FirstOrDefault(), piped, keyed: false);
            data.Add(ToData(null, piped));
        }

        cmdlet.WarnOfLiterals(constants, program);
        run(data, constants);
        hasRun = true;
    }

    /// <summary>A list for FPCR is the names of its bits.</summary>
    private static bool IsData((RegisterName Name, object? Value) entry) =>
        IsData(entry.Value) && !entry.Name.IsSameRegister(RegisterName.Parse("fpcr"));

    private static bool IsData(object? value) => value is FileInfo || Unwrap.IsList(value);

    /// <summary>A file or numbers that stand in place of the hashtable are taken as if they were piped.</summary>
    private object? LooseData()
    {
        if (cmdlet.HasInput)
        {
            return null;
        }

        return cmdlet.Register switch
        {
            [{ BaseObject: FileInfo file }] => file,
            [{ BaseObject: ValueType }, ..] => Unwrap.Items(cmdlet.Register),
            _ => null,
        };
    }

    private List<(RegisterName Name, object? Value)> EntriesOf(object item)
    {
        if (item is IDictionary table)
        {
            return RegisterArgument.Entries(table, program);
        }

        if (item is FileInfo file)
        {
            throw Refusal.InvalidValue(
                $"{file.Name} is not the only input, so it needs its register's name: "
                    + $"@{{ v1 = Get-Item {Phrases.Quote(file.Name)} }}."
            );
        }

        var register = RegisterObject.Require(item);
        if (register.Name is null)
        {
            throw RegisterArgument.NoPlace();
        }

        return [(register.ToValue().Name, register)];
    }

    /// <summary>What each register was given last, by -Register or through the pipeline.</summary>
    private List<(RegisterName Name, object? Value)> Given(PSObject[]? named, IDictionary? piped)
    {
        object?[] items = [.. named ?? [], .. pipedRegisters, piped];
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

    private BatchData ToData(RegisterName? name, object? value) =>
        value switch
        {
            FileInfo file => new(name, file) { IsRaw = isRaw },
            Array typed and not object[] => new(name, typed),
            _ => new(name, Unwrap.Items(value)),
        };

    private void WarnOfTypedLanes(RegisterName? register, object? value, bool keyed)
    {
        if (register is { } name && program.Reads(name) && value is object?[] { Length: <= MostTypedLanes } lanes)
        {
            cmdlet.WarnOfLiterals(program.Resolve(name), lanes, keyed, program.ReadsFloats(name));
        }
    }

    private bool IsFileName(string text)
    {
        bool isNumber = LaneValue.TryRead(text, out _) || WordArgument.HasPrefix(text);
        return text.Length > 0 && !isNumber && File.Exists(PathArgument.Resolve(cmdlet.SessionState, text));
    }
}
