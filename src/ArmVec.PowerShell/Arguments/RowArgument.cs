namespace ArmVec.PowerShell;

/// <summary>Reads piped table rows: ArmVec's own, or any objects or hashtables with format 1's columns.</summary>
internal sealed class RowArgument
{
    private readonly Dictionary<string, int> columns = [];

    /// <summary>The rows that Import-ArmTestVector could not read, of each call that rows have come from.</summary>
    public HashSet<List<(long Row, ArmVecException Error)>> Unreadable { get; } = [];

    public static string Place(long row) => $"Piped row {row}";

    /// <summary>Add-Member -Force hides a row's own cell behind a new one.</summary>
    public static bool IsOverridden(PSObject row) =>
        Array.Exists(TestVector.Columns, column => row.Properties[column] is not PSProperty);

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

    public RowCells Cells(PSObject? item)
    {
        if (item?.BaseObject is TestVector own)
        {
            Note(own);
            if (!IsOverridden(item))
            {
                return own.Cells();
            }
        }

        var cells = new string?[TestVector.Columns.Length];
        foreach (var (name, value) in Members(item))
        {
            if (ColumnOf(name) is >= 0 and var column)
            {
                cells[column] =
                    value is uint word && TestVector.Columns[column] == nameof(TestVector.Encoding)
                        ? $"0x{word:x8}"
                        : string.Join(
                            column == 0 ? "; " : " ",
                            Unwrap.Items(value).Select(part => Convert.ToString(part, CultureInfo.InvariantCulture))
                        );
            }
        }

        string advice =
            item?.BaseObject is LaneVector ? "Rows made with -ByLane are for Export-Csv; leave that switch out here."
            : item?.BaseObject is string ? "Give a file's name with -Path."
            : $"A row has {string.Join(", ", TestVector.Columns)}.";
        return RowCells.Missing(column => cells[column] is not null) is { } missing
            ? throw new CellFault(missing, $"the row has no such column. {advice}")
            : RowCells.Of(cells);
    }

    private void Note(TestVector row)
    {
        if (row.UnreadableSiblings is { } siblings)
        {
            Unreadable.Add(siblings);
        }
    }

    public List<KeyValuePair<string, object?>> Extras(PSObject item) =>
        [.. Members(item).Where(member => ColumnOf(member.Key) < 0)];

    private static IEnumerable<KeyValuePair<string, object?>> Members(PSObject? item) =>
        item?.BaseObject is IDictionary table
            ? table
                .Keys.Cast<object>()
                .Select(key => KeyValuePair.Create(key.ToString() ?? "", Unwrap.Base(table[key])))
            : item?.Properties.Select(property => KeyValuePair.Create(property.Name, Unwrap.Base(property.Value)))
                ?? [];

    private int ColumnOf(string name) =>
        columns.TryGetValue(name, out int column) ? column : columns[name] = RowCells.ColumnOf(name);
}
