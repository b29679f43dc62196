namespace ArmVec.Analysis;

/// <summary>One part of the question that was really answered.</summary>
/// <param name="Sentence">It in full.</param>
/// <param name="Brief">It in a few words, for a view; null where a view can do without it.</param>
internal sealed record Assumption(string Sentence, string? Brief = null)
{
    /// <summary>It is so easy to overlook that it is a warning too.</summary>
    public bool Warns { get; init; }
}
