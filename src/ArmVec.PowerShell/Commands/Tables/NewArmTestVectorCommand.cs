namespace ArmVec.PowerShell;

[Cmdlet(VerbsCommon.New, "ArmTestVector", DefaultParameterSetName = InstructionSet)]
[OutputType(typeof(TestVector), typeof(LaneVector))]
public sealed class NewArmTestVectorCommand : RegisterCmdlet
{
    private const int RowsPerReport = 128;

    [ThreadStatic]
    private static (object Row, InvocationInfo Source)? emitting;

    private readonly List<PSObject> piped = [];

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

    /// <summary>Whether a row comes straight from this cmdlet to the next, which then need not look for members added to it.</summary>
    internal static bool IsPiping(object? row, InvocationInfo next) =>
        emitting is var (own, source)
        && ReferenceEquals(own, row)
        && source.PipelinePosition + 1 == next.PipelinePosition
        && source.PipelineLength == next.PipelineLength;

    private protected override void Begin()
    {
        if (ByLane && OutFile is not null)
        {
            throw ArmVecException.InvalidValue(
                "-OutFile writes whole-register rows. Pipe -ByLane rows to Export-Csv instead."
            );
        }

        AtLeast(Count, 0, nameof(Count));
        AtLeast<long>(Skip, 0, nameof(Skip));
        Array.ForEach(VectorLength ??= [], bits => VectorLengths.Checked(bits));
        if (!HasSource && !HasInput)
        {
            throw ArmVecException.InvalidValue(
                "There is nothing to make vectors for. Give an instruction, or pipe in forms from Get-ArmInstruction."
            );
        }
    }

    private protected override void Process() =>
        piped.AddRange(
            InputObject is null ? [] : Unwrap.Items(InputObject).OfType<object>().Select(PSObject.AsPSObject)
        );

    private protected override void End()
    {
        // Forms given as an argument are a family too, and not a sequence.
        bool family = Instruction?.All(item => item?.BaseObject is InstructionForm) == true;
        var sequence = HasSource && !family ? Assemble() : null;
        var constants = ReadRegisters(sequence);
        var instructions = new List<PSObject>(family ? Instruction! : []);
        foreach (var item in piped)
        {
            if (item.BaseObject is IDictionary || RegisterArgument.AsRegister(item) is not null)
            {
                Attempt(
                    () =>
                        RegisterArgument
                            .Read([item], sequence)
                            .ForEach(value => RegisterArgument.Put(constants, value)),
                    item
                );
            }
            else
            {
                instructions.Add(item);
            }
        }

        var table = new GeneratedTable(Strategy, Seed, VectorLength, constants);
        if (sequence is not null)
        {
            table.Add(sequence, Warn);
        }

        foreach (var item in instructions)
        {
            Report(0);
            Attempt(() => Add(table, item), item);
        }

        Emit(table);
    }

    private void Add(GeneratedTable table, PSObject item)
    {
        if (item.BaseObject is InstructionForm form)
        {
            table.Add(form);
        }
        else
        {
            table.Add(Assemble([item]), Warn);
        }
    }

    private void Emit(GeneratedTable table)
    {
        using var writer = OutFile is null
            ? null
            : TableWriter.Create(PathArgument.Resolve(this, OutFile), format: null, overwrite: true);
        var cell = new RegisterCell("");
        long rows = 0;
        var slice = table.Slice(Skip, Count);
        var made = ByLane
            ? slice.Select(row => ((object)row.Section.Lanes(row.Number, Warn), row.Done))
            : ReadAhead.Of(slice.Select(row => ((object)row.Section.Row(row.Number, cell), row.Done)));
        foreach (var (row, done) in made)
        {
            if (writer is null)
            {
                emitting = (row, MyInvocation);
                WriteObject(row, enumerateCollection: ByLane);
                emitting = null;
            }
            else
            {
                writer.Write((TestVector)row, []);
            }

            if (++rows % RowsPerReport == 0)
            {
                Report(done);
            }
        }

        writer?.Commit();
        if (Skip == 0 && rows > 0 && rows < Count)
        {
            Warn(
                $"The whole {Strategy} table has {Prose.Count(rows, "row")}, fewer than -Count asks for. -Strategy Random gives any number."
            );
        }
    }
}
