namespace ArmVec.TestVectors;

/// <summary>The rows of a table file, in CSV or JSON Lines.</summary>
internal abstract class TableReader(string name, FileStream file) : IDisposable
{
    private long? length;

    /// <summary>The number of the current row, counting from 1 and passing over empty ones.</summary>
    public long Row { get; protected set; }

    public string Place => $"{name}, row {Row} (line {Line})";

    /// <summary>The share of the file that has been read, or -1 if that is not known.</summary>
    public double Done
    {
        get
        {
            if (!file.CanSeek)
            {
                return -1;
            }

            length ??= Math.Max(1, file.Length);
            return (double)file.Position / length.Value;
        }
    }

    /// <summary>The current row's columns beyond format 1's.</summary>
    public abstract IEnumerable<KeyValuePair<string, object?>> Extras { get; }

    public virtual bool HasQCColumn => true;

    protected string Name => name;

    protected long Line { get; set; }

    /// <summary>Moves to the next row that is not empty.</summary>
    /// <exception cref="ArmVecException">The rest of the file cannot be read, or it has no rows at all.</exception>
    public bool Read()
    {
        try
        {
            if (ReadRow())
            {
                return true;
            }
        }
        catch (InvalidDataException error)
        {
            throw Invalid($"{name} cannot be read after row {Row} (line {Line}): {error.Message}");
        }

        if (Row == 0)
        {
            throw Invalid($"{name} has a header but no rows.");
        }

        return false;
    }

    /// <exception cref="CellFault">The row is damaged.</exception>
    public abstract RowCells Cells();

    public virtual void Dispose() => file.Dispose();

    protected static ArmVecException Invalid(string message) => new(ErrorId.InvalidTable, message);

    protected abstract bool ReadRow();
}
