using System.Collections.Concurrent;

namespace ArmVec;

/// <summary>
/// A script's loop gives the same short text again and again, so what it was assembled and compiled to is kept.
/// </summary>
internal static class ProgramCache
{
    private const int MostTexts = 256;
    private const int LongestText = 4096;

    private static readonly ConcurrentDictionary<string, ArmProgram> Programs = [];

    public static ArmProgram Get(string text)
    {
        if (Programs.TryGetValue(text, out var known))
        {
            return known;
        }

        var program = ArmProgram.Assemble(assembler => assembler.AddText(text));

        // Other code holds errors that it may yet throw, in the words of this caller.
        if (text.Length <= LongestText && program.IsStraight)
        {
            if (Programs.Count >= MostTexts)
            {
                Programs.Clear();
            }

            Programs[text] = program;
        }

        return program;
    }
}
