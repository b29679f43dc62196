using ArmVec.Assembly;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Tests;

/// <summary>
/// The scalar, memory and branch rows against LLVM. They have too many words to try all, so fields take random and edge
/// values.
/// </summary>
public class GeneralWordTests(ITestOutputHelper output)
{
    [Fact]
    public void Samples_of_every_row_have_LLVMs_text_and_assemble_back() => Compare(wordsPerRow: 40);

    [Fact(Explicit = true)]
    public void Many_samples_of_every_row_do_too() => Compare(wordsPerRow: 2000);

    [Fact]
    public void No_two_rows_accept_one_word_and_none_is_a_vector_instruction()
    {
        var words = Samples(wordsPerRow: 8).Where(word => GeneralTable.Find(word) is not null);
        Assert.All(words, word => Assert.Single(GeneralTable.Rows, row => row.Accepts(word)));
        Assert.DoesNotContain(words, word => InstructionSet.Decoder.Find(word) is not null);
    }

    private static uint[] Samples(int wordsPerRow)
    {
        var random = new SeededRandom(71);
        var words = new HashSet<uint>();
        foreach (var row in GeneralTable.Rows)
        {
            var fields = row.Pattern.ToLowerInvariant().Where(char.IsAsciiLetter).Distinct().Select(row.Field).ToList();
            for (int i = 0; i < wordsPerRow * row.Spellings.Count; i++)
            {
                uint word = row.Value;
                foreach (var field in fields)
                {
                    word |= field.Place(FieldValue(field, ref random));
                }

                words.Add(word);
            }
        }

        return [.. words];
    }

    /// <summary>Aliases turn on fields of all zeros, all ones, or a few low ones.</summary>
    private static long FieldValue(BitField field, ref SeededRandom random) =>
        random.Below(8) switch
        {
            0 => 0,
            1 => -1,
            2 => (1L << random.Below(field.Width + 1)) - 1,
            _ => (long)random.Next(),
        };

    private static string? FaultOf(GeneralWord ours, string? expected)
    {
        if (ours.Text != expected)
        {
            return $"we print '{ours.Text}'";
        }

        var again = GeneralParser.TryParse(ours.Text, new UnplacedLabels(), out string? complaint);
        bool hasIgnoredBits = ours.Row.Effect is ScalarEffect { Second: SecondValue.Bitmask };
        bool isSame = hasIgnoredBits ? again?.Text == expected : again?.Word == ours.Word;
        return isSame ? null : $"it assembles to 0x{again?.Word:x8} {complaint}";
    }

    private void Compare(int wordsPerRow)
    {
        Llvm.Require();
        var covered = Samples(wordsPerRow).Select(GeneralTable.Find).OfType<GeneralWord>().ToList();
        var texts = Llvm.DisassembleRelative(covered.Select(word => word.Word));
        var faults = new Dictionary<string, string>();
        foreach (var word in covered)
        {
            string? expected = texts.GetValueOrDefault(word.Word);
            if (FaultOf(word, expected) is { } fault)
            {
                faults.TryAdd(
                    expected?.Split(' ')[0] ?? word.Spelling.Mnemonic,
                    $"0x{word.Word:x8} is '{expected}', but {fault}"
                );
            }
        }

        Sources.AssertNone(faults.Values);
        Assert.Equal(GeneralTable.Rows.Length, covered.DistinctBy(word => word.Row).Count());
        output.WriteLine($"{covered.Count:N0} words of {GeneralTable.Rows.Length:N0} rows agree.");
    }
}
