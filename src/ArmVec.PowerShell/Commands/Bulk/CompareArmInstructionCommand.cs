namespace ArmVec.PowerShell;

[Cmdlet(VerbsData.Compare, "ArmInstruction", SupportsShouldProcess = true)]
[OutputType(typeof(ComparisonResult))]
public sealed class CompareArmInstructionCommand : ComparisonCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[] Reference { get; set; } = [];

    [Parameter(Mandatory = true, Position = 1)]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[] Difference { get; set; } = [];

    private protected override void Handle(ComparisonResult result) => WriteObject(result);
}
