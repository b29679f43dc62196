using System.IO.Compression;

namespace ArmVec;

/// <summary>The forms that a test vector table can be written in.</summary>
public enum TableFormat
{
    /// <summary>Format 1 as CSV.</summary>
    Csv,

    /// <summary>Format 1 with one JSON object on each line.</summary>
    JsonLines,

    /// <summary>One wide hex word per row, for Verilog's <c>$readmemh</c>.</summary>
    ReadMemH,

    /// <summary>A self-checking AArch64 Linux program.</summary>
    Assembly,
}

/// <summary>Streams rows to a file, which appears whole when it is committed and not at all otherwise.</summary>
internal abstract class TableWriter : IDisposable
{
    private PendingFile file = null!;

    public long Rows { get; private set; }

    protected StreamWriter Text { get; private set; } = null!;

    /// <summary>A path that ends in .gz is compressed. Without a format, the extension before that chooses one.</summary>
    public static TableWriter Create(string path, TableFormat? format, bool overwrite)
    {
        bool gzip = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
        TableWriter writer = (format ?? FormatOf(gzip ? path[..^3] : path)) switch
        {
            TableFormat.JsonLines => new JsonLinesWriter(),
            TableFormat.ReadMemH => new ReadMemHWriter(),
            TableFormat.Assembly => new AssemblyProgramWriter(),
            _ => new CsvTableWriter(),
        };
        var file = writer.file = new PendingFile(path, overwrite);
        writer.Text = new(
            gzip ? new GZipStream(file.Stream, CompressionLevel.Fastest) : file.Stream,
            new UTF8Encoding(false),
            1 << 15
        )
        {
            NewLine = "\n",
        };
        return writer;
    }

    /// <exception cref="CellFault">The row cannot be written in this format.</exception>
    public void Write(TestVector row, IReadOnlyList<KeyValuePair<string, object?>> extras)
    {
        Rows++;
        WriteRow(row, extras);
    }

    public void Commit()
    {
        if (Rows == 0)
        {
            throw new ArmVecException(
                ErrorId.InvalidTable,
                "There are no rows to write, so the file was left as it was. Pipe rows in, from New-ArmTestVector for one."
            );
        }

        Finish();
        Text.Dispose();
        file.Commit();
    }

    public virtual void Dispose() => file.Dispose();

    protected abstract void WriteRow(TestVector row, IReadOnlyList<KeyValuePair<string, object?>> extras);

    protected virtual void Finish() { }

    private static TableFormat FormatOf(string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".JSONL" or ".NDJSON" or ".JSON" => TableFormat.JsonLines,
            ".MEM" or ".MEMH" or ".HEX" => TableFormat.ReadMemH,
            ".S" or ".ASM" => TableFormat.Assembly,
            _ => TableFormat.Csv,
        };
}
