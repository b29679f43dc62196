using ArmVec.Execution;
using ArmVec.Files;

namespace ArmVec.TestVectors;

/// <summary>Opens a table file and goes through its rows.</summary>
internal static class TableFile
{
    private const int RowsPerReport = 256;

    /// <summary>The file's first character that is no space says which format it has, whatever it is called.</summary>
    public static TableReader Open(string path)
    {
        var file = TextFile.OpenBytes(path);
        TableReader? reader = null;
        try
        {
            reader = ReaderFor(path, file);
            return reader;
        }
        catch (InvalidDataException error)
        {
            throw new ArmVecException(
                ErrorId.InvalidTable,
                $"{Path.GetFileName(path)} cannot be read: {error.Message}"
            );
        }
        finally
        {
            if (reader is null)
            {
                file.Dispose();
            }
        }
    }

    /// <summary>The reader, at each row in turn.</summary>
    /// <param name="path">The file.</param>
    /// <param name="refuseRest">Gets the number of the row from which the file cannot be read, and why.</param>
    /// <param name="warn">Gets what the reader should know of a file that can be read.</param>
    /// <param name="progress">Gets the share of the file that has been read.</param>
    public static IEnumerable<TableReader> Rows(
        string path,
        Action<long, ArmVecException> refuseRest,
        Action<string>? warn,
        Progress? progress
    )
    {
        using var reader = TryOpen(path, refuseRest);
        if (reader is null)
        {
            yield break;
        }

        if (!reader.HasQCColumn)
        {
            warn?.Invoke($"{Path.GetFileName(path)} has no QC column, so QC is not checked.");
        }

        while (TryRead(reader, refuseRest))
        {
            yield return reader;
            if (reader.Row % RowsPerReport == 0)
            {
                progress?.Invoke(reader.Done);
            }
        }
    }

    private static TableReader ReaderFor(string path, FileStream file)
    {
        var lines = new LineReader(TextFile.Open(file), Limits.TableRowLength);
        ReadOnlySpan<char> first;
        while (lines.TryPeek(out first) && first.IsWhiteSpace())
        {
            lines.TryRead(out _);
        }

        return first.Trim() switch
        {
            ['['] or ['[', '{', ..] => throw new InvalidDataException(
                "It is one JSON array, but JSON Lines has one object on each line. "
                    + $"{Vocabulary.Current.JsonArrayAdvice}"
            ),
            ['{', ..] => new JsonLinesReader(Path.GetFileName(path), file, lines),
            _ => new CsvTableReader(path, file, lines),
        };
    }

    private static TableReader? TryOpen(string path, Action<long, ArmVecException> refuseRest)
    {
        try
        {
            return Open(path);
        }
        catch (ArmVecException error)
        {
            refuseRest(1, error);
            return null;
        }
    }

    private static bool TryRead(TableReader reader, Action<long, ArmVecException> refuseRest)
    {
        try
        {
            return reader.Read();
        }
        catch (ArmVecException error)
        {
            refuseRest(reader.Row + 1, error);
            return false;
        }
    }
}
