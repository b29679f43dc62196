namespace ArmVec.PowerShell;

[Cmdlet(VerbsCommon.New, "ArmTestVector", DefaultParameterSetName = InstructionSet, SupportsShouldProcess = true)]
[OutputType(typeof(TestVector), typeof(LaneVector))]
public sealed class NewArmTestVectorCommand : RegisterCmdlet
{
    private readonly List<PSObject> piped = [];
    private TestVectorOptions options = null!;

    [Parameter(Position = 0, ParameterSetName = InstructionSet)]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[]? Instruction { get; set; }

    [Parameter]
    public TestStrategy Strategy { get; set; }

    [Parameter]
    public long? Count { get; set; }

    [Parameter]
    public long Skip { get; set; }

    [Parameter]
    public long Seed { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(VectorLengthCompleter))]
    public int[] VectorLength { get; set; } = [];

    [Parameter]
    public SwitchParameter ByLane { get; set; }

    [Parameter]
    public string? OutFile { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    private protected override void Begin()
    {
        if (ByLane && OutFile is not null)
        {
            throw Refusal.InvalidValue("-OutFile writes whole-register rows. Pipe -ByLane rows to Export-Csv instead.");
        }

        NumberArgument.EnsureAtLeast(Count, 0, nameof(Count));
        NumberArgument.EnsureAtLeast(Skip, 0, nameof(Skip));
        options = new()
        {
            Strategy = Strategy,
            Seed = Seed,
            VectorLengths = VectorLength ?? [],
            Warn = Warn,
        };
        if (!HasSource && !HasInput)
        {
            throw Refusal.InvalidValue(
                "There is nothing to make vectors for. Give an instruction, or pipe in forms from Get-ArmInstruction."
            );
        }
    }

    private protected override void Process() => piped.AddRange(Unwrap.Objects(InputObject));

    private protected override void End()
    {
        // Forms given as an argument are a family too, and not a sequence.
        bool isFamily = Instruction?.All(item => item?.BaseObject is InstructionForm) == true;
        var program = HasSource && !isFamily ? Assemble() : null;
        var constants = ReadRegisters(program);
        List<PSObject> members = isFamily ? [.. Instruction!] : [];
        foreach (var item in piped)
        {
            if (IsConstant(item))
            {
                Attempt(() => RegisterArgument.PutAll(constants, RegisterArgument.Read([item], program)), item);
            }
            else
            {
                members.Add(item);
            }
        }

        var generator = new TestVectorGenerator(options, constants);
        if (program is not null)
        {
            generator.Add(program);
        }

        foreach (var item in members)
        {
            Progress.Report(0);
            Attempt(() => Add(generator, item), item);
        }

        Emit(generator);
    }

    private static bool IsConstant(PSObject item) =>
        item.BaseObject is IDictionary || RegisterObject.From(item) is not null;

    private void Add(TestVectorGenerator generator, PSObject item)
    {
        if (item.BaseObject is InstructionForm form)
        {
            generator.Add(form);
        }
        else
        {
            generator.Add(Assemble([item]));
        }
    }

    private void Emit(TestVectorGenerator generator)
    {
        if (ByLane)
        {
            foreach (var lane in generator.Lanes(Skip, Count, Progress))
            {
                WriteObject(lane);
            }
        }
        else if (OutFile is not null)
        {
            Save(generator.Rows(Skip, Count, Progress), PathArgument.Resolve(SessionState, OutFile));
        }
        else
        {
            foreach (var row in generator.Rows(Skip, Count, Progress))
            {
                WriteObject(row);
            }
        }
    }

    private void Save(IEnumerable<TestVector> rows, string path)
    {
        if (!ShouldProcess(path))
        {
            return;
        }

        using var writer = new TestVectorWriter(path, overwrite: !NoClobber);
        foreach (var row in rows)
        {
            writer.Write(row);
        }

        writer.Commit();
    }
}
