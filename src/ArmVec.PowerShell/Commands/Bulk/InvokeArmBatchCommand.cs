namespace ArmVec.PowerShell;

[Cmdlet(VerbsLifecycle.Invoke, "ArmBatch", DefaultParameterSetName = InstructionSet, SupportsShouldProcess = true)]
[OutputType(typeof(BatchResult))]
public sealed class InvokeArmBatchCommand : RegisterCmdlet
{
    private bool hasRun;
    private ArmProgram program = null!;
    private BatchOptions options = null!;
    private BatchFeed feed = null!;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = InstructionSet)]
    [AllowEmptyString]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[]? Instruction { get; set; }

    [Parameter]
    [OneLength]
    [ArgumentCompleter(typeof(VectorLengthCompleter))]
    public int? VectorLength { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(RegisterNameCompleter))]
    public string? OutputRegister { get; set; }

    [Parameter]
    public string? OutFile { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    public SwitchParameter DataLanes { get; set; }

    [Parameter]
    public int? ThrottleLimit { get; set; }

    private protected override void Begin()
    {
        options = new()
        {
            VectorLength = VectorLength,
            OutputRegister = OutputRegister,
            Overwrite = !NoClobber,
            DataLanes = DataLanes,
            MaxThreads = ThrottleLimit,
            Warn = Warn,
        };
        NumberArgument.EnsureAtLeast(ThrottleLimit, 1, nameof(ThrottleLimit));
        program = Assemble();
        WarnOfShortHex(Register);
        program.Validate();
        feed = new(this, program, Raw, Run);
    }

    private protected override void Process()
    {
        if (HasInput)
        {
            Attempt(() => feed.Add(InputObject), Unwrap.Base(InputObject));
        }
    }

    private protected override void End()
    {
        if (HasInput)
        {
            feed.Flush();
        }
        else
        {
            feed.Run(null);
        }
    }

    private void Run(List<BatchData> data, List<RegisterValue> constants)
    {
        if (OutFile is not null && hasRun)
        {
            throw Refusal.InvalidValue(
                "-OutFile already holds the first batch's lanes, so this one was not run. Use one call for each file."
            );
        }

        string? outFile = OutFile is null ? null : PathArgument.Resolve(SessionState, OutFile);
        if (outFile is not null && !ShouldProcess(outFile))
        {
            return;
        }

        var result = program.RunBatch(data, constants, options with { OutFile = outFile }, Progress);
        hasRun = true;
        WriteObject(result);
    }
}
