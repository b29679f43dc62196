using ArmVec.Assembly;

namespace ArmVec.CFrontEnd;

/// <summary>Replaces the C macros in one logical line, by the rules of the C standard.</summary>
internal sealed class CMacroExpander(CMacroTable macros, SourceOutput output)
{
    private readonly List<string> active = [];
    private int characters;
    private int depth;

    /// <summary>Null if a macro's arguments go on past the last token.</summary>
    /// <exception cref="SyntaxFault">A macro has the wrong number of arguments, or expands past a limit.</exception>
    public List<CToken>? TryExpand(List<CToken> tokens)
    {
        depth++;
        EnsureDepth(depth);
        var input = new Input(tokens, active);
        var expanded = new List<CToken>(tokens.Count);
        while (input.TryTake(out var token))
        {
            var macro = token is { IsName: true, IsSpent: false } ? macros.FindAt(token) : null;
            if (macro is null || (macro.Parameters is not null && !input.TryOpen()))
            {
                expanded.Add(token);
                continue;
            }

            if ((macro.Parameters is null ? [] : ArgumentsOf(macro, input)) is not { } arguments)
            {
                return null;
            }

            var replacement = new CMacroCall(macro, token, arguments, this).Replacement();
            EnsureDepth(active.Count);
            input.Push(macro, replacement);
        }

        depth--;
        return expanded;
    }

    public List<CToken> Expand(List<CToken> tokens)
    {
        if (TryExpand(tokens) is not { } expanded)
        {
            throw new SyntaxFault(0, "a macro's arguments have no closing bracket");
        }

        return expanded;
    }

    /// <summary>Called for each token that expansion makes, before it is kept.</summary>
    public void Count(int length)
    {
        characters += length + 1;
        output.CountExpansion(0, length + 1);
        if (characters > Limits.CharactersFromCMacros)
        {
            throw SyntaxFault.Runaway(
                Invariant(
                    $"its C macros expand past the limit of {Limits.CharactersFromCMacros:N0} characters for one line"
                )
            );
        }
    }

    private static void EnsureDepth(int levels)
    {
        if (levels > Limits.CallDepth)
        {
            throw SyntaxFault.Runaway($"its C macros are nested more than {Limits.CallDepth} deep, which is the limit");
        }
    }

    private static List<List<CToken>>? ArgumentsOf(CMacro macro, Input input)
    {
        int wanted = macro.Parameters!.Length;
        List<List<CToken>> arguments =
        [
            [],
        ];
        int brackets = 0;
        while (input.TryTake(out var token))
        {
            brackets += token.Text == "(" ? 1 : 0;
            brackets -= token.Text == ")" ? 1 : 0;
            if (brackets < 0)
            {
                return Fitted(macro, arguments);
            }

            bool isInLast = macro.IsVariadic && arguments.Count == wanted;
            if (token.Text == "," && brackets == 0 && !isInLast)
            {
                arguments.Add([]);
            }
            else
            {
                arguments[^1].Add(token);
            }
        }

        return null;
    }

    private static List<List<CToken>> Fitted(CMacro macro, List<List<CToken>> arguments)
    {
        int wanted = macro.Parameters!.Length;
        if (macro.IsVariadic && arguments.Count == wanted - 1)
        {
            arguments.Add([]);
        }

        if (arguments.Count != wanted && (wanted, arguments) is not (0, [[]]))
        {
            throw new SyntaxFault(
                0,
                $"the macro {macro.Name} takes {Prose.Count(wanted, "argument")}, but has {arguments.Count} here"
            );
        }

        return arguments;
    }

    /// <summary>The tokens that are left to scan. A macro is active until its last token has been passed.</summary>
    private sealed class Input(List<CToken> tokens, List<string> active)
    {
        private readonly Stack<(List<CToken> Tokens, int Next)> outer = [];
        private List<CToken> current = tokens;
        private int next;

        public void Push(CMacro macro, List<CToken> replacement)
        {
            outer.Push((current, next));
            active.Add(macro.Name);
            current = replacement;
            next = 0;
        }

        public bool TryTake(out CToken token)
        {
            if (!HasMore())
            {
                token = default;
                return false;
            }

            token = current[next];
            token = token with { IsSpent = token.IsSpent || active.Contains(token.Text) };
            next++;
            return true;
        }

        public bool TryOpen() => HasMore() && current[next].Text == "(" && TryTake(out _);

        private bool HasMore()
        {
            while (next == current.Count && outer.Count > 0)
            {
                (current, next) = outer.Pop();
                active.RemoveAt(active.Count - 1);
            }

            return next < current.Count;
        }
    }
}
