namespace ArmVec;

/// <summary>The forms that a test vector table can be written in.</summary>
public enum TableFormat
{
    /// <summary>Format 1 as CSV.</summary>
    Csv,

    /// <summary>Format 1 with one JSON object on each line.</summary>
    JsonLines,

    /// <summary>One wide hex word per row, for Verilog's <c>$readmemh</c>.</summary>
    ReadMemH,

    /// <summary>A self-checking AArch64 Linux program.</summary>
    Assembly,
}
