using ArmVec.TestVectors;

namespace ArmVec;

/// <summary>
/// A row of a test vector table in format 1. Its cells can be set, to put another implementation's results in.
/// </summary>
public sealed class TestVector
{
    internal TestVector(
        string instruction,
        string encoding,
        int vectorLength,
        int streaming,
        string before,
        string after,
        int? qc
    )
    {
        Instruction = instruction;
        Encoding = encoding;
        VectorLength = vectorLength;
        Streaming = streaming;
        Before = before;
        After = after;
        QC = qc;
        IsAsMade = true;
    }

    /// <summary>The text; several instructions are joined by "; ".</summary>
    public string Instruction
    {
        get;
        set => field = Edited(value);
    }

    /// <summary>The words, separated by spaces.</summary>
    public string Encoding
    {
        get;
        set => field = Edited(value);
    }

    /// <summary>The vector length in force, in bits.</summary>
    public int VectorLength
    {
        get;
        set => field = Edited(value);
    }

    /// <summary>1 in streaming mode, else 0.</summary>
    public int Streaming
    {
        get;
        set => field = Edited(value);
    }

    /// <summary>Every register that is read, as <c>name=0x...</c>.</summary>
    public string Before
    {
        get;
        set => field = Edited(value);
    }

    /// <summary>Every register that is written, as <c>name=0x...</c>.</summary>
    public string After
    {
        get;
        set => field = Edited(value);
    }

    /// <summary>FPSR.QC after the run, from 0; null if it is not to be checked.</summary>
    public int? QC
    {
        get;
        set => field = Edited(value);
    }

    /// <summary>No cell has been set since ArmVec made the row, so it needs no checking before it is written.</summary>
    internal bool IsAsMade { get; private set; }

    /// <summary>
    /// On an imported row, the errors of all that the same call could not import, so that they are not forgotten
    /// downstream.
    /// </summary>
    internal List<UnreadableRow>? UnreadableSiblings { get; set; }

    /// <summary>The instruction and the registers before it.</summary>
    public override string ToString() => $"{Instruction} with {Before}";

    internal RowCells Cells() =>
        new()
        {
            Instruction = Instruction,
            Encoding = Encoding,
            VectorLength = VectorLength.ToString(CultureInfo.InvariantCulture),
            Streaming = Streaming.ToString(CultureInfo.InvariantCulture),
            Before = Before,
            After = After,
            QC = QC?.ToString(CultureInfo.InvariantCulture),
        };

    private T Edited<T>(T value)
    {
        IsAsMade = false;
        return value;
    }
}
