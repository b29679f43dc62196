using System.Collections.Concurrent;
using ArmVec.Execution;

namespace ArmVec;

/// <summary>
/// A script's loop gives the same short text again and again, so what it was assembled and compiled to is kept.
/// </summary>
internal static class ProgramCache
{
    private const int MostTexts = 256;
    private const int LongestText = 4096;

    private static readonly ConcurrentDictionary<string, Sequence> Sequences = [];

    public static Sequence Get(string text)
    {
        if (Sequences.TryGetValue(text, out var known))
        {
            return known;
        }

        var sequence = Sequence.Parse(text);
        if (text.Length <= LongestText)
        {
            if (Sequences.Count >= MostTexts)
            {
                Sequences.Clear();
            }

            Sequences[text] = sequence;
        }

        return sequence;
    }
}
