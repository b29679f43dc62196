using System.Collections.ObjectModel;

namespace ArmVec;

/// <summary>
/// A read-only list whose text is its items, so that it reads well in a CSV cell and stays an array in JSON.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
public sealed class ValueList<T> : ReadOnlyCollection<T>
{
    internal static readonly ValueList<T> None = new([]);

    internal ValueList(T[] items)
        : base(items) { }

    /// <summary>The number of items, as an array has it.</summary>
    public int Length => Count;

    /// <summary>The items, separated by spaces.</summary>
    public override string ToString() =>
        string.Join(' ', this.Select(item => Convert.ToString(item, CultureInfo.InvariantCulture)));
}
