using ArmVec.Files;

namespace ArmVec.InstructionSet;

/// <summary>Names words that are not covered, for messages. The table is recorded from LLVM's disassembler.</summary>
internal static class UncoveredText
{
    public const string FileName = "uncovered-words.txt.gz";

    private static readonly WordTemplate[] Templates = Array.ConvertAll(
        Resource.Text(FileName).Split('\n', StringSplitOptions.RemoveEmptyEntries),
        WordTemplate.Parse
    );

    /// <summary>
    /// Three dots stand for a number that is no plain sum of fields. Null for a word that has no text.
    /// </summary>
    public static string? Of(uint word) => Array.Find(Templates, template => template.Matches(word))?.Fill(word);
}
