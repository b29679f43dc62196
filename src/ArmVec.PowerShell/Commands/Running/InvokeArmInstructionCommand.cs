namespace ArmVec.PowerShell;

[Cmdlet(VerbsLifecycle.Invoke, "ArmInstruction", DefaultParameterSetName = InstructionSet)]
[OutputType(typeof(Register))]
public sealed class InvokeArmInstructionCommand : ReplayCmdlet
{
    private protected override bool ChangesState => true;

    private protected override void Handle(RunResult result) => WriteResults(result.Registers);
}
