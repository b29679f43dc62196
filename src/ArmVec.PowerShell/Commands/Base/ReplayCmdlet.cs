namespace ArmVec.PowerShell;

/// <summary>A cmdlet that runs a sequence, or else replays the table rows that are piped in.</summary>
public abstract class ReplayCmdlet : RunCmdlet
{
    private readonly OwnRows ownRows = new();
    private bool replays;

    private protected ReplayCmdlet() { }

    [Parameter(
        Mandatory = true,
        Position = 0,
        ParameterSetName = InstructionSet,
        ValueFromPipelineByPropertyName = true
    )]
    [AllowEmptyString]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[]? Instruction { get; set; }

    private protected override void Begin()
    {
        replays = !HasSource;
        if (replays && (Register ?? VectorLength ?? (object?)State) is not null)
        {
            throw Refusal.InvalidValue(
                "A table row has its own registers and vector length. To change them, give its instruction as well."
            );
        }

        base.Begin();
    }

    private protected override void Process()
    {
        base.Process();
        if (replays && InputObject is { } row)
        {
            Attempt(() => Handle(Replay(row)), row);
        }
    }

    private RunResult Replay(PSObject row) =>
        ownRows.Take(row, out _) is { } own ? RowReplay.Run(own) : RowReplay.RunCells(RowArgument.Cells(row));
}
