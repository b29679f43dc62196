using System.Collections.Specialized;
using System.Runtime.CompilerServices;

namespace ArmVec.PowerShell;

/// <summary>
/// Reads -ArgumentList. An ordered hashtable becomes a struct, and takes its fields' new values afterwards.
/// </summary>
internal sealed class CallArguments
{
    private const int DeepestStruct = 64;

    // A pointer to a hashtable stands for the fields that it has at the time of each call.
    private static readonly ConditionalWeakTable<ArmPointer, IDictionary> PointedTables = [];

    private readonly Dictionary<IOrderedDictionary, ArmStruct> structs = [];

    /// <param name="list">Several arguments, or a lone one. A typed array is one argument, not a list of them.</param>
    public CallArguments(PSObject? list) => Values = ReadList(list);

    public object?[] Values { get; }

    public static bool IsTypedArray(object? value) =>
        value is Array array && array.GetType().GetElementType()!.IsPrimitive;

    public static ArmPointer PointerTo(IDictionary table)
    {
        var pointer = new ArmPointer((ArmStruct)new CallArguments(new(table)).Values[0]!);
        PointedTables.Add(pointer, table);
        return pointer;
    }

    /// <summary>Another list, in which the same hashtable is the same struct.</summary>
    public object?[] ReadList(PSObject? list)
    {
        object? given = Unwrap.Base(list);
        object?[] items = IsTypedArray(given) ? [given] : Unwrap.Items(given);
        return list is null ? [] : Array.ConvertAll(items, item => Read(item, 0));
    }

    public void CopyBack()
    {
        foreach (var (table, fields) in structs)
        {
            foreach (var (index, field) in fields.Fields.Index().Where(entry => entry.Item is ValueType))
            {
                table[index] = field;
            }
        }
    }

    private object? Read(object? value, int depth)
    {
        value = Unwrap.Base(value);
        if (value is ArmPointer pointer && PointedTables.TryGetValue(pointer, out var pointed))
        {
            return new ArmPointer((ArmStruct)Read(pointed, depth + 1)!);
        }

        // The lanes of a vector, or the members of a tuple, may be wrapped.
        if (value is object[] list && depth < 2)
        {
            return Array.ConvertAll(list, item => Read(item, depth + 1));
        }

        if (value is not IDictionary)
        {
            return value;
        }

        if (value is not IOrderedDictionary table)
        {
            throw Refusal.InvalidValue(
                "A struct's fields have an order, which a plain hashtable loses. Write it as [ordered] @{ ... }."
            );
        }

        if (depth > DeepestStruct)
        {
            throw new ArmVecException(
                ErrorId.LimitExceeded,
                $"Structs are nested more than {DeepestStruct} deep, which is the limit."
            );
        }

        if (!structs.TryGetValue(table, out var fields))
        {
            fields = new(table.Values.Cast<object?>().Select(field => Read(field, depth + 1)));
            structs.Add(table, fields);
        }

        return fields;
    }
}
