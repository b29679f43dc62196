namespace ArmVec;

/// <summary>The outcome of checking a table against the architecture.</summary>
public sealed class TableCheck
{
    internal TableCheck(long total, long failed, Mismatch[] mismatches) =>
        (Total, Failed, Mismatches) = (total, failed, new(mismatches));

    /// <summary>How many rows there were.</summary>
    public long Total { get; }

    /// <summary>How many of them were wrong or could not be checked.</summary>
    public long Failed { get; }

    /// <summary>Every wrong lane, and every row that could not be checked.</summary>
    public ValueList<Mismatch> Mismatches { get; }

    /// <summary>There were rows, and all were right.</summary>
    public bool Passed => Total > 0 && Failed == 0;
}

/// <summary>A value in a table that is not what the architecture gives, or a row that could not be checked.</summary>
public sealed class Mismatch
{
    internal Mismatch(long row, string? instruction, string? hint) =>
        (Row, Instruction, Hint) = (row, instruction, hint);

    /// <summary>The row, counting from 1 below the header.</summary>
    public long Row { get; }

    /// <summary>The row's instruction; null if it could not be read.</summary>
    public string? Instruction { get; }

    /// <summary>The register, or <c>QC</c>; null for a row that could not be checked.</summary>
    public string? Register { get; internal init; }

    /// <summary>The lane, at the size in which the register was last written.</summary>
    public int? Lane { get; internal init; }

    /// <summary>What the architecture gives.</summary>
    public object? Expected { get; internal init; }

    /// <summary>What the table has.</summary>
    public object? Actual { get; internal init; }

    /// <summary>The known mistake that gives the table's value, or why the row could not be checked.</summary>
    public string? Hint { get; }

    /// <summary>The mismatch in one line.</summary>
    public override string ToString() =>
        Register is null
            ? Hint ?? ""
            : Invariant(
                $"row {Row}, {Register}{(Lane is null ? "" : $" lane {Lane}")}: expected {Expected}, got {Actual}{(Hint is null ? "" : $" ({Hint})")}"
            );
}
