using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>
/// Turns the text of a scalar, memory or branch instruction into its word, by trying each spelling of its mnemonic.
/// </summary>
internal static class GeneralParser
{
    /// <param name="statement">The text, in which symbols have been replaced by their values.</param>
    /// <param name="labels">The addresses of the labels that it names.</param>
    /// <param name="complaint">Why not, if some spelling has such operands but cannot take their values.</param>
    public static GeneralWord? TryParse(string statement, ILabels labels, out string? complaint)
    {
        var text = new OperandText(statement, labels);
        string mnemonic = text.TakeWord();
        int start = text.Position;
        foreach (var spelling in GeneralTable.SpellingsOf(mnemonic))
        {
            text.Position = start;
            uint word = spelling.Start;

            // A negative addend moves the word to another row.
            if (spelling.Operands.TryRead(text, ref word) && text.AtEnd && GeneralTable.Find(word) is { } found)
            {
                complaint = null;
                return found;
            }
        }

        complaint = text.Complaint;
        return null;
    }
}
