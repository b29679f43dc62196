namespace ArmVec.PowerShell;

/// <summary>A cmdlet that runs a sequence, or else replays the table rows that are piped in.</summary>
public abstract class ReplayCmdlet : RunCmdlet
{
    // Null where the instruction is given.
    private OwnRows? rows;

    private protected ReplayCmdlet() { }

    private protected override void Begin()
    {
        rows = HasSource ? null : new();
        if (!HasSource && (Register ?? VectorLength ?? (object?)State) is not null)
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
        if (rows is not null && InputObject is { } row)
        {
            Attempt(() => Handle(Replay(row)), row);
        }
    }

    private RunResult Replay(PSObject row) =>
        rows!.Take(row, out _) is { } own ? RowReplay.Run(own) : RowReplay.RunCells(RowArgument.Cells(row));
}
