namespace ArmVec;

/// <summary>
/// A C struct, which is passed by address. Each field lies at the next multiple of its own alignment.
/// </summary>
public sealed class ArmStruct
{
    /// <summary>Makes a struct.</summary>
    /// <param name="fields">
    /// In order: numbers, whose .NET type gives their size; typed arrays and other structs, which lie within it; and
    /// pointers.
    /// </param>
    public ArmStruct(params IEnumerable<object?> fields) => Values = [.. fields];

    /// <summary>The fields. After a call, its numbers and arrays are as the function left them.</summary>
    public IReadOnlyList<object?> Fields => Values;

    internal object?[] Values { get; }
}
