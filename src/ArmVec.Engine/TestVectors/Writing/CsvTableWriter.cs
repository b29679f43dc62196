using System.Buffers;

namespace ArmVec.TestVectors;

/// <summary>Format 1's own cells are in their standard spelling, so only the instruction needs quotes.</summary>
internal sealed class CsvTableWriter : TableWriter
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\r\n\t");

    private string[] extraColumns = [];

    protected override void WriteRow(TestVector row, IReadOnlyList<KeyValuePair<string, object?>> extras)
    {
        if (Rows == 1)
        {
            extraColumns = [.. extras.Select(extra => extra.Key)];
            Text.WriteLine(string.Join(',', TestVector.Columns.Concat(extraColumns.Select(Cell))));
        }

        Text.Write('"');
        Text.Write(row.Instruction);
        Text.Write("\",");
        Text.Write(row.Encoding);
        Text.Write(
            row.VectorLength switch
            {
                128 => ",128,",
                var other => $",{other},",
            }
        );
        Text.Write(row.Streaming == 0 ? "0," : "1,");
        Text.Write(row.Before);
        Text.Write(',');
        Text.Write(row.After);
        Text.Write(
            row.QC switch
            {
                0 => ",0",
                1 => ",1",
                _ => ",",
            }
        );
        if (extras.Count + extraColumns.Length > 0)
        {
            WriteExtras(extras);
        }

        Text.Write('\n');
    }

    private static string Cell(string text) =>
        CsvText.Guard(text) is var guarded && guarded.AsSpan().ContainsAny(NeedQuotes) || guarded != guarded.Trim()
            ? $"\"{guarded.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : guarded;

    private void WriteExtras(IReadOnlyList<KeyValuePair<string, object?>> extras)
    {
        if (
            extras.FirstOrDefault(extra => !extraColumns.Contains(extra.Key, StringComparer.OrdinalIgnoreCase)).Key is
            { } late
        )
        {
            throw new CellFault(
                late,
                "the first row has no such column, so CSV would lose it. Give every row the same columns, or use -Format JsonLines."
            );
        }

        foreach (string column in extraColumns)
        {
            Text.Write(',');
            Text.Write(
                Cell(
                    Convert.ToString(
                        extras
                            .FirstOrDefault(extra => extra.Key.Equals(column, StringComparison.OrdinalIgnoreCase))
                            .Value,
                        CultureInfo.InvariantCulture
                    ) ?? ""
                )
            );
        }
    }
}
