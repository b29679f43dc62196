namespace ArmVec.PowerShell;

[Cmdlet(VerbsCommon.Show, "ArmInstruction", DefaultParameterSetName = InstructionSet)]
[OutputType(typeof(InstructionDrawing))]
public sealed class ShowArmInstructionCommand : RunCmdlet
{
    [Parameter(Position = 0, ParameterSetName = InstructionSet)]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[]? Instruction { get; set; }

    private protected override void Begin()
    {
        if (!HasSource && !HasInput)
        {
            throw Refusal.InvalidValue(
                "There is nothing to show. Give an instruction, as in Show-ArmInstruction 'sqrshrnt z0.b, "
                    + "z1.h, #3', or pipe some in."
            );
        }

        base.Begin();
    }

    private protected override void Process()
    {
        base.Process();
        if (!HasSource && InputObject is not null)
        {
            Attempt(() => ShowPiped(InputObject), InputObject);
        }
    }

    private protected override void RunAlone(ArmProgram program, List<RegisterValue> values)
    {
        if (values.Count > 0 || State is not null)
        {
            base.RunAlone(program, values);
        }
        else
        {
            WriteResults(InstructionDrawing.OfRoutes(program, Options.VectorLength));
        }
    }

    private protected override void Handle(RunResult result) => WriteResults(InstructionDrawing.OfRun(result));

    private void ShowPiped(PSObject item)
    {
        if (item.BaseObject is Register register && InstructionDrawing.OfOrigin(register) is { } drawings)
        {
            WriteObject(drawings, enumerateCollection: true);
            return;
        }

        var program = Assemble([item]);
        var values = ReadRegisters(program);
        AtEachLength(() => RunAlone(program, values));
    }
}
