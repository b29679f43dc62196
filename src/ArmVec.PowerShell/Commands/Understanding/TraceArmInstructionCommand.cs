namespace ArmVec.PowerShell;

[Cmdlet(VerbsDiagnostic.Trace, "ArmInstruction", DefaultParameterSetName = InstructionSet)]
[OutputType(typeof(TraceRow))]
public sealed class TraceArmInstructionCommand : ReplayCmdlet
{
    private protected override void Handle(RunResult result) => WriteResults(result.Trace());
}
