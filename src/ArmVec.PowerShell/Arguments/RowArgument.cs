namespace ArmVec.PowerShell;

/// <summary>Reads piped table rows: ArmVec's own, or any objects or hashtables with format 1's columns.</summary>
internal static class RowArgument
{
    /// <summary>What Import-Csv makes of a line of nothing but delimiters.</summary>
    public static bool IsEmpty(PSObject row) =>
        row.BaseObject is PSCustomObject
        && row.Properties.Any()
        && row.Properties.All(cell => string.IsNullOrWhiteSpace(cell.Value?.ToString()));

    /// <summary>Import-Csv gives null, not empty text, for the cells that a row lacks.</summary>
    public static bool MayBeCutShort(PSObject row) =>
        row.BaseObject is PSCustomObject
        && row.Properties[nameof(TestVector.QC)] is { Value: null }
        && row.Properties[nameof(TestVector.VectorLength)]?.Value is string;

    public static TableRow Cells(PSObject row) =>
        new(Members(row)) { Origin = row.BaseObject as TestVector, Advice = AdviceFor(row.BaseObject) };

    private static string? AdviceFor(object mistaken) =>
        mistaken switch
        {
            LaneVector => "Rows made with -ByLane are for Export-Csv; leave that switch out here.",
            Mismatch wrong =>
                $"A mismatch is no row. Pipe its row, as in (Import-ArmTestVector FILE)[{wrong.Row - 1}].",
            string => "Give a file's name with -Path.",
            _ => null,
        };

    private static IEnumerable<KeyValuePair<string, object?>> Members(PSObject row)
    {
        if (row.BaseObject is IDictionary table)
        {
            return table.Keys.Cast<object>().Select(key => Cell(key.ToString() ?? "", table[key]));
        }

        return row.Properties.Select(property => Cell(property.Name, property.Value));
    }

    private static KeyValuePair<string, object?> Cell(string name, object? value) => new(name, Unwrap.Base(value));
}
