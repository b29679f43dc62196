using System.Text.RegularExpressions;
using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>
/// Turns the text of a scalar, memory or branch instruction into its word, by trying each spelling of its mnemonic.
/// </summary>
internal static partial class GeneralParser
{
    /// <summary>Matches <c>ldr x0, =value</c>, which loads from a pool that the assembler makes.</summary>
    [GeneratedRegex(
        @"^(?<start>\s*ldr\s+(?<kind>[wxsd])\w+\s*,)\s*=(?<value>.+)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    public static partial Regex PoolLoad();

    /// <summary>The first reading, before labels have addresses.</summary>
    public static SourceItem? ReadUnplaced(string text, out string? complaint)
    {
        var labels = new UnplacedLabels();
        var word = TryParse(text.Contains('=') ? PoolLoad().Replace(text, "${start} .") : text, labels, out complaint);
        if (labels.WereNeeded && (word is not null || complaint is not null))
        {
            return new UnplacedItem(text, word);
        }

        return word is { } known ? new WordItem(known.Word, new(known)) : null;
    }

    /// <param name="statement">The text, in which symbols have been replaced by their values.</param>
    /// <param name="labels">The addresses of the labels that it names.</param>
    /// <param name="complaint">Why not, if some spelling has such operands but cannot take their values.</param>
    public static GeneralWord? TryParse(string statement, ILabels labels, out string? complaint)
    {
        var text = new OperandText(RelocationSyntax.Usual(statement), labels);
        string mnemonic = text.TakeWord();
        int start = text.Position;
        text.Take('{');
        string firstOperand = text.TakeWord();
        foreach (var spelling in GeneralTable.SpellingsOf(mnemonic, firstOperand))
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
