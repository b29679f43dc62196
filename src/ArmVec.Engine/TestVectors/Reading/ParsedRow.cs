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

    public static string Words(Sequence sequence) =>
        string.Join(' ', sequence.Steps.Select(step => step.Instruction.Hex));

    /// <exception cref="CellFault">The row is ambiguous, damaged or incomplete.</exception>
    public void Parse(in RowCells cells)
    {
        if (
            lastInstruction is null
            || !cells.Encoding.SequenceEqual(lastEncoding)
            || !cells.Instruction.SequenceEqual(lastInstruction)
        )
        {
            lastInstruction = null;
            string instruction = cells.Instruction.ToString(),
                encoding = cells.Encoding.ToString(),
                key = $"{encoding}\0{instruction}";
            if (sequences.Count == MostRemembered)
            {
                sequences.Clear();
            }

            Sequence = sequences.TryGetValue(key, out var known)
                ? known
                : sequences[key] = Assemble(instruction.Trim(), encoding.Trim());
            (lastInstruction, lastEncoding) = (instruction, encoding);
        }

        VectorLength = ReadLength(cells.VectorLength.Trim());
        Streaming = ReadFlag(cells.Streaming.Trim(), nameof(Streaming)) ?? Sequence.NeedsStreaming;
        QC = ReadFlag(cells.QC.Trim(), nameof(QC));
        Before.Parse(cells.Before, VectorLength);
        After.Parse(cells.After, VectorLength);
        foreach (var written in Sequence.Usage.Outputs)
        {
            if (After[written.Slot].Length < written.Bytes(VectorLength))
            {
                string lack = After[written.Slot].IsEmpty ? "no value for it" : "only its low 128 bits";
                throw new CellFault(
                    nameof(After),
                    $"the instruction writes {written.Bare}, but the cell has {lack}. Give every register that is written."
                );
            }
        }
    }

    /// <summary>The row with every cell in its standard spelling.</summary>
    public TestVector ToVector() =>
        new(
            Sequence.Text,
            Words(Sequence),
            VectorLength,
            Streaming ? 1 : 0,
            Before.ToString(),
            After.ToString(),
            QC is { } qc ? (qc ? 1 : 0) : null
        );

    private static Sequence Assemble(string instruction, string encoding)
    {
        var written =
            instruction.Length == 0
                ? null
                : Read(nameof(TestVector.Instruction), () => new(SourceReader.ReadAll(instruction)));
        string[] words = encoding.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var encoded =
            words.Length == 0
                ? null
                : Read(nameof(TestVector.Encoding), () =>
                    new([
                        .. words.Select(word => Statement.FromWord(ReadWord(word, canBeChecked: written is not null))),
                    ])
                );
        if (written is not null && encoded is not null && written.Text != encoded.Text)
        {
            throw new CellFault(
                nameof(TestVector.Encoding),
                $"{Prose.Quote(encoding)} is {Prose.Quote(encoded.Text)}, but the Instruction cell has {Prose.Quote(instruction)}. Correct one of them, or leave it empty."
            );
        }

        return encoded
            ?? written
            ?? throw new CellFault(
                nameof(TestVector.Instruction),
                "both Instruction and Encoding are empty. Give at least one."
            );
    }

    private static Sequence Read(string column, Func<Sequence> read)
    {
        try
        {
            return read();
        }
        catch (ArmVecException error)
        {
            throw new CellFault(
                column,
                error.Message,
                error.Id == ErrorId.InvalidAssembly ? ErrorId.InvalidTable : error.Id
            );
        }
    }

    /// <summary>Without 0x, a word that reads as a number may be one that a spreadsheet has changed. Only the text beside it can tell.</summary>
    private static uint ReadWord(string word, bool canBeChecked)
    {
        bool prefixed = RegisterHex.HasPrefix(word);
        bool readsAsNumber =
            !prefixed
            && double.TryParse(word.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        if (
            uint.TryParse(
                word.AsSpan(prefixed ? 2 : 0),
                NumberStyles.AllowHexSpecifier,
                CultureInfo.InvariantCulture,
                out uint value
            ) && (!readsAsNumber || canBeChecked)
        )
        {
            return value;
        }

        throw new CellFault(
            nameof(TestVector.Encoding),
            readsAsNumber
                ? $"{Prose.Quote(word)} reads as a number, so a spreadsheet may have damaged it. Write each word as 0x and eight hex digits."
                : $"{Prose.Quote(word)} is not an instruction word. Write each as 0x and eight hex digits."
        );
    }

    /// <summary>A spreadsheet or a data frame may write 1 as 1.0 or 1,0.</summary>
    private static ReadOnlySpan<char> Whole(ReadOnlySpan<char> cell) =>
        cell is [_, .., '.' or ',', '0'] ? cell[..^2]
        : cell is [_, .., '.' or ',', '0', '0'] ? cell[..^3]
        : cell;

    private static bool? ReadFlag(ReadOnlySpan<char> cell, string column) =>
        Whole(cell) switch
        {
            "" => null,
            "0" => false,
            "1" => true,
            _ => bool.TryParse(cell, out bool flag)
                ? flag
                : throw new CellFault(column, $"{Prose.Quote(cell)} is neither 0 nor 1 (or FALSE or TRUE)."),
        };

    private int ReadLength(ReadOnlySpan<char> cell) =>
        Whole(cell) switch
        {
            "128" => 128,
            "256" => 256,
            "512" => 512,
            "1024" or ['1', ',' or '.' or ' ' or '\u00a0' or '\u202f', '0', '2', '4'] => 1024,
            "2048" or ['2', ',' or '.' or ' ' or '\u00a0' or '\u202f', '0', '4', '8'] => 2048,
            "" when Array.TrueForAll(Sequence.Steps, step => step.Form.IsAdvSimd) => VectorLengths.Smallest,
            _ when double.TryParse(
                    cell.ToString().Replace(',', '.'),
                    NumberStyles.Float,
                    CultureInfo.InvariantCulture,
                    out double bits
                ) && bits is 128 or 256 or 512 or 1024 or 2048 => (int)bits,
            _ => throw new CellFault(
                nameof(VectorLength),
                $"{(cell.IsEmpty ? "an empty cell" : Prose.Quote(cell))} is no vector length. Give it in bits: 128, 256, 512, 1024 or 2048."
            ),
        };
}
