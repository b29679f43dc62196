namespace ArmVec.PowerShell;

[Cmdlet(VerbsLifecycle.Invoke, "ArmInstruction", DefaultParameterSetName = InstructionSet)]
[OutputType(typeof(Register))]
public sealed class InvokeArmInstructionCommand : ReplayCmdlet
{
    [Parameter(
        Mandatory = true,
        Position = 0,
        ParameterSetName = InstructionSet,
        ValueFromPipelineByPropertyName = true
    )]
    [AllowEmptyString]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[]? Instruction { get; set; }

    private protected override bool ChangesState => true;

    private protected override void Handle(RunResult result) => WriteResults(result.Registers);
}
