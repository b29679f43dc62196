using ArmVec.Analysis;

namespace ArmVec;

/// <summary>
/// A row for code whose steps are not simply its lines: a function, or code from macros and includes.
/// </summary>
public class LocatedSaturationRow : SaturationRow
{
    internal LocatedSaturationRow(StepStatistics statistics, string location)
        : base(statistics) => Location = location;

    /// <summary>
    /// The file and the line where they are known, with the macro calls and includes that lead there; else a symbol and
    /// an offset.
    /// </summary>
    public string Location { get; }
}
