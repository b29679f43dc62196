namespace ArmVec.PowerShell;

[Cmdlet(VerbsDiagnostic.Test, "ArmSequence", DefaultParameterSetName = InstructionSet)]
[OutputType(typeof(bool), typeof(SequenceFinding))]
public sealed class TestArmSequenceCommand : SourceCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = InstructionSet)]
    [AllowEmptyString]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[]? Instruction { get; set; }

    [Parameter]
    public ArmState? State { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected override void End()
    {
        var findings = Assemble().Check(State);
        WriteObject(Detailed ? findings : findings.Count == 0, enumerateCollection: true);
    }
}
