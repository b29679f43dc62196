namespace ArmVec;

/// <summary>The outcome of checking a table against the architecture.</summary>
public sealed class TableCheck
{
    internal TableCheck(long total, long failed, Mismatch[] mismatches)
    {
        Total = total;
        Failed = failed;
        Mismatches = new(mismatches);
    }

    /// <summary>How many rows there were.</summary>
    public long Total { get; }

    /// <summary>How many of them were wrong or could not be checked.</summary>
    public long Failed { get; }

    /// <summary>Every wrong lane, and every row that could not be checked.</summary>
    public ValueList<Mismatch> Mismatches { get; }

    /// <summary>There were rows, and all were right.</summary>
    public bool Passed => Total > 0 && Failed == 0;

    /// <summary>The outcome in one sentence.</summary>
    public override string ToString()
    {
        string failed = Passed ? "none" : Invariant($"{Failed:N0}");
        return $"{Prose.Count(Total, "row")} checked, {failed} failed.";
    }
}
