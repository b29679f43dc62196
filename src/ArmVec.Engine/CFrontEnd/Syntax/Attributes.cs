namespace ArmVec.CFrontEnd;

/// <summary>Takes out the attributes that change no value.</summary>
internal static class Attributes
{
    private static readonly string[] Harmless = """
        aligned unused maybe_unused used always_inline noinline flatten hot cold const pure nodiscard warn_unused_result
        target nonnull visibility artificial gnu_inline gnu
        """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <exception cref="CFault">One may change a type or a value.</exception>
    public static List<CWord> Without(List<CWord> words)
    {
        var kept = new List<CWord>();
        bool startsLine = false;
        for (int at = 0; at < words.Count; )
        {
            int length = LengthAt(words, at);
            startsLine |= words[at].StartsLine;
            if (length == 0)
            {
                kept.Add(words[at] with { StartsLine = startsLine });
                startsLine = false;
            }

            at += Math.Max(1, length);
        }

        return kept.Count == 0 ? words : kept;
    }

    /// <summary>How many tokens an attribute takes; 0 where none starts.</summary>
    private static int LengthAt(List<CWord> words, int start)
    {
        string? second = words.ElementAtOrDefault(start + 1)?.Text;
        bool isAlignment = words[start].Text is "alignas" or "_Alignas" && second == "(";
        if (!isAlignment && (words[start].Text, second) is not (("__attribute__", "(") or ("[", "[")))
        {
            return 0;
        }

        int depth = 0;
        for (int at = start; at < words.Count; at++)
        {
            var word = words[at];
            depth += word.Text is "(" or "[" ? 1 : 0;
            depth -= word.Text is ")" or "]" ? 1 : 0;
            if (!isAlignment && depth == 2 && word.IsName && !Harmless.Contains(word.Text.Trim('_')))
            {
                throw word.NeedsCompiler($"the attribute {word.Text} may change what the code means");
            }

            if (depth == 0 && at > start)
            {
                return at + 1 - start;
            }
        }

        throw words[start].Fault("this attribute is never closed");
    }
}
