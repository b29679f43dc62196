using System.Reflection;

namespace ArmVec.PowerShell;

/// <summary>Picks out ArmVec's own rows among piped objects, with the members that have been added to them.</summary>
internal sealed class OwnRows
{
    /// <summary>
    /// Listing a row's members takes longer than making and writing it. PowerShell has a quick test for whether there
    /// are any, but not in public; if a version lacks it, every row is listed.
    /// </summary>
    private static readonly MethodInvoker? HasInstanceMembers = FindHidden(nameof(HasInstanceMembers));

    // Update-TypeData adds members to every row, which that test does not see.
    private bool typeAddsNone;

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

    private static MethodInvoker? FindHidden(string name)
    {
        var method = typeof(PSObject).GetMethod(name, BindingFlags.NonPublic | BindingFlags.Static);
        return method is null ? null : MethodInvoker.Create(method);
    }

    private static bool HasNoMembers(PSObject row) => HasInstanceMembers?.Invoke(null, row, null) is false;

    private static List<KeyValuePair<string, object?>> Added(PSObject row)
    {
        var added = row.Properties.Where(property => property is not PSProperty);
        return [.. added.Select(property => KeyValuePair.Create(property.Name, Unwrap.Base(property.Value)))];
    }
}
