using ArmVec.Execution;

namespace ArmVec;

/// <summary>What a bulk run gave.</summary>
public sealed class BatchResult
{
    internal BatchResult(BatchPlan plan, long count, BatchTotals totals)
    {
        Plan = plan;
        Count = count;
        Counts = totals.Counts;
        Exceptions = totals.Exceptions;
    }

    /// <summary>The stored lanes as a typed array; null where they went to a file or to the caller's span.</summary>
    public Array? Output { get; internal init; }

    /// <summary>How many lanes were stored.</summary>
    public long Count { get; }

    /// <summary>Whether an AdvSIMD instruction saturated.</summary>
    public bool QC => Plan.Sequence.Steps.Any(step => step.SetsQC && Counts[step.Index].Saturated > 0);

    /// <summary>All that floating-point steps raised.</summary>
    public FloatExceptions Exceptions { get; }

    /// <summary>How many lanes were clamped, over all steps.</summary>
    public long Saturated => Counts.Sum(counts => counts.Saturated);

    /// <summary>How many lanes each step clamped, in order.</summary>
    public ValueList<long> SaturatedPerStep => new(Array.ConvertAll(Counts, counts => counts.Saturated));

    /// <summary>The type of the stored lanes.</summary>
    public ElementType ElementType => Plan.OutputType;

    /// <summary>The file that the lanes went to, if any.</summary>
    public string? OutFile { get; internal init; }

    internal BatchPlan Plan { get; }

    internal LaneCounts[] Counts { get; }

    /// <summary>
    /// The run's data, for a saturation report to go over again; null where it was the caller's spans.
    /// </summary>
    internal BatchColumn[]? Columns { get; init; }

    /// <summary>The counts, in one line.</summary>
    public override string ToString() => Invariant($"{Count:N0} x {ElementType}, {Saturated:N0} saturated");
}
