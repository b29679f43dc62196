namespace ArmVec.PowerShell;

[Cmdlet(VerbsDiagnostic.Trace, "ArmInstruction", DefaultParameterSetName = InstructionSet)]
[OutputType(typeof(TraceRow))]
public sealed class TraceArmInstructionCommand : ReplayCmdlet
{
    // A piped call has none, so it cannot be mandatory.
    [Parameter(Position = 0, ParameterSetName = InstructionSet, ValueFromPipelineByPropertyName = true)]
    [AllowEmptyString]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[]? Instruction { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Location { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public long[]? Execution { get; set; }

    private protected override void Begin()
    {
        if (!HasSource && !HasInput)
        {
            throw Refusal.InvalidValue(
                "There is nothing to trace. Give an instruction, or pipe in a call or a table's rows."
            );
        }

        base.Begin();
    }

    private protected override void Process()
    {
        if (!HasSource && Unwrap.Base(InputObject) is CallResult call)
        {
            Attempt(() => WriteResults(call.TraceAt(Location, Execution, Progress)), InputObject);
            return;
        }

        base.Process();
    }

    private protected override void Handle(RunResult result)
    {
        if (Location is not null || Execution is not null)
        {
            throw Refusal.InvalidValue(
                "-Location and -Execution pick from a call. Pipe in what Invoke-ArmFunction gives, "
                    + "or filter these rows with Where-Object."
            );
        }

        WriteResults(result.Trace());
    }
}
