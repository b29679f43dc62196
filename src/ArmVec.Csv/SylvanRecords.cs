using Sylvan.Data.Csv;

namespace ArmVec.Csv;

/// <summary>The one class that touches the CSV library. The module loads it in a private context, so another module's copy cannot clash.</summary>
internal sealed class SylvanRecords(TextReader text, Func<TextReader> reopen, char delimiter, int longestRecord)
    : ICsvRecords
{
    private CsvStyle style = CsvStyle.Standard;
    private CsvDataReader? reader;
    private long records;

    public int FieldCount => reader!.RowFieldCount;

    public ReadOnlySpan<char> this[int field] => reader!.GetFieldSpan(field);

    public static ICsvRecords Open(TextReader text, Func<TextReader> reopen, char delimiter, int longestRecord) =>
        new SylvanRecords(text, reopen, delimiter, longestRecord);

    public bool Read()
    {
        try
        {
            bool found = (reader ??= Create(text)).Read();
            records++;
            return found;
        }
        catch (CsvRecordTooLargeException)
        {
            throw new InvalidDataException(
                Invariant($"a row is longer than {longestRecord:N0} characters. Is a closing quote missing?")
            );
        }
        catch (CsvFormatException) when (style == CsvStyle.Standard)
        {
            return ReadLeniently();
        }
    }

    public void Dispose() => reader?.Dispose();

    // By default the library drops a row that starts with #, such as one that a spreadsheet has given #NAME?.
    private CsvDataReader Create(TextReader source) =>
        CsvDataReader.Create(
            source,
            new()
            {
                Delimiter = delimiter,
                Comment = '\uffff',
                HasHeaders = false,
                CsvStyle = style,
                BufferSize = 1 << 16,
                MaxBufferSize = longestRecord,
            }
        );

    /// <summary>Only the strict parser is vectorised, so the lenient one takes over at the first stray space or quote.</summary>
    private bool ReadLeniently()
    {
        reader?.Dispose();
        style = CsvStyle.Lax;
        reader = Create(reopen());
        for (long skipped = 0; skipped < records; skipped++)
        {
            reader.Read();
        }

        return Read();
    }
}
