using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>One thing that a source holds: an instruction, or the error that it is none.</summary>
/// <param name="Line">The line it stands on, or 0 for a word that was given by itself.</param>
/// <param name="Instruction">The instruction, unless there is an error.</param>
/// <param name="Error">Why there is no instruction.</param>
/// <param name="Foreign">Set where the error may be passed over.</param>
internal readonly record struct Statement(
    long Line,
    Instruction? Instruction,
    ArmVecException? Error = null,
    ForeignCode? Foreign = null
)
{
    /// <summary>What it is in a function, which takes much that straight vector code refuses.</summary>
    public SourceItem? Item { get; init; }

    /// <summary>The instruction of any kind, if its word is known without placing labels.</summary>
    public Instruction? Covered =>
        Item is WordItem { IsCovered: true } item ? Instruction.Decode(item.Word) : Instruction;

    /// <summary>It is a covered scalar, memory or branch instruction.</summary>
    public bool IsGeneral => Item is UnplacedItem or WordItem { IsCovered: true };

    /// <summary>
    /// The error that ends the reading here; null for an instruction, or for code that is being passed over.
    /// </summary>
    public ArmVecException? Obstacle(bool skipUnsupported) => skipUnsupported && Foreign is not null ? null : Error;

    public static Statement FromWord(uint word, long line = 0)
    {
        bool isCovered = Instruction.TryDecode(word, out var instruction);
        if (instruction is { General: null })
        {
            return new(line, instruction);
        }

        var error = isCovered ? WordRefusal.NotStraight(instruction!) : WordRefusal.For(word);
        int[]? writes = error.Id == ErrorId.UnsupportedInstruction ? OtherWords.Writes(word) : null;
        var foreign = writes is null ? null : new ForeignCode($"0x{word:x8}", line, writes);
        return new(line, null, line == 0 ? error : error.At($"Line {line}"), foreign)
        {
            Item = new WordItem(word, isCovered),
        };
    }

    public static Statement Refused(long line, ErrorId id, string message, ForeignCode? foreign = null) =>
        new(line, null, new(id, message), foreign);
}

/// <summary>Code that is recognisably outside the covered set, and the slots that it may write.</summary>
internal sealed record ForeignCode(string Text, long Line, int[] Writes)
{
    private const int MostListed = 40;

    public static string Warning(IReadOnlyList<ForeignCode> skipped)
    {
        string listed = string.Join("; ", skipped.Take(MostListed));
        string more = skipped.Count > MostListed ? $"; and {skipped.Count - MostListed} more" : "";
        return $"Skipped {Prose.Count(skipped.Count, "line")} outside ArmVec's scope: {listed}{more}.";
    }

    public override string ToString() => Line == 0 ? Text : $"line {Line}, {Prose.Quote(Text)}";
}
