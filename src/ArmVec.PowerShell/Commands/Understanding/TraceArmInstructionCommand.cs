namespace ArmVec.PowerShell;

[Cmdlet(VerbsDiagnostic.Trace, "ArmInstruction", DefaultParameterSetName = InstructionSet)]
[OutputType(typeof(TraceRow))]
public sealed class TraceArmInstructionCommand : RunCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = InstructionSet)]
    [AllowEmptyString]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[]? Instruction { get; set; }

    private protected override void Handle(RunResult result) => WriteObject(result.Trace(), enumerateCollection: true);
}
