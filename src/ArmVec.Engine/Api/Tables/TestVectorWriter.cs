using System.IO.Compression;
using ArmVec.Files;
using ArmVec.TestVectors;

namespace ArmVec;

/// <summary>Streams rows to a file, which appears whole when it is committed and not at all otherwise.</summary>
public sealed class TestVectorWriter : IDisposable
{
    private readonly PendingFile file;
    private readonly StreamWriter text;
    private readonly TableWriter writer;
    private readonly ParsedRow parsed = new();
    private readonly LostRows lost = new();
    private ArmVecException? refusal;

    /// <summary>Starts a table. A file that is already there stays as it is until <see cref="Commit"/>.</summary>
    /// <param name="path">The file. One that ends in .gz is compressed.</param>
    /// <param name="format">The format; null lets the extension choose, and CSV is the default.</param>
    /// <param name="overwrite">Whether an existing file may be replaced.</param>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="ArmVecException">No format is given, and the extension names one of another kind.</exception>
    /// <exception cref="ArgumentOutOfRangeException">There is no such format.</exception>
    public TestVectorWriter(string path, TableFormat? format = null, bool overwrite = true)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (format is { } given && !Enum.IsDefined(given))
        {
            throw new ArgumentOutOfRangeException(nameof(format));
        }

        bool compresses = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
        format ??= FormatOf(compresses ? path[..^3] : path);
        file = new(path, overwrite);
        Stream stream = compresses ? new GZipStream(file.Stream, CompressionLevel.Fastest) : file.Stream;
        text = new(stream, new UTF8Encoding(false), 1 << 15) { NewLine = "\n" };
        writer = format.Value switch
        {
            TableFormat.Csv => new CsvTableWriter(text),
            TableFormat.JsonLines => new JsonLinesWriter(text),
            TableFormat.ReadMemH => new ReadMemHWriter(text),
            TableFormat.Assembly => new AssemblyProgramWriter(text),
        };
    }

    /// <summary>How many rows have been written.</summary>
    public long Rows => writer.Rows;

    /// <summary>Writes a generated or imported row, whose cells may have been set since.</summary>
    /// <param name="row">The row.</param>
    /// <param name="extras">More cells, which CSV and JSON Lines keep.</param>
    /// <exception cref="ArmVecException">
    /// The row is damaged or does not fit the format. The table can then not be committed.
    /// </exception>
    public void Write(TestVector row, IReadOnlyList<KeyValuePair<string, object?>>? extras = null)
    {
        ArgumentNullException.ThrowIfNull(row);
        lost.Note(row);
        Write(row, static (own, parsed) => own.IsAsMade ? own : parsed.Standardise(own.Cells()), extras ?? []);
    }

    /// <summary>Writes a row that is given as cells, in the standard spelling.</summary>
    /// <param name="row">The row.</param>
    /// <exception cref="ArmVecException">
    /// The row is damaged or does not fit the format. The table can then not be committed.
    /// </exception>
    public void WriteCells(TableRow row)
    {
        ArgumentNullException.ThrowIfNull(row);
        lost.Note(row.Origin);
        Write(row, static (given, parsed) => parsed.Standardise(given.Cells()), row.Extras);
    }

    /// <summary>Finishes the table and puts the file in its place.</summary>
    /// <exception cref="ArmVecException">
    /// There are no rows, one was refused, or some that were to be imported with them could not be.
    /// </exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Commit()
    {
        if (refusal is not null)
        {
            throw refusal;
        }

        if (lost.All.FirstOrDefault().Error is { } error)
        {
            throw new ArmVecException(
                ErrorId.InvalidTable,
                $"No file was written, because it would lack rows that could not be imported. {error.Message}"
            );
        }

        if (Rows == 0)
        {
            throw new ArmVecException(
                ErrorId.InvalidTable,
                $"There are no rows to write, so the file was left as it was. {Vocabulary.Current.NoRowsAdvice}"
            );
        }

        writer.Finish();
        text.Dispose();
        file.Commit();
    }

    /// <summary>Throws away a table that has not been committed.</summary>
    public void Dispose()
    {
        writer.Dispose();
        file.Dispose();
    }

    private static TableFormat FormatOf(string path)
    {
        FileNames.EnsureNotOtherKind(
            path,
            "A table is CSV (.csv), JSON Lines (.jsonl), hex (.mem) or assembly (.s)",
            ".csv",
            ".json",
            ".jsonl",
            ".txt"
        );
        return Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".JSONL" or ".NDJSON" or ".JSON" => TableFormat.JsonLines,
            ".MEM" or ".MEMH" or ".HEX" => TableFormat.ReadMemH,
            ".S" or ".ASM" => TableFormat.Assembly,
            _ => TableFormat.Csv,
        };
    }

    private void Write<TRow>(
        TRow row,
        Func<TRow, ParsedRow, TestVector> standardise,
        IReadOnlyList<KeyValuePair<string, object?>> extras
    )
    {
        long number = Rows + 1;
        try
        {
            writer.Write(standardise(row, parsed), extras);
        }
        catch (CellFault fault)
        {
            refusal = fault.In($"No file was written. {Vocabulary.Current.GivenRow} {number}");
            throw refusal;
        }
        catch (ArmVecException error)
        {
            refusal = error;
            throw;
        }
    }
}
