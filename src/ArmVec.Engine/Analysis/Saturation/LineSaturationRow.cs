using ArmVec.Analysis;

namespace ArmVec;

/// <summary>How often one instruction of a function or a loop saturated, summed over all its runs.</summary>
public sealed class LineSaturationRow : SaturationRow
{
    internal LineSaturationRow(ListedLine line, IReadOnlyList<ListedLine> listing)
        : base(line.Statistics!)
    {
        Location = line.Location;
        Executions = line.Executions;
        Line = line;
        Listing = listing;
    }

    /// <summary>The file and the line where they are known; else a symbol and an offset.</summary>
    public string Location { get; }

    /// <summary>How often the instruction ran.</summary>
    public long Executions { get; }

    internal ListedLine Line { get; }

    /// <summary>Every instruction that ran, which all rows of one report share.</summary>
    internal IReadOnlyList<ListedLine> Listing { get; }
}
