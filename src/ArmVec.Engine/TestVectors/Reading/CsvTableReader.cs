namespace ArmVec.TestVectors;

/// <summary>CSV as people save it: any usual delimiter, lines above the header, and columns in any order.</summary>
internal sealed class CsvTableReader : TableReader
{
    private const int MostLinesAboveHeader = 50;

    private readonly ICsvRecords records;
    private readonly char delimiter;
    private readonly string[] headers;
    private readonly int[] fieldOf = [.. TestVector.Columns.Select(_ => -1)];

    // The cells of a row that had to be put together again.
    private List<string>? rejoined;
    private int recordLength;

    public CsvTableReader(string path, LineReader lines, CsvOpener openCsv)
        : base(Path.GetFileName(path))
    {
        string name = Path.GetFileName(path);
        delimiter = FindHeader(name, lines);
        Line = lines.Number + 1;
        records = openCsv(lines, () => AtHeader(path), delimiter, Limits.TableRowLength);
        records.Read();
        headers =
        [
            .. Enumerable.Range(0, records.FieldCount).Select(field => records[field].Trim().Trim('"').ToString()),
        ];
        foreach (var (field, header) in headers.Index())
        {
            if (RowCells.ColumnOf(header) is >= 0 and var column)
            {
                fieldOf[column] =
                    fieldOf[column] < 0
                        ? field
                        : throw new ArmVecException(
                            ErrorId.InvalidTable,
                            $"{name}, line {Line}: the header has two {TestVector.Columns[column]} columns. Remove or rename one."
                        );
            }
        }

        if (RowCells.Missing(column => fieldOf[column] >= 0) is { } missing)
        {
            throw new ArmVecException(
                ErrorId.InvalidTable,
                $"{name}, line {Line}: the header has no {missing} column. A table has {string.Join(", ", TestVector.Columns)}."
            );
        }
    }

    public override IEnumerable<KeyValuePair<string, object?>> Extras =>
        headers
            .Index()
            .Where(header => !fieldOf.Contains(header.Index))
            .Select(header =>
                KeyValuePair.Create(
                    header.Item.Length == 0 ? $"H{header.Index + 1}" : CsvText.Unguard(header.Item),
                    (object?)CsvText.Unguard(Field(header.Index).ToString())
                )
            )
            .Where(extra => headers.Contains(extra.Key) || extra.Value is not "");

    public override bool HasQCColumn => fieldOf[^1] >= 0;

    private int FieldCount => rejoined?.Count ?? recordLength;

    public override RowCells Cells()
    {
        var cells = Select();
        if (
            records.FieldCount == headers.Length
            && !(
                IsPadded(cells.Instruction)
                || IsPadded(cells.Encoding)
                || IsPadded(cells.Before)
                || IsPadded(cells.After)
                || IsPadded(cells.QC)
            )
        )
        {
            return cells;
        }

        rejoined = Rejoin();
        if (FieldCount < headers.Length && headers.AsSpan(FieldCount).ContainsAnyExcept(""))
        {
            throw new CellFault(
                headers[FieldCount],
                $"the row is cut short: it has {Prose.Count(FieldCount, "cell")}, and the header has {headers.Length}."
            );
        }

        for (int field = headers.Length; field < FieldCount; field++)
        {
            if (!Field(field).IsWhiteSpace())
            {
                throw new CellFault(
                    $"{field + 1}",
                    $"the row has {FieldCount} cells, and the header only {headers.Length}. A cell with '{delimiter}' in it, as an instruction may be, must be in double quotes."
                );
            }
        }

        return Select();
    }

    public override void Dispose()
    {
        records.Dispose();
        base.Dispose();
    }

    protected override bool ReadRow()
    {
        while (records.Read())
        {
            Line++;
            (rejoined, recordLength) = (null, records.FieldCount);
            int first = 0;
            while (first < records.FieldCount && records[first].IsWhiteSpace())
            {
                first++;
            }

            if (first < records.FieldCount)
            {
                Row++;
                return true;
            }
        }

        return false;
    }

    /// <summary>Leaves the reader at the first line that names two of the columns, and returns its delimiter.</summary>
    private static char FindHeader(string name, LineReader lines)
    {
        for (; lines.Number < MostLinesAboveHeader && lines.TryPeek(out var line); lines.TryRead(out _))
        {
            foreach (char candidate in ",;\t|")
            {
                if (line.ToString().Split(candidate).Count(cell => RowCells.ColumnOf(cell) >= 0) >= 2)
                {
                    return candidate;
                }
            }
        }

        throw new ArmVecException(
            ErrorId.InvalidTable,
            lines.Number == 0
                ? $"{name} is empty."
                : $"{name} has no header in its first {Prose.Count(lines.Number, "line")}. A table is CSV with the columns {string.Join(", ", TestVector.Columns)}, or JSON Lines with one such object on each line."
        );
    }

    private static LineReader AtHeader(string path)
    {
        var lines = new LineReader(TextFile.Open(path), Limits.TableRowLength);
        FindHeader(path, lines);
        return lines;
    }

    private static bool IsPadded(ReadOnlySpan<char> cell) => cell is [' ', ..];

    private RowCells Select() =>
        new()
        {
            Instruction = Field(fieldOf[0]),
            Encoding = Field(fieldOf[1]),
            VectorLength = Field(fieldOf[2]),
            Streaming = Field(fieldOf[3]),
            Before = Field(fieldOf[4]),
            After = Field(fieldOf[5]),
            QC = Field(fieldOf[6]),
        };

    private ReadOnlySpan<char> Field(int field) =>
        (uint)field >= (uint)FieldCount ? []
        : rejoined is null ? records[field]
        : rejoined[field];

    /// <summary>A space before an opening quote hides it from the CSV parser, which then splits the cell at its delimiters.</summary>
    private List<string> Rejoin()
    {
        var cells = new List<string>();
        for (int field = 0; field < records.FieldCount; field++)
        {
            string cell = records[field].ToString();
            bool quoted = IsPadded(cell) && cell.TrimStart() is ['"', ..];
            while (quoted && cell.Count('"') % 2 == 1 && field + 1 < records.FieldCount)
            {
                cell = $"{cell}{delimiter}{records[++field]}";
            }

            cells.Add(
                quoted && cell.Trim() is ['"', .. var inside, '"']
                    ? inside.Replace("\"\"", "\"", StringComparison.Ordinal)
                    : cell
            );
        }

        return cells;
    }
}
