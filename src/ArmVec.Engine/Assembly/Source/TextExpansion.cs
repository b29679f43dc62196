namespace ArmVec.Assembly;

/// <summary>Replaces the names in one statement that stand for text.</summary>
/// <param name="texts">The names that are replaced anywhere.</param>
/// <param name="registerAliases">The names that are replaced only where a register can stand.</param>
/// <param name="origins">If given, gets each new character's old offset.</param>
internal sealed class TextExpansion(
    Dictionary<string, string> texts,
    Dictionary<string, string> registerAliases,
    List<int>? origins
)
{
    private readonly StringBuilder expanded = new();
    private readonly List<string> active = [];
    private int budget = Limits.LineLength;

    public static SyntaxFault Circular(string name, int offset) =>
        new(offset, $"{Prose.Quote(name)} is defined in terms of itself");

    public string Of(ReadOnlySpan<char> text)
    {
        Append(text, origin: null);
        return expanded.ToString();
    }

    /// <summary>The length of the name that the text starts with, or 1 if it starts with none.</summary>
    private static int WordLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && text[length] != '.' && Scanner.IsWordCharacter(text[length]))
        {
            length++;
        }

        return Math.Max(1, length);
    }

    private static string? Find(Dictionary<string, string> names, ReadOnlySpan<char> word) =>
        names.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out string? text) ? text : null;

    private void Append(ReadOnlySpan<char> text, int? origin)
    {
        int at = 0;
        while (at < text.Length)
        {
            var word = text.Slice(at, WordLength(text[at..]));
            int offset = origin ?? at;

            // A register alias such as 'b .req v1' must not replace the arrangement of v0.b.
            bool isSuffix = text[..at] is [.., '.' or '/'];
            string? alias = isSuffix ? null : Find(registerAliases, word);
            if ((Find(texts, word) ?? alias) is { } replacement)
            {
                Replace(word.ToString(), replacement, offset);
            }
            else
            {
                expanded.Append(word);
                origins?.AddRange(Enumerable.Repeat(offset, word.Length));
            }

            at += word.Length;
        }
    }

    private void Replace(string name, string replacement, int offset)
    {
        if (active.Contains(name))
        {
            throw Circular(name, offset);
        }

        budget -= replacement.Length + 1;
        if (active.Count >= Limits.Nesting || budget < 0)
        {
            string limit = Invariant($"{Limits.Nesting} levels or {Limits.LineLength:N0} characters");
            throw new SyntaxFault(offset, $"its symbols expand past the limit of {limit}", ErrorId.LimitExceeded);
        }

        active.Add(name);
        Append(replacement, offset);
        active.RemoveAt(active.Count - 1);
    }
}
