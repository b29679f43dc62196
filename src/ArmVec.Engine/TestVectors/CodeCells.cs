using ArmVec.Assembly;
using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Source;

namespace ArmVec.TestVectors;

/// <summary>The Instruction and Encoding cells, either of which may be empty and which must otherwise agree.</summary>
internal static class CodeCells
{
    public static string Words(Sequence sequence) =>
        string.Join(' ', sequence.Steps.Select(step => step.Instruction.Hex));

    /// <exception cref="CellFault">They hold no sequence, or different ones.</exception>
    public static Sequence Assemble(string instruction, string encoding)
    {
        bool hasText = instruction.Length > 0;
        if (!hasText && encoding.Length == 0)
        {
            throw new CellFault(
                nameof(Columns.Instruction),
                "both Instruction and Encoding are empty. Give at least one."
            );
        }

        var written = hasText
            ? Read(nameof(Columns.Instruction), () => SequenceText.Parse(InLines(instruction)))
            : null;
        if (encoding.Length == 0)
        {
            return written!;
        }

        var encoded = Read(nameof(Columns.Encoding), () => Decode(encoding, hasText));
        if (written is not null && written.Text != encoded.Text)
        {
            throw new CellFault(
                nameof(Columns.Encoding),
                $"{Prose.Quote(encoding)} is {Prose.Quote(encoded.Text)}, but the Instruction cell has "
                    + $"{Prose.Quote(instruction)}. Correct one of them, or leave it empty."
            );
        }

        return encoded;
    }

    /// <summary>
    /// A cell may be longer than a line of source may be. One with a comment stays whole, since that runs to its end.
    /// </summary>
    private static string InLines(string cell)
    {
        bool isSplit = cell.Length > Limits.LineLength && !cell.Contains("//", StringComparison.Ordinal);
        return isSplit ? cell.Replace("; ", "\n", StringComparison.Ordinal) : cell;
    }

    private static Sequence Read(string column, Func<Sequence> read)
    {
        try
        {
            return read();
        }
        catch (ArmVecException error)
        {
            var id = error.Id == ErrorId.InvalidAssembly ? ErrorId.InvalidTable : error.Id;
            throw new CellFault(column, error.Message, id);
        }
    }

    private static Sequence Decode(string encoding, bool hasText)
    {
        string[] cells = encoding.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        uint[] words = Array.ConvertAll(cells, word => ReadWord(word, hasText));
        return new(words.Select(word => Statement.FromWord(word)));
    }

    /// <summary>
    /// Without 0x, a word that reads as a number may be one that a spreadsheet has changed. Only the text beside it can
    /// tell.
    /// </summary>
    private static uint ReadWord(string word, bool hasText)
    {
        bool readsAsNumber = !RegisterHex.HasPrefix(word) && NumberCells.TryReadDecimal(word, out _);
        var digits = RegisterHex.WithoutPrefix(word);
        bool isHex = uint.TryParse(
            digits,
            NumberStyles.AllowHexSpecifier,
            CultureInfo.InvariantCulture,
            out uint value
        );
        if (isHex && (hasText || !readsAsNumber))
        {
            return value;
        }

        string problem = readsAsNumber
            ? "reads as a number, so a spreadsheet may have damaged it. Write each word as"
            : "is not an instruction word. Write each as";
        throw new CellFault(nameof(Columns.Encoding), $"{Prose.Quote(word)} {problem} 0x and eight hex digits.");
    }
}
