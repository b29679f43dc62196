using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>Finds a word for each way in which a scalar, memory or branch row is printed.</summary>
internal static class GeneralCatalogue
{
    private const int Tries = 300;

    // Registers that all differ, so that the example is never unpredictable.
    private static readonly (char Letter, int Number)[] PlainRegisters = [('n', 1), ('m', 2), ('a', 3), ('u', 3)];

    public static IEnumerable<InstructionForm> Forms =>
        GeneralTable
            .Rows.SelectMany(row => row.Spellings)
            .Select(SampleOf)
            .OfType<GeneralWord>()
            .Select(word => new InstructionForm(new(word)))
            .DistinctBy(form => form.Syntax);

    private static GeneralWord? SampleOf(GeneralSpelling spelling)
    {
        var row = spelling.Row;
        var fields = row.Pattern.Where(char.IsAsciiLetterLower).Distinct().Select(row.Field).ToList();
        var random = new SeededRandom(1);
        uint plain = PlainRegisters.Aggregate(row.Value, (word, entry) =>
            row.Field(entry.Letter).Replace(word, entry.Number)
        );
        for (int attempt = 0; attempt < Tries && spelling.IsPrinted; attempt++)
        {
            uint word = plain;
            for (int change = 0; change < Math.Min(attempt, 2) && fields.Count > 0; change++)
            {
                word = fields[random.Below(fields.Count)].Replace(word, random.Below(5) - 1);
            }

            var sample = new GeneralWord(row, spelling.WithFixedFields(word));
            if (row.Accepts(sample.Word) && sample.Spelling == spelling)
            {
                return sample;
            }
        }

        return null;
    }
}
