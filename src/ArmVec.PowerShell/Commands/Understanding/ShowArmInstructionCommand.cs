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
            throw ArmVecException.InvalidValue(
                "There is nothing to show. Give an instruction, as in Show-ArmInstruction 'sqrshrnt z0.b, z1.h, #3', or pipe some in."
            );
        }

        base.Begin();
    }

    private protected override void Process()
    {
        base.Process();
        if (HasSource || InputObject is null)
        {
            return;
        }

        Attempt(
            () =>
            {
                if (InputObject.BaseObject is Register { Origin: { } run })
                {
                    Draw(run);
                    return;
                }

                var sequence = Assemble([InputObject]);
                RunAlone(sequence, ReadRegisters(sequence));
            },
            InputObject
        );
    }

    private protected override void RunAlone(Sequence sequence, List<RegisterValue> values)
    {
        if (values.Count > 0 || State is not null)
        {
            base.RunAlone(sequence, values);
            return;
        }

        int length = VectorLength ?? sequence.SmallestVectorLength;
        sequence.EnsureLength(length);
        foreach (var step in sequence.Steps)
        {
            WriteObject(
                new InstructionDrawing(step.Instruction, step.Form.IsModeSwitch ? null : new(step.WiringAt(length), []))
            );
        }
    }

    private protected override void Handle(Run run) => Draw(run.Recording);

    private void Draw(Recording run) =>
        WriteObject(
            run.Replay()
                .Select(done => new InstructionDrawing(done.Step.Instruction, new(done.Lanes[0].Wiring, done.Lanes))),
            enumerateCollection: true
        );
}
