using ArmVec.Files;

namespace ArmVec.InstructionSet;

/// <summary>Answers from uncovered.txt, the one description of what ArmVec does not cover.</summary>
internal static class Uncovered
{
    private static readonly ILookup<string, UncoveredLine> Lines = Read();
    private static readonly Dictionary<string, (OtherFamily Family, string Kinds)> Mnemonics = Lines["mnemonics"]
        .SelectMany(line => line.Words[1..], (line, name) => (name, (line.Family, line.Words[0])))
        .ToDictionary();

    public static OtherFamily FamilyOf(uint word) => Find("words", word)?.Family ?? OtherFamily.None;

    /// <summary>For text in lower case.</summary>
    public static OtherFamily FamilyOf(string mnemonic, string operands) =>
        Find("text", $"{mnemonic} {operands}")?.Family ?? Mnemonics.GetValueOrDefault(mnemonic).Family;

    /// <summary>Null for a name that is no such intrinsic.</summary>
    public static OtherFamily? FamilyOfIntrinsic(string name) => Find("intrinsic", name)?.Family;

    /// <summary>Null for a name that is no such type.</summary>
    public static OtherFamily? FamilyOfType(string name) => Find("type", name)?.Family;

    /// <summary>It is a real instruction, though it lies in a covered row's reserved sizes.</summary>
    public static bool HasReserved(uint word) => Find("reserved", word) is not null;

    /// <summary>
    /// The letters of the kinds of register that it can name; null for a mnemonic that is not listed.
    /// </summary>
    public static string? RegisterKindsOf(string mnemonic) => Mnemonics.GetValueOrDefault(mnemonic).Kinds;

    public static bool HasForm(string shapes) => Find("form", shapes) is not null;

    public static bool HasUnreadOperand(string operands) => Find("operand", operands) is not null;

    public static bool Has(string mnemonic, MnemonicTrait trait) => Find($"trait {trait}", mnemonic) is not null;

    /// <summary>
    /// What a word may write, in the file's notation; null if it may be a mistaken vector instruction.
    /// </summary>
    public static string[]? WritesOf(uint word)
    {
        string[]? ofFamily = FamilyOf(word) == OtherFamily.None ? null : ["v0", "result"];
        return Find("writes", word)?.AfterPattern ?? ofFamily;
    }

    private static UncoveredLine? Find(string kind, uint word) =>
        Lines[kind].FirstOrDefault(line => line.Matches(word));

    private static UncoveredLine? Find(string kind, string text) =>
        Lines[kind].FirstOrDefault(line => line.Matches(text));

    private static ILookup<string, UncoveredLine> Read()
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var lines = new List<(string Kind, UncoveredLine Line)>();
        string section = "";
        foreach (string line in Resource.Text("uncovered.txt").Split('\n', Tidy).Where(line => line[0] != '#'))
        {
            if (line is ['[', .. var name, ']'])
            {
                section = name;
                continue;
            }

            int kindWords = line.StartsWith("trait ", StringComparison.Ordinal) ? 2 : 1;
            string[] parts = line.Split(' ', kindWords + 1);
            lines.Add((string.Join(' ', parts[..^1]), new(section, parts[^1])));
        }

        return lines.ToLookup(entry => entry.Kind, entry => entry.Line);
    }
}
