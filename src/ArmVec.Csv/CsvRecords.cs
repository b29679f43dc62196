using Sylvan.Data.Csv;

namespace ArmVec.Csv;

/// <summary>
/// Splits CSV text into records. It is the one class that touches the CSV library, and has an assembly of its own so
/// that the module can load both where another module's copy cannot clash.
/// </summary>
/// <param name="text">The text.</param>
/// <param name="reopen">Gives the same text again, from its start.</param>
/// <param name="delimiter">What separates the cells.</param>
/// <param name="longestRecord">The most characters that a record may have.</param>
/// <param name="tooLong">Makes the error for one that has more.</param>
internal sealed class CsvRecords(
    TextReader text,
    Func<TextReader> reopen,
    char delimiter,
    int longestRecord,
    Func<Exception> tooLong
) : IDisposable
{
    private CsvStyle style = CsvStyle.Standard;
    private CsvDataReader? reader;
    private long records;

    public int FieldCount => reader!.RowFieldCount;

    public ReadOnlySpan<char> this[int field] => reader!.GetFieldSpan(field);

    public bool Read()
    {
        try
        {
            reader ??= Create(text);
            bool found = reader.Read();
            records++;
            return found;
        }
        catch (CsvRecordTooLargeException)
        {
            throw tooLong();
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

    /// <summary>
    /// Only the strict parser is vectorised, so the lenient one takes over at the first stray space or quote.
    /// </summary>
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
