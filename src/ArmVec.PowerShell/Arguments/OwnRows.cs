using System.Reflection;

namespace ArmVec.PowerShell;

/// <summary>Picks out ArmVec's own rows among piped objects, with the members that have been added to them.</summary>
internal sealed class OwnRows
{
    /// <summary>
    /// Listing a row's members takes longer than making and writing it. PowerShell has a quick test for whether there
    /// are any, but not in public; if a version lacks it, every row is listed.
    /// </summary>
    private static readonly Predicate<object>? HasInstanceMembers = FindHidden(nameof(HasInstanceMembers));

    // Update-TypeData adds members to every row, which that test does not see.
    private bool typeAddsNone;

    private delegate bool TryGetMembers<TMembers>(object item, out TMembers members);

    /// <summary>Null for another object, and for a row in which Add-Member -Force has hidden a cell.</summary>
    public TestVector? Take(PSObject row, out IReadOnlyList<KeyValuePair<string, object?>> extras)
    {
        extras = [];
        if (row.BaseObject is not TestVector own)
        {
            return null;
        }

        if (typeAddsNone && HasNoMembers(row))
        {
            return own;
        }

        extras = Added(row);
        typeAddsNone |= extras.Count == 0;
        bool hidesCell = extras.Any(extra =>
            TableRow.ColumnNames.Contains(extra.Key, StringComparer.OrdinalIgnoreCase)
        );
        return hidesCell ? null : own;
    }

    /// <summary>
    /// The method's out parameter has a type that is not public either, so only reflection can name it.
    /// </summary>
    private static Predicate<object>? FindHidden(string name)
    {
        const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Static;
        var method = typeof(PSObject).GetMethod(name, Hidden);
        if (method?.GetParameters() is not [_, { IsOut: true } members])
        {
            return null;
        }

        var bind = typeof(OwnRows).GetMethod(nameof(Bind), Hidden)!;
        var bindWithMembers = bind.MakeGenericMethod(members.ParameterType.GetElementType()!);
        return (Predicate<object>?)bindWithMembers.Invoke(null, [method]);
    }

    private static Predicate<object>? Bind<TMembers>(MethodInfo method)
    {
        var bound = Delegate.CreateDelegate(typeof(TryGetMembers<TMembers>), method, throwOnBindFailure: false);
        return bound is TryGetMembers<TMembers> tryGet ? item => tryGet(item, out _) : null;
    }

    private static bool HasNoMembers(PSObject row) => HasInstanceMembers?.Invoke(row) == false;

    private static List<KeyValuePair<string, object?>> Added(PSObject row)
    {
        var added = row.Properties.Where(property => property is not PSProperty);
        return [.. added.Select(property => KeyValuePair.Create(property.Name, Unwrap.Base(property.Value)))];
    }
}
