using System.Buffers;

namespace ArmVec.TestVectors;

/// <summary>Format 1's own cells are in their standard spelling, so only the instruction needs quotes.</summary>
internal sealed class CsvTableWriter(TextWriter text) : TableWriter(text)
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\r\n\t");

    private string[] extraColumns = [];

    protected override void WriteRow(TestVector row, IReadOnlyList<KeyValuePair<string, object?>> extras)
    {
        if (Rows == 1)
        {
            extraColumns = [.. extras.Select(extra => extra.Key)];
            Text.WriteLine(string.Join(',', Columns.Names.Concat(extraColumns.Select(Cell))));
        }

        // The numbers come with their commas, since formatting one takes as long as all the rest.
        string length = row.VectorLength == 128 ? ",128," : $",{row.VectorLength},";
        string qc = row.QC switch
        {
            0 => ",0",
            1 => ",1",
            _ => ",",
        };
        Text.Write('"');
        Text.Write(row.Instruction);
        Text.Write("\",");
        Text.Write(row.Encoding);
        Text.Write(length);
        Text.Write(row.Streaming == 0 ? "0," : "1,");
        Text.Write(row.Before);
        Text.Write(',');
        Text.Write(row.After);
        Text.Write(qc);
        long extraLength = extras.Count + extraColumns.Length > 0 ? WriteExtras(extras) : 0;
        EnsureReadable(row, extraLength);
        Text.Write('\n');
    }

    private static string Cell(string text)
    {
        string guarded = CsvText.Guard(text);
        bool needsQuotes = guarded.AsSpan().ContainsAny(NeedQuotes) || guarded != guarded.Trim();
        return needsQuotes ? $"\"{guarded.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : guarded;
    }

    /// <summary>Returns how many characters they took.</summary>
    private long WriteExtras(IReadOnlyList<KeyValuePair<string, object?>> extras)
    {
        foreach (var (name, _) in extras)
        {
            if (!extraColumns.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                throw new CellFault(
                    name,
                    "the first row has no such column, so CSV would lose it. "
                        + $"Give every row the same columns, or use {Vocabulary.Current.JsonLines}."
                );
            }
        }

        long length = 0;
        foreach (string column in extraColumns)
        {
            var (_, value) = extras.FirstOrDefault(extra =>
                extra.Key.Equals(column, StringComparison.OrdinalIgnoreCase)
            );
            string cell = Cell(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");
            length += 1 + cell.Length;
            Text.Write(',');
            Text.Write(cell);
        }

        return length;
    }
}
