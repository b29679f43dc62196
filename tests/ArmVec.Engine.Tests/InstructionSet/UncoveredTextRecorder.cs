using System.IO.Compression;
using ArmVec.InstructionSet;

namespace ArmVec.Tests;

/// <summary>
/// Records the table that names words which are not covered. It flips each bit of a word, and those that change only
/// numbers become fields. The other flips lead to further instructions.
/// </summary>
public class UncoveredTextRecorder
{
    private const int Trials = 48;

    private readonly Random random = new(1);
    private readonly Dictionary<string, List<WordTemplate>> bySkeleton = [];

    /// <summary>Random words, and more of those among the system instructions, which have few fields.</summary>
    internal static IEnumerable<uint> Sample(Random random, int count) =>
        Enumerable
            .Range(0, count)
            .Select(_ => (uint)random.NextInt64())
            .Select((word, index) => index % 16 == 0 ? 0xd400_0000 | (word >> 7) : word);

    /// <summary>Those of some words that are instructions, but not covered.</summary>
    internal static List<(uint Word, ListedText Text)> Uncovered(IEnumerable<uint> words)
    {
        uint[] others = [.. words.Distinct().Where(word => !Instruction.TryDecode(word, out _))];
        return
        [
            .. others
                .Zip(Listed(others))
                .Where(entry => entry.Second is not null)
                .Select(entry => (entry.First, entry.Second!)),
        ];
    }

    [Fact(Explicit = true)]
    [Trait("Task", "Record")]
    public void Record()
    {
        Llvm.Require();
        var waiting = Uncovered(Sample(random, 3_000_000));
        while (waiting.Count > 0)
        {
            var chosen = waiting.DistinctBy(entry => entry.Text.Skeleton).ToList();
            var neighbours = Describe(chosen);
            waiting = [.. waiting.Concat(Uncovered(neighbours)).Where(entry => !IsKnown(entry.Word, entry.Text))];
        }

        // An alias has fewer fields than the instruction that it stands for, and must be found first.
        var templates = bySkeleton
            .Values.SelectMany(same => same)
            .OrderByDescending(template => BitOperations.PopCount(template.Mask))
            .ThenBy(template => template.Value);
        string path = Path.Combine(
            Sources.Root,
            "src",
            "ArmVec.Engine",
            "InstructionSet",
            "Uncovered",
            UncoveredText.FileName
        );
        using var file = new GZipStream(File.Create(path), CompressionLevel.SmallestSize);
        file.Write(Encoding.ASCII.GetBytes(string.Concat(templates.Select(template => $"{template}\n"))));
    }

    private static ListedText?[] Listed(uint[] words) =>
        words is [] ? [] : Array.ConvertAll(Llvm.Disassemble(words), ListedText.Of);

    private static IEnumerable<uint> Flips(uint word) => Enumerable.Range(0, 32).Select(bit => word ^ (1u << bit));

    /// <summary>What each bit adds to one number.</summary>
    private static long[] Weights(uint word, ListedText text, ListedText?[] flipped, int number)
    {
        long WeightOf(int bit)
        {
            bool isField = flipped[bit]?.Skeleton == text.Skeleton;
            long change = isField ? (flipped[bit]!.Numbers[number].Value - text.Numbers[number].Value) ?? 0 : 0;
            long weight = ((word >> bit) & 1) == 0 ? change : -change;
            return text.Numbers[number].Letters == "" ? weight : weight & 31;
        }

        return [.. Enumerable.Range(0, 32).Select(WeightOf)];
    }

    private static string FieldsOf(long[] weights)
    {
        var fields = new StringBuilder();
        for (int lowest = 0; lowest < 32; lowest++)
        {
            int width = weights[lowest..]
                .TakeWhile((weight, bit) => weight != 0 && weight == weights[lowest] << bit)
                .Count();
            fields.Append(width > 0 ? $"+{lowest}:{width}*{weights[lowest]}" : "");
            lowest += Math.Max(0, width - 1);
        }

        return fields.ToString();
    }

    /// <summary>
    /// The first of these that gives one number in all trials: its own text, a sum of fields, or dots.
    /// </summary>
    private static string HoleOf(
        uint word,
        ListedText text,
        ListedText?[] flipped,
        int number,
        List<(uint Word, ListedText Text)> trials
    )
    {
        var (letters, own, value) = text.Numbers[number];
        long[] weights = Weights(word, text, flipped, number);
        long constant = (value ?? 0) - weights.Where((_, bit) => ((word >> bit) & 1) == 1).Sum();
        string sum = $"{letters}|{constant}{FieldsOf(weights)}>";
        string[] holes = [own, $"<{sum}", $"<{WordTemplate.StackMark}{sum}"];
        bool Gives(string hole, uint tried, ListedText expected)
        {
            string filled = new WordTemplate(0, 0, hole).Fill(tried);
            return filled == expected.Numbers[number].Text
                || (letters == "" && filled == $"{expected.Numbers[number].Value}");
        }

        return holes.FirstOrDefault(
            hole => trials.TrueForAll(trial => Gives(hole, trial.Word, trial.Text)),
            $"{letters}..."
        );
    }

    private bool IsKnown(uint word, ListedText text) =>
        bySkeleton.TryGetValue(text.Skeleton, out var same) && same.Exists(template => template.Matches(word));

    /// <summary>Adds a template for each word, and returns the words that were tried on the way.</summary>
    private uint[] Describe(List<(uint Word, ListedText Text)> chosen)
    {
        uint[] flips = [.. chosen.SelectMany(entry => Flips(entry.Word))];
        var flipped = Listed(flips).Chunk(32).ToArray();
        uint FieldBits((uint Word, ListedText Text) entry, int index) =>
            (uint)
                Enumerable
                    .Range(0, 32)
                    .Where(bit => flipped[index][bit]?.Skeleton == entry.Text.Skeleton)
                    .Sum(bit => 1L << bit);
        uint[] fields = [.. chosen.Select(FieldBits)];
        uint[] tried = [.. chosen.SelectMany((entry, index) => TrialsOf(entry.Word, fields[index]))];
        var trials = tried.Zip(Listed(tried)).Chunk(Trials).ToArray();
        foreach (var (index, (word, text)) in chosen.Index())
        {
            var alike = trials[index]
                .Concat(Flips(word).Zip(flipped[index]))
                .Where(trial => trial.Second?.Skeleton == text.Skeleton)
                .Select(trial => (trial.First, trial.Second!))
                .ToList();
            var holes = new Queue<string>(
                text.Numbers.Select((_, number) => HoleOf(word, text, flipped[index], number, alike))
            );
            string[] pieces = text.Skeleton.Split(ListedText.Gap);
            var filled = pieces[..^1]
                .Select((piece, number) => piece[..^text.Numbers[number].Letters.Length] + holes.Dequeue());
            bySkeleton.TryAdd(text.Skeleton, []);
            bySkeleton[text.Skeleton]
                .Add(new(~fields[index], word & ~fields[index], string.Concat(filled) + pieces[^1]));
        }

        return [.. flips, .. tried];
    }

    /// <summary>Fields of all ones show which registers may be the stack pointer.</summary>
    private uint[] TrialsOf(uint word, uint fields)
    {
        uint[] extremes =
        [
            word,
            word | fields,
            word & ~fields,
            word | (fields & 0x1f),
            word | (fields & 0x3e0),
            word | (fields & 0x1f_0000),
        ];
        return
        [
            .. extremes,
            .. Enumerable.Range(0, Trials - extremes.Length).Select(_ => word ^ (fields & (uint)random.NextInt64())),
        ];
    }
}
