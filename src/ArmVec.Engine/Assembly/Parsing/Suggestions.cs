using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>What to tell someone whose text is close to an instruction.</summary>
internal static class Suggestions
{
    private const int MostForms = 8;
    private const int MostGeneralForms = 4;
    private const int MostMnemonics = 3;
    private const int FarthestTypo = 2;

    public static SyntaxFault ForMnemonic(ReadOnlySpan<char> word) =>
        new(0, $"{Prose.Quote(word)} is not an instruction. {NearestMnemonics(word.ToString())}");

    /// <summary>For a scalar, memory or branch mnemonic whose operands fit none of its spellings.</summary>
    public static string ForGeneral(string mnemonic, ReadOnlySpan<char> operands)
    {
        string first = new Scanner(operands.TrimStart(" \t{")).Word().ToString().ToLowerInvariant();
        var fitting = GeneralTable.SpellingsOf(mnemonic, first);
        var spellings = fitting.Length > 0 ? fitting : GeneralTable.SpellingsOf(mnemonic, "");
        string[] forms = [.. spellings.Select(spelling => spelling.Mnemonic + spelling.Operands.Syntax).Distinct()];
        string more =
            forms.Length > MostGeneralForms ? $"; and more, which {Vocabulary.Current.GeneralFormList} lists" : "";
        string listed = string.Join("; ", forms.Take(MostGeneralForms));
        return $"{mnemonic} has no form with these operands. It takes: {listed}{more}";
    }

    public static string NearestMnemonics(string word)
    {
        string typed = word.Split('.')[0].ToLowerInvariant();
        int farthest = Math.Min(FarthestTypo, typed.Length / 2);
        var nearest = Nearest(typed, MnemonicIndex.Mnemonics, farthest);
        return nearest.Count > 0
            ? $"Did you mean {Prose.List(nearest, "or")}?"
            : $"{Vocabulary.Current.FormList} lists the covered ones";
    }

    /// <summary>The few names that are the fewest edits away.</summary>
    public static List<string> Nearest(string typed, IEnumerable<string> names, int farthest)
    {
        bool IsNear(string name) =>
            Math.Abs(name.Length - typed.Length) <= farthest && Distance(typed, name) <= farthest;
        bool HasSameLetters(string name) => name.Order().SequenceEqual(typed.Order());

        return names
            .Where(IsNear)
            .OrderBy(name => Distance(typed, name))
            .ThenByDescending(HasSameLetters)
            .ThenBy(name => name, StringComparer.Ordinal)
            .Take(MostMnemonics)
            .ToList();
    }

    /// <summary>
    /// Lists the forms that are most like the operands, and points at the first operand that none of them takes.
    /// </summary>
    public static SyntaxFault ForOperands(Spelling[] spellings, ReadOnlySpan<ParsedOperand> given, int offset)
    {
        var operands = given.ToArray();
        var mostAlike = spellings
            .GroupBy(spelling => Score(spelling, operands, HaveSameShape))
            .MaxBy(group => group.Key)!;
        var nearest = mostAlike
            .OrderByDescending(spelling => Score(spelling, operands, (a, b) => a == b))
            .DistinctBy(spelling => spelling.Syntax)
            .ToList();

        int firstWrong = nearest.Max(spelling => LeadingMatches(spelling, operands));
        int column = operands.Length == 0 ? offset : operands[Math.Min(firstWrong, operands.Length - 1)].Column;
        string mnemonic = spellings[0].Mnemonic;
        string forms = nearest.Count == 1 ? "form is" : "forms are";
        string listed = string.Join("; ", nearest.Take(MostForms).Select(spelling => spelling.Syntax));
        string more =
            nearest.Count > MostForms ? $"; and more, which {Vocabulary.Current.FormsOf(mnemonic)} lists" : "";
        return new(column, $"{mnemonic} has no form with these operands. The nearest valid {forms}: {listed}{more}");
    }

    private static bool HaveSameShape(OperandSignature a, OperandSignature b) =>
        a.Kind == b.Kind && a.Indexed == b.Indexed && a.ListLength == b.ListLength;

    private static int Score(
        Spelling spelling,
        ParsedOperand[] operands,
        Func<OperandSignature, OperandSignature, bool> areAlike
    )
    {
        int alike = spelling
            .Operands.Zip(operands)
            .Count(pair => areAlike(pair.First.Signature, pair.Second.Signature));
        return alike - Math.Abs(spelling.Operands.Length - operands.Length);
    }

    private static int LeadingMatches(Spelling spelling, ParsedOperand[] operands) =>
        spelling.Operands.Zip(operands).TakeWhile(pair => pair.First.Signature == pair.Second.Signature).Count();

    /// <summary>Edits between two words, where swapping neighbours is one edit.</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        int Cheapest(int i, int j)
        {
            int insertOrDelete = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
            int replace = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            bool areSwapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            int swap = areSwapped ? cost[i - 2, j - 2] + 1 : int.MaxValue;
            return Math.Min(Math.Min(insertOrDelete, replace), swap);
        }

        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0 ? i + j : Cheapest(i, j);
            }
        }

        return cost[a.Length, b.Length];
    }
}
