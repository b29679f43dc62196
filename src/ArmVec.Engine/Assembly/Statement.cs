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
    /// <summary>
    /// The error that ends the reading here; null for an instruction, or for code that is being passed over.
    /// </summary>
    public ArmVecException? Obstacle(bool skipUnsupported) => skipUnsupported && Foreign is not null ? null : Error;

    public static Statement FromWord(uint word, long line = 0)
    {
        if (Instruction.TryDecode(word, out var instruction))
        {
            return new(line, instruction);
        }

        var error = WordRefusal.For(word);
        int[]? writes = error.Id == ErrorId.UnsupportedInstruction ? OtherWords.Writes(word) : null;
        var foreign = writes is null ? null : new ForeignCode($"0x{word:x8}", line, writes);
        return new(line, null, line == 0 ? error : error.At($"Line {line}"), foreign);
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
