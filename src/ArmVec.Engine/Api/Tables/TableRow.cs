using System.Collections;
using ArmVec.TestVectors;

namespace ArmVec;

/// <summary>A table row that is given as named cells, such as another program's results.</summary>
public sealed class TableRow
{
    private readonly string?[] cells = new string?[Columns.Count];
    private readonly List<KeyValuePair<string, object?>> extras = [];

    /// <summary>
    /// Sorts cells into the format's columns and the rest. Their contents are checked when the row is used.
    /// </summary>
    /// <param name="cells">
    /// The cells. Letter case, spaces and underscores in a name do not matter. A value is used as its text, and a list
    /// as the text of its items.
    /// </param>
    public TableRow(IEnumerable<KeyValuePair<string, object?>> cells)
    {
        ArgumentNullException.ThrowIfNull(cells);
        foreach (var cell in cells)
        {
            int column = Columns.Of(cell.Key);
            if (column == Columns.None)
            {
                extras.Add(cell);
            }
            else
            {
                this.cells[column] = TextOf(cell.Value, column);
            }
        }
    }

    /// <summary>The names of the format's columns, in order.</summary>
    public static ValueList<string> ColumnNames { get; } = new(Columns.Names);

    /// <summary>Whether it has a QC cell, without which QC is not checked.</summary>
    public bool HasQC => cells[Columns.QC] is not null;

    /// <summary>The cells beyond the format's columns.</summary>
    public IReadOnlyList<KeyValuePair<string, object?>> Extras => extras;

    /// <summary>
    /// The imported row that this one was made from, so that the rows that could not be imported beside it still count.
    /// </summary>
    public TestVector? Origin { get; init; }

    /// <summary>What the error for a missing column advises; null lists the columns.</summary>
    public string? Advice { get; init; }

    /// <exception cref="CellFault">A column is missing.</exception>
    internal RowCells Cells()
    {
        if (Columns.Missing(column => cells[column] is not null) is { } missing)
        {
            string advice = Advice ?? $"A row has {Columns.Listed}.";
            throw new CellFault(missing, $"the row has no such column. {advice}");
        }

        return RowCells.Of(cells);
    }

    private static string TextOf(object? value, int column)
    {
        if (value is uint word && column == Columns.Encoding)
        {
            return $"0x{word:x8}";
        }

        var parts = value is IEnumerable list and not (string or IDictionary) ? list.Cast<object?>() : [value];
        string separator = column == Columns.Instruction ? "; " : " ";
        return string.Join(separator, parts.Select(part => Convert.ToString(part, CultureInfo.InvariantCulture)));
    }
}
