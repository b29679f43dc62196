namespace ArmVec.PowerShell;

[Cmdlet(VerbsData.Compare, "ArmInstruction", SupportsShouldProcess = true)]
[OutputType(typeof(ComparisonResult))]
public sealed class CompareArmInstructionCommand : ComparisonCmdlet
{
    private protected override void Handle(ComparisonResult result) => WriteObject(result);
}
