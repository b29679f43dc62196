namespace ArmVec.PowerShell;

/// <summary>Gets at what PowerShell has wrapped.</summary>
internal static class Unwrap
{
    /// <summary>A property bag stays wrapped, since its wrapper is all there is of it.</summary>
    public static object? Base(object? value) =>
        value is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : value;

    public static bool IsList(object? value) => value is IEnumerable and not (string or IDictionary);

    /// <summary>A list's items, or a lone value as a list of one.</summary>
    public static object?[] Items(object? value)
    {
        value = Base(value);
        if (!IsList(value))
        {
            return [value];
        }

        object?[] items = value is object?[] array ? [.. array] : [.. ((IEnumerable)value!).Cast<object?>()];
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = Base(items[i]);
        }

        return items;
    }

    /// <summary>The same without nulls, each wrapped so that its added members can be seen.</summary>
    public static IEnumerable<PSObject> Objects(object? value) =>
        Items(value).OfType<object>().Select(PSObject.AsPSObject);

    public static object? Property(object? value, string name) => Base((value as PSObject)?.Properties[name]?.Value);
}
