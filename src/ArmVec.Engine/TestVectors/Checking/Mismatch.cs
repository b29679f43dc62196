namespace ArmVec;

/// <summary>A value in a table that is not what the architecture gives, or a row that could not be checked.</summary>
public sealed class Mismatch
{
    internal Mismatch(long row, string? instruction, string? hint)
    {
        Row = row;
        Instruction = instruction;
        Hint = hint;
    }

    /// <summary>The row, counting from 1 below the header.</summary>
    public long Row { get; }

    /// <summary>The row's instruction; null if it could not be read.</summary>
    public string? Instruction { get; }

    /// <summary>The register, <c>QC</c> or <c>fpsr</c>; null for a row that could not be checked.</summary>
    public string? Register { get; internal init; }

    /// <summary>The lane, at the size in which the register was last written.</summary>
    public int? Lane { get; internal init; }

    /// <summary>What the architecture gives.</summary>
    public object? Expected { get; internal init; }

    /// <summary>What the table has.</summary>
    public object? Actual { get; internal init; }

    /// <summary>The known mistake that gives the table's value, or why the row could not be checked.</summary>
    public string? Hint { get; }

    /// <summary>Both whole registers, for the first row of a table that has a wrong lane.</summary>
    internal (Register Expected, Register Actual)? Registers { get; init; }

    /// <summary>The mismatch in one line.</summary>
    public override string ToString()
    {
        if (Register is null)
        {
            return Hint ?? "";
        }

        string place = Lane is null ? Register : $"{Register} lane {Lane}";
        string hint = Hint is null ? "" : $" ({Hint})";
        return Invariant($"row {Row}, {place}: expected {Expected}, got {Actual}{hint}");
    }
}
