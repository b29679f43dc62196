using System.Buffers;

namespace ArmVec.TestVectors;

/// <summary>Format 1's own cells are in their standard spelling, so only the instruction needs quotes.</summary>
internal sealed class CsvTableWriter(TextWriter text) : TableWriter(text)
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\r\n\t");

    private string[] extraColumns = [];
    private (string Instruction, string Encoding, int VectorLength, int Streaming) lastCode;
    private string lastCodeCells = "";

    protected override void WriteRow(TestVector row, IReadOnlyList<KeyValuePair<string, object?>> extras)
    {
        if (Rows == 1)
        {
            extraColumns = [.. extras.Select(extra => extra.Key)];
            Text.WriteLine(string.Join(',', Columns.Names.Concat(extraColumns.Select(Cell))));
        }

        string qc = row.QC switch
        {
            0 => ",0",
            1 => ",1",
            _ => ",",
        };
        Text.Write(CodeCellsOf(row));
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

    /// <summary>The cells up to Before, which a row nearly always shares with the one above it.</summary>
    private string CodeCellsOf(TestVector row)
    {
        var code = (row.Instruction, row.Encoding, row.VectorLength, row.Streaming);
        if (code != lastCode)
        {
            int streaming = row.Streaming == 0 ? 0 : 1;
            lastCode = code;
            lastCodeCells = $"\"{row.Instruction}\",{row.Encoding},{row.VectorLength},{streaming},";
        }

        return lastCodeCells;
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
