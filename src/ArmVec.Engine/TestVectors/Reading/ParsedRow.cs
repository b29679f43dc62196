using ArmVec.Execution;

namespace ArmVec.TestVectors;

/// <summary>A row's meaning. One object reads a whole table, and assembles only when the instruction changes.</summary>
internal sealed class ParsedRow
{
    private const int MostRemembered = 1024;

    private readonly Dictionary<string, Sequence> sequences = [];
    private string? lastInstruction;
    private string? lastEncoding;

    public Sequence Sequence { get; private set; } = null!;

    public int VectorLength { get; private set; }

    public bool Streaming { get; private set; }

    public bool? QC { get; private set; }

    public RegisterCell Before { get; } = new(nameof(Before));

    public RegisterCell After { get; } = new(nameof(After));

    /// <exception cref="CellFault">The row is ambiguous, damaged or incomplete.</exception>
    public void Parse(in RowCells cells)
    {
        ParseStart(cells);
        QC = NumberCells.ReadFlag(cells.QC.Trim(), nameof(QC));
        After.Parse(cells.After, VectorLength);
        EnsureAllResults();
    }

    /// <summary>Reads what it takes to run the row, and not its results.</summary>
    public void ParseStart(in RowCells cells)
    {
        bool hasSameCode =
            lastInstruction is not null
            && cells.Encoding.SequenceEqual(lastEncoding)
            && cells.Instruction.SequenceEqual(lastInstruction);
        if (!hasSameCode)
        {
            ReadCode(cells.Instruction.ToString(), cells.Encoding.ToString());
        }

        VectorLength = NumberCells.ReadLength(cells.VectorLength.Trim(), Sequence.IsAdvSimd);
        Streaming = NumberCells.ReadFlag(cells.Streaming.Trim(), nameof(Streaming)) ?? Sequence.NeedsStreaming;
        Before.Parse(cells.Before, VectorLength);
    }

    /// <summary>Runs the row on a whole machine.</summary>
    public Run Run(out ArmState state)
    {
        state = new(new() { VectorLength = VectorLength }, Streaming);
        state.Write(Before.Names.ToArray().Select(name => new RegisterValue(name, Before.Content(name))));
        return state.Execute(Sequence, [], vectorLength: null, carriedStatus: 0, warn: null);
    }

    /// <summary>The row with every cell in its standard spelling.</summary>
    public TestVector Standardise(in RowCells cells)
    {
        Parse(cells);
        int streaming = Streaming ? 1 : 0;
        int? qc = QC is { } isSet ? Convert.ToInt32(isSet) : null;
        return new(
            Sequence.Text,
            CodeCells.Words(Sequence),
            VectorLength,
            streaming,
            Before.ToString(),
            After.ToString(),
            qc
        );
    }

    private void ReadCode(string instruction, string encoding)
    {
        if (sequences.Count == MostRemembered)
        {
            sequences.Clear();
        }

        string key = $"{encoding}\0{instruction}";
        if (!sequences.TryGetValue(key, out var sequence))
        {
            sequence = CodeCells.Assemble(instruction.Trim(), encoding.Trim());
            sequences.Add(key, sequence);
        }

        Sequence = sequence;
        lastInstruction = instruction;
        lastEncoding = encoding;
    }

    private void EnsureAllResults()
    {
        foreach (var written in Sequence.Usage.Outputs)
        {
            var given = After[written.Slot];
            if (given.Length < written.Bytes(VectorLength))
            {
                string lack = given.IsEmpty ? "no value for it" : "only its low 128 bits";
                throw new CellFault(
                    nameof(After),
                    $"the instruction writes {written.Bare}, but the cell has {lack}. "
                        + "Give every register that is written."
                );
            }
        }
    }
}
