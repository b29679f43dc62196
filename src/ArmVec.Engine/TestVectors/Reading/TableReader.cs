namespace ArmVec.TestVectors;

/// <summary>Splits CSV text into records. The library that does it lives in ArmVec.Csv, so that it can be loaded privately.</summary>
internal interface ICsvRecords : IDisposable
{
    int FieldCount { get; }

    ReadOnlySpan<char> this[int field] { get; }

    /// <exception cref="InvalidDataException">The text cannot be split any further.</exception>
    bool Read();
}

/// <summary>Opens CSV text. <paramref name="reopen"/> gives the same text again, from its start.</summary>
internal delegate ICsvRecords CsvOpener(TextReader text, Func<TextReader> reopen, char delimiter, int longestRecord);

/// <summary>The rows of a table file, in CSV or JSON Lines.</summary>
internal abstract class TableReader(string name) : IDisposable
{
    private FileStream file = null!;
    private long? length;

    /// <summary>The number of the current row, counting from 1 and passing over empty ones.</summary>
    public long Row { get; protected set; }

    public string Place => $"{name}, row {Row} (line {Line})";

    /// <summary>The share of the file that has been read, or -1 if that is not known.</summary>
    public double Done => file.CanSeek ? (double)file.Position / Math.Max(1, length ??= file.Length) : -1;

    /// <summary>The current row's columns beyond format 1's.</summary>
    public abstract IEnumerable<KeyValuePair<string, object?>> Extras { get; }

    public virtual bool HasQCColumn => true;

    protected long Line { get; set; }

    /// <summary>The file's first character that is no space says which format it has, whatever it is called.</summary>
    public static TableReader Open(string path, CsvOpener openCsv)
    {
        string name = Path.GetFileName(path);
        var file = TextFile.OpenBytes(path);
        try
        {
            var lines = new LineReader(TextFile.Open(file), Limits.TableRowLength);
            ReadOnlySpan<char> first;
            while (lines.TryPeek(out first) && first.IsWhiteSpace())
            {
                lines.TryRead(out _);
            }

            if (first.Trim() is ['['] or ['[', '{', ..])
            {
                throw new InvalidDataException(
                    "It is one JSON array, but JSON Lines has one object on each line. To use it as it is, pipe it in through ConvertFrom-Json."
                );
            }

            TableReader reader = first.TrimStart() is ['{', ..]
                ? new JsonLinesReader(name, lines)
                : new CsvTableReader(path, lines, openCsv);
            reader.file = file;
            return reader;
        }
        catch (Exception error)
        {
            file.Dispose();
            throw error is InvalidDataException
                ? new ArmVecException(ErrorId.InvalidTable, $"{name} cannot be read: {error.Message}")
                : error;
        }
    }

    /// <summary>Moves to the next row that is not empty.</summary>
    /// <exception cref="ArmVecException">The rest of the file cannot be read, or it has no rows at all.</exception>
    public bool Read()
    {
        try
        {
            return ReadRow()
                || (
                    Row > 0
                        ? false
                        : throw new ArmVecException(ErrorId.InvalidTable, $"{name} has a header but no rows.")
                );
        }
        catch (InvalidDataException error)
        {
            throw new ArmVecException(
                ErrorId.InvalidTable,
                $"{name} cannot be read after row {Row} (line {Line}): {error.Message}"
            );
        }
    }

    /// <exception cref="CellFault">The row is damaged.</exception>
    public abstract RowCells Cells();

    public virtual void Dispose() => file.Dispose();

    protected abstract bool ReadRow();
}
