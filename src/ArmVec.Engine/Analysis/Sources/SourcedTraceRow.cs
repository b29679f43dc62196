namespace ArmVec;

/// <summary>A lane of a call that was clamped or wrapped, with the elements that it depends on.</summary>
public sealed class SourcedTraceRow : LineTraceRow
{
    private readonly Lazy<ValueList<SourceElement>>? sources;

    internal SourcedTraceRow(TraceRow row, string location, long execution, Lazy<ValueList<SourceElement>>? sources)
        : base(row, location, execution) => this.sources = sources;

    /// <summary>
    /// The elements of arrays and structs that went into the lane, or into an address, a choice or a branch that led to
    /// it. They are found when they are first asked for. Null past the limit on the steps that are followed.
    /// </summary>
    public ValueList<SourceElement>? Sources => sources?.Value;

    /// <summary>Whether <see cref="Sources"/> has a value, without the work of finding it.</summary>
    /// <returns>False past the limit.</returns>
    public bool HasSources() => sources is not null;
}
