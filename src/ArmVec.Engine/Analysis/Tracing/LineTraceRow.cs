namespace ArmVec;

/// <summary>A trace row of code that may loop, with the line and the run of it that join the row to a report.</summary>
public class LineTraceRow : TraceRow
{
    internal LineTraceRow(TraceRow row, string location, long execution)
        : base(row)
    {
        Location = location;
        Execution = execution;
    }

    /// <summary>The file and the line where they are known; else a symbol and an offset.</summary>
    public string Location { get; }

    /// <summary>Which run of the instruction this is, from 1.</summary>
    public long Execution { get; }
}
