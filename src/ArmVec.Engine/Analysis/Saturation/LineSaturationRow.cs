using ArmVec.Analysis;

namespace ArmVec;

/// <summary>How often one instruction of a function or a loop saturated, summed over all its runs.</summary>
public sealed class LineSaturationRow : LocatedSaturationRow
{
    internal LineSaturationRow(ListedLine line, IReadOnlyList<ListedLine> listing)
        : base(line.Statistics!, line.Location)
    {
        Executions = line.Executions;
        Line = line;
        Listing = listing;
    }

    /// <summary>How often the instruction ran.</summary>
    public long Executions { get; }

    internal ListedLine Line { get; }

    /// <summary>Every instruction that ran, which all rows of one report share.</summary>
    internal IReadOnlyList<ListedLine> Listing { get; }
}
