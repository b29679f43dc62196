using System.Text.RegularExpressions;

namespace ArmVec.Linking;

/// <summary>Looks through sources for why they define no function of some name. It only words an error.</summary>
internal static partial class HiddenNames
{
    // A macro may put a project's prefix before a name, but a very short word would end any name by chance.
    private const int ShortestEnding = 5;

    /// <summary>Null if no source has the name where it would explain anything.</summary>
    /// <param name="modules">The modules.</param>
    /// <param name="name">The name, or * for any.</param>
    public static string? Explain(IEnumerable<ObjectModule> modules, string name) =>
        modules.Select(module => Explain(module, name)).FirstOrDefault(cause => cause is not null);

    private static string? Explain(ObjectModule module, string name)
    {
        var open = new Stack<(int Line, string Text)>();
        foreach (var (index, line) in (module.ReadSource?.Invoke() ?? []).Index())
        {
            string keyword = Condition().Match(line).Groups["keyword"].Value;
            if (keyword is not ("" or "if"))
            {
                open.TryPop(out var closed);
                string other = $"{line.Trim()}' of '{closed.Text}";
                if (keyword != "endif")
                {
                    open.Push((index + 1, keyword == "else" ? other : line.Trim()));
                }
            }
            else if (keyword == "if")
            {
                open.Push((index + 1, line.Trim()));
            }
            else if (Definition().Match(line).Groups["name"].Captures.Any(word => IsEndOf(name, word.Value)))
            {
                if (CauseAt(module, line, open) is { } cause)
                {
                    return cause;
                }
            }
        }

        return null;
    }

    private static bool IsEndOf(string name, string word) =>
        name == "*" || name == word || (word.Length >= ShortestEnding && name.EndsWith(word, StringComparison.Ordinal));

    private static string? CauseAt(ObjectModule module, string line, Stack<(int Line, string Text)> open)
    {
        if (Inlined().IsMatch(line))
        {
            return $"In {module.Name} it is static or inline, so the compiler need not keep it. "
                + "Call it from a function that is neither.";
        }

        var conditions = open.Reverse().Select(condition => Invariant($"'{condition.Text}' on line {condition.Line}"));
        return open.Count == 0
            ? null
            : $"In {module.Name} it stands within {Prose.List(conditions, "and")}. "
                + $"Make that hold with {Vocabulary.Current.Definitions}, "
                + $"as in {Vocabulary.Current.Definition("NAME")}.";
    }

    [GeneratedRegex(@"^\s*(#\s*|\.)(?<keyword>if|elif|elseif|else|endif)")]
    private static partial Regex Condition();

    // A label, a function of C, or the first argument of a macro that is no instruction.
    [GeneratedRegex(
        @"^\s*(?<name>\w+):"
            + @"|^[\w\s*:<>""]*?\b(?<name>(?>\w+))\s*\((\s*(?<name>\w+)\s*[,)])?"
            + @"|^\s*(\w*(?i:func|entry)\w*|\.globa?l)\s+(?<name>\w+)"
    )]
    private static partial Regex Definition();

    [GeneratedRegex(@"^\s*(static|inline)\b")]
    private static partial Regex Inlined();
}
