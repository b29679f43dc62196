using System.Collections.Concurrent;

namespace ArmVec;

/// <summary>
/// A script's loop gives the same short text again and again, so what it was assembled and compiled to is kept.
/// </summary>
internal static class ProgramCache
{
    private const int MostTexts = 256;
    private const int LongestText = 4096;
    private const int MostSteps = 256;

    private static readonly ConcurrentDictionary<string, ArmProgram> Programs = [];

    /// <param name="text">The source.</param>
    /// <param name="options">They change nothing but where includes are found, and where warnings go.</param>
    public static ArmProgram Get(string text, AssemblyOptions? options)
    {
        if (Programs.TryGetValue(text, out var known))
        {
            return known;
        }

        Assembler? used = null;
        var program = ArmProgram.Assemble(
            assembler =>
            {
                used = assembler;
                assembler.AddText(text);
            },
            options
        );

        // Other code holds errors that it may yet throw, in the words of this caller.
        if (
            text.Length <= LongestText
            && used!.IsSelfContained
            && program is { IsStraight: true, Sequence.Steps.Length: <= MostSteps }
        )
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
