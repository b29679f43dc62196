using ArmVec.Csv;
using ArmVec.Files;

namespace ArmVec.TestVectors;

/// <summary>CSV as people save it: any usual delimiter, lines above the header, and columns in any order.</summary>
internal sealed class CsvTableReader : TableReader
{
    private const int MostLinesAboveHeader = 50;

    private readonly CsvRecords records;
    private readonly char delimiter;
    private readonly string[] headers;
    private readonly int[] fieldOf = [.. Enumerable.Repeat(Columns.None, Columns.Count)];

    // The cells of a row that had to be put together again.
    private List<string>? rejoined;
    private int recordLength;

    public CsvTableReader(string path, FileStream file, LineReader lines)
        : base(Path.GetFileName(path), file)
    {
        delimiter = FindHeader(Name, lines);
        Line = lines.Number + 1;
        records = new(lines, () => AtHeader(path), delimiter, Limits.TableRowLength, TooLong);
        records.Read();
        headers = new string[records.FieldCount];
        for (int field = 0; field < headers.Length; field++)
        {
            headers[field] = records[field].Trim().Trim('"').ToString();
            PlaceColumn(field);
        }

        if (Columns.Missing(column => fieldOf[column] >= 0) is { } missing)
        {
            throw Invalid($"{Name}, line {Line}: the header has no {missing} column. A table has {Columns.Listed}.");
        }
    }

    public override IEnumerable<KeyValuePair<string, object?>> Extras
    {
        get
        {
            foreach (var (position, header) in headers.Index().Where(header => !fieldOf.Contains(header.Index)))
            {
                string name = header.Length == 0 ? $"H{position + 1}" : CsvText.Unguard(header);
                string value = CsvText.Unguard(Field(position).ToString());
                if (value.Length > 0 || headers.Contains(name))
                {
                    yield return new(name, value);
                }
            }
        }
    }

    public override bool HasQCColumn => fieldOf[Columns.QC] >= 0;

    private int FieldCount => rejoined?.Count ?? recordLength;

    public override RowCells Cells()
    {
        var cells = Select();
        if (recordLength == headers.Length && !HasPadding(cells))
        {
            return cells;
        }

        rejoined = Rejoin();
        EnsureFitsHeader();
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
            rejoined = null;
            recordLength = records.FieldCount;
            if (!IsEmptyRecord())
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
        while (lines.Number < MostLinesAboveHeader && lines.TryPeek(out var line))
        {
            if (
                line.Contains(nameof(LaneVector.ResultHex), StringComparison.Ordinal)
                && !line.Contains("After", StringComparison.OrdinalIgnoreCase)
            )
            {
                throw Invalid(
                    $"{name} has one lane in each row, which is a listing for people and cannot be checked or "
                        + $"imported. {Vocabulary.Current.WholeRowsAdvice}"
                );
            }

            foreach (char candidate in ",;\t|")
            {
                string[] cells = line.ToString().Split(candidate);
                if (cells.Count(cell => Columns.Of(cell) != Columns.None) >= 2)
                {
                    return candidate;
                }
            }

            lines.TryRead(out _);
        }

        if (lines.Number == 0)
        {
            throw Invalid($"{name} is empty.");
        }

        throw Invalid(
            $"{name} has no header in its first {Prose.Count(lines.Number, "line")}. A table is CSV with the "
                + $"columns {Columns.Listed}, or JSON Lines with one such object on each line."
        );
    }

    private static LineReader AtHeader(string path)
    {
        var lines = new LineReader(TextFile.Open(path), Limits.TableRowLength);
        FindHeader(path, lines);
        return lines;
    }

    private static bool IsPadded(ReadOnlySpan<char> cell) => cell is [' ', ..];

    private static bool HasPadding(in RowCells cells) =>
        IsPadded(cells.Instruction)
        || IsPadded(cells.Encoding)
        || IsPadded(cells.Before)
        || IsPadded(cells.After)
        || IsPadded(cells.QC);

    private static string Unquoted(string cell) =>
        cell.Trim() is ['"', .. var inside, '"'] ? inside.Replace("\"\"", "\"", StringComparison.Ordinal) : cell;

    private ArmVecException TooLong() =>
        Limits.Exceeded(
            $"{Name} cannot be read after row {Row} (line {Line}): a row is longer than the limit of "
                + Invariant($"{Limits.TableRowLength:N0} characters. Is a closing quote missing?")
        );

    private void PlaceColumn(int field)
    {
        int column = Columns.Of(headers[field]);
        if (column == Columns.None)
        {
            return;
        }

        if (fieldOf[column] >= 0)
        {
            throw Invalid(
                $"{Name}, line {Line}: the header has two {Columns.Names[column]} columns. Remove or rename one."
            );
        }

        fieldOf[column] = field;
    }

    private bool IsEmptyRecord()
    {
        for (int field = 0; field < recordLength; field++)
        {
            if (!records[field].IsWhiteSpace())
            {
                return false;
            }
        }

        return true;
    }

    private void EnsureFitsHeader()
    {
        bool lacksNamedCell = FieldCount < headers.Length && headers.AsSpan(FieldCount).ContainsAnyExcept("");
        if (lacksNamedCell)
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
                    $"the row has {FieldCount} cells, and the header only {headers.Length}. "
                        + $"A cell with '{delimiter}' in it, as an instruction may be, must be in double quotes."
                );
            }
        }
    }

    private RowCells Select() =>
        new()
        {
            Instruction = Field(fieldOf[Columns.Instruction]),
            Encoding = Field(fieldOf[Columns.Encoding]),
            VectorLength = Field(fieldOf[Columns.VectorLength]),
            Streaming = Field(fieldOf[Columns.Streaming]),
            Before = Field(fieldOf[Columns.Before]),
            After = Field(fieldOf[Columns.After]),
            QC = Field(fieldOf[Columns.QC]),
        };

    private ReadOnlySpan<char> Field(int field)
    {
        if (field < 0 || field >= FieldCount)
        {
            return [];
        }

        return rejoined is null ? records[field] : rejoined[field];
    }

    /// <summary>
    /// A space before an opening quote hides it from the CSV parser, which then splits the cell at its delimiters.
    /// </summary>
    private List<string> Rejoin()
    {
        var cells = new List<string>();
        for (int field = 0; field < recordLength; field++)
        {
            string cell = records[field].ToString();
            bool hasHiddenQuote = IsPadded(cell) && cell.TrimStart() is ['"', ..];
            while (hasHiddenQuote && cell.Count('"') % 2 == 1 && field + 1 < recordLength)
            {
                field++;
                cell = $"{cell}{delimiter}{records[field]}";
            }

            cells.Add(hasHiddenQuote ? Unquoted(cell) : cell);
        }

        return cells;
    }
}
