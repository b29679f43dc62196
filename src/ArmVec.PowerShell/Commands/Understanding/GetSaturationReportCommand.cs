namespace ArmVec.PowerShell;

[Cmdlet(VerbsCommon.Get, "SaturationReport", DefaultParameterSetName = InstructionSet)]
[OutputType(typeof(SaturationRow), typeof(TraceRow))]
public sealed class GetSaturationReportCommand : RunCmdlet
{
    private SaturationReport report = null!;

    [Parameter(Position = 0, ParameterSetName = InstructionSet)]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[]? Instruction { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected override void Begin()
    {
        report = new(Detailed ? WriteObject : null);

        // 'Get-SaturationReport $result' binds the result to the first parameter.
        if (Instruction is [{ BaseObject: ArmVec.Register or BatchResult }, ..] results)
        {
            Instruction = null;
            Array.ForEach(results, AddResult);
        }
        else if (!HasSource && !HasInput)
        {
            throw ArmVecException.InvalidValue(
                "There is nothing to report on. Pipe in results of Invoke-ArmInstruction or Invoke-ArmBatch, or give -Instruction."
            );
        }

        base.Begin();
    }

    private protected override void Process()
    {
        base.Process();
        if (!HasSource && InputObject is not null)
        {
            Attempt(() => Array.ForEach(Unwrap.Items(InputObject), AddResult), InputObject);
        }
    }

    private protected override void End()
    {
        base.End();
        WriteObject(Detailed ? [] : report.Rows, enumerateCollection: true);
    }

    private protected override void RunAlone(Sequence sequence, List<RegisterValue> values)
    {
        if (State is null)
        {
            report.AddPartial(sequence, InputBinder.Load(sequence, values, VectorLength, Warn));
        }
        else
        {
            base.RunAlone(sequence, values);
        }
    }

    private protected override void Handle(Run run) => report.Add(run.Recording);

    private void AddResult(object? item)
    {
        switch (Unwrap.Base(item))
        {
            case Register { Origin: { } run }:
                report.Add(run);
                break;
            case BatchResult batch when !report.Add(batch, Report):
                Warn(
                    "The batch's data has changed or gone since it ran, so the report has its counts but no BitsNeeded, and -Detailed may be wrong."
                );
                break;
            case not BatchResult:
                throw ArmVecException.InvalidValue(
                    "This is not a result of Invoke-ArmInstruction or Invoke-ArmBatch from this PowerShell process, so there is no run to report on. To run registers through a sequence, give -Instruction."
                );
        }
    }
}
