using ArmVec.Assembly;
using ArmVec.Files;

namespace ArmVec.Source;

/// <summary>
/// The whole of each text or file that is being read, for the few decisions that depend on later lines.
/// </summary>
internal sealed class LookAhead
{
    private readonly Stack<Part> open = [];

    /// <summary>The lines of what the user gave, without what that includes.</summary>
    public IEnumerable<string> Outermost => open.LastOrDefault()?.Lines ?? [];

    /// <summary>A toolchain gives a file that ends in .s to the assembler alone.</summary>
    public bool IsPlainAssembly => open.TryPeek(out var part) && part.IsPlainAssembly;

    public void EnterText(string text, long linesBefore) => open.Push(new(LinesIn(text), linesBefore));

    public void EnterFile(string path) =>
        open.Push(new(LinesOf(path), 0) { IsPlainAssembly = Path.GetExtension(path) == ".s" });

    public void Leave() => open.Pop();

    /// <summary>
    /// Sums a count over the # lines that follow one. The counts are taken once for each text or file.
    /// </summary>
    public int SumAfter(SourcePlace place, Func<string, int> countOf)
    {
        if (!open.TryPeek(out var part))
        {
            return 0;
        }

        part.Sums ??= SumsAfterEach(part, countOf);
        return part.Sums.GetValueOrDefault(place.Line - part.LinesBefore);
    }

    private static Dictionary<long, int> SumsAfterEach(Part part, Func<string, int> countOf)
    {
        var sums = new Dictionary<long, int>();
        int sum = 0;
        foreach (
            var (index, line) in part.Lines.Index().Where(line => line.Item.AsSpan().TrimStart() is ['#', ..]).Reverse()
        )
        {
            sums[index + 1] = sum;
            sum += countOf(line);
        }

        return sums;
    }

    private static IEnumerable<string> LinesIn(string text)
    {
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    /// <summary>A pipe can be read only once, and has no length.</summary>
    private static IEnumerable<string> LinesOf(string path)
    {
        if (new FileInfo(path).Length == 0)
        {
            yield break;
        }

        using var file = TextFile.Open(path);
        while (file.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    private sealed record Part(IEnumerable<string> Lines, long LinesBefore)
    {
        public bool IsPlainAssembly { get; init; }

        /// <summary>By the number of each # line.</summary>
        public Dictionary<long, int>? Sums { get; set; }
    }
}
