namespace ArmVec.Assembly;

/// <summary>What to tell someone whose text is close to an instruction.</summary>
internal static class Suggestions
{
    private const int MostForms = 8;
    private const int MostMnemonics = 3;
    private const int FarthestTypo = 2;

    public static SyntaxFault ForMnemonic(ReadOnlySpan<char> word, int offset) =>
        new(offset, $"{Prose.Quote(word)} is not an instruction. {NearestMnemonics(word.ToString())}");

    public static string NearestMnemonics(string word)
    {
        string typed = word.Split('.')[0].ToLowerInvariant();
        var nearest = MnemonicIndex
            .Mnemonics.Where(mnemonic => Math.Abs(mnemonic.Length - typed.Length) <= FarthestTypo)
            .Select(mnemonic =>
                (
                    Mnemonic: mnemonic,
                    Distance: Distance(typed, mnemonic),
                    SameLetters: mnemonic.Order().SequenceEqual(typed.Order())
                )
            )
            .Where(candidate => candidate.Distance <= Math.Min(FarthestTypo, typed.Length / 2))
            .OrderBy(candidate => candidate.Distance)
            .ThenBy(candidate => !candidate.SameLetters)
            .ThenBy(candidate => candidate.Mnemonic, StringComparer.Ordinal)
            .Take(MostMnemonics)
            .Select(candidate => candidate.Mnemonic)
            .ToList();
        return nearest.Count > 0
            ? $"Did you mean {Prose.List(nearest, "or")}?"
            : "Get-ArmInstruction lists the covered ones";
    }

    /// <summary>Lists the forms that are most like the operands, and points at the first operand that none of them takes.</summary>
    public static SyntaxFault ForOperands(Spelling[] spellings, ReadOnlySpan<ParsedOperand> given, int offset)
    {
        var operands = given.ToArray();
        int Score(Spelling spelling, Func<OperandSignature, OperandSignature, bool> alike) =>
            spelling.Operands.Zip(operands).Count(pair => alike(pair.First.Signature, pair.Second.Signature))
            - Math.Abs(spelling.Operands.Length - operands.Length);

        var nearest = spellings
            .GroupBy(spelling =>
                Score(spelling, (a, b) => a.Kind == b.Kind && a.Indexed == b.Indexed && a.ListLength == b.ListLength)
            )
            .MaxBy(group => group.Key)!
            .OrderByDescending(spelling => Score(spelling, (a, b) => a == b))
            .DistinctBy(spelling => spelling.Syntax)
            .ToList();
        int wrong = nearest.Max(spelling =>
            spelling.Operands.Zip(operands).TakeWhile(pair => pair.First.Signature == pair.Second.Signature).Count()
        );
        string mnemonic = spellings[0].Mnemonic;
        string more = nearest.Count > MostForms ? $"; and more, which Get-ArmInstruction {mnemonic} lists" : "";
        return new(
            operands.Length == 0 ? offset : operands[Math.Min(wrong, operands.Length - 1)].Column,
            $"{mnemonic} has no form with these operands. The nearest valid {(nearest.Count == 1 ? "form is" : "forms are")}: {string.Join("; ", nearest.Take(MostForms).Select(spelling => spelling.Syntax))}{more}"
        );
    }

    /// <summary>Edits between two words, where swapping neighbours is one edit.</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                            cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
