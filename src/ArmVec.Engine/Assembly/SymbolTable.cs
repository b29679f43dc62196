namespace ArmVec.Assembly;

/// <summary>
/// A source's names. <c>#define</c>, <c>.req</c> and the caller's definitions stand for text; <c>.equ</c> and
/// <c>.set</c> stand for numbers. The caller's definitions win over the source's, so that a what-if can override them.
/// </summary>
internal sealed class SymbolTable
{
    private readonly Dictionary<string, string> texts = [];
    private readonly Dictionary<string, string> registerAliases = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, long> numbers = [];

    // Codec and inference projects open and close their functions with these macros, which come from a header.
    private readonly Dictionary<string, string> macros = new(StringComparer.OrdinalIgnoreCase)
    {
        ["function"] = "",
        ["endfunc"] = "",
        ["BEGIN_FUNCTION"] = "",
        ["END_FUNCTION"] = "",
    };

    // Definitions that name a symbol which comes later.
    private readonly Dictionary<string, string> deferred = [];
    private readonly HashSet<string> given = [];
    private readonly List<string> resolving = [];
    private string? lastUndefined;
    private int budget;

    public bool HasText => texts.Count + registerAliases.Count > 0;

    public void Give(string name, string text)
    {
        texts[name] = text;
        given.Add(name);
    }

    public bool IsDefined(string name) =>
        texts.ContainsKey(name) || numbers.ContainsKey(name) || deferred.ContainsKey(name);

    public void DefineText(string name, string? text)
    {
        if (!given.Contains(name))
        {
            Set(texts, name, text);
        }
    }

    public void DefineRegister(string name, string? register) => Set(registerAliases, name, register);

    public void DefineMacro(string name, string body) => macros[name] = body;

    public bool IsMacro(string name) => macros.ContainsKey(name);

    public string? MacroBody(string name) => macros.GetValueOrDefault(name);

    public string? TextOf(string name) => texts.GetValueOrDefault(name) ?? registerAliases.GetValueOrDefault(name);

    public void DefineNumber(string name, string expression)
    {
        lastUndefined = null;
        try
        {
            numbers[name] = Evaluate(name, expression, 0, 0);
            deferred.Remove(name);
        }
        catch (SyntaxFault) when (lastUndefined is not null)
        {
            numbers.Remove(name);
            deferred[name] = expression;
        }
    }

    public long ValueOf(string name, int offset, int depth)
    {
        if (numbers.TryGetValue(name, out long value))
        {
            return value;
        }

        if (resolving.Contains(name))
        {
            throw Circular(name, offset);
        }

        if (deferred.TryGetValue(name, out string? expression))
        {
            return numbers[name] = Evaluate(name, expression, offset, depth + 1);
        }

        lastUndefined = name;
        throw new SyntaxFault(
            offset,
            $"{Prose.Quote(name)} is neither a register nor a defined symbol. Check its spelling, or define it with .equ, #define or -Define @{{ {name[..Math.Min(name.Length, 40)]} = ... }}"
        );
    }

    /// <summary>Replaces the names that stand for text. <paramref name="origins"/> gets each new character's old offset.</summary>
    public string Expand(ReadOnlySpan<char> text, List<int>? origins = null)
    {
        var expanded = new StringBuilder();
        budget = Limits.LineLength;
        Expand(text, expanded, origins, [], -1);
        return expanded.ToString();
    }

    private static void Set(Dictionary<string, string> table, string name, string? text)
    {
        table.Remove(name);
        if (text is not null)
        {
            table.Add(name, text);
        }
    }

    private static SyntaxFault Circular(string name, int offset) =>
        new(offset, $"{Prose.Quote(name)} is defined in terms of itself");

    private long Evaluate(string name, string expression, int offset, int depth)
    {
        resolving.Add(name);
        try
        {
            var scanner = new Scanner(Expand(expression));
            scanner.Take('#');
            long value = new Expression(this).Read(ref scanner, depth);
            scanner.ExpectEnd();
            return value;
        }
        catch (SyntaxFault fault)
        {
            throw new SyntaxFault(offset, fault.Message, fault.Id);
        }
        finally
        {
            resolving.Remove(name);
        }
    }

    private void Expand(
        ReadOnlySpan<char> text,
        StringBuilder expanded,
        List<int>? origins,
        List<string> active,
        int origin
    )
    {
        for (int at = 0, end; at < text.Length; at = end)
        {
            for (end = at; end < text.Length && text[end] != '.' && Scanner.IsWordCharacter(text[end]); )
            {
                end++;
            }

            end = Math.Max(end, at + 1);
            int offset = origin < 0 ? at : origin;
            var word = text[at..end];

            // What follows a dot is an arrangement, which a register alias such as 'b .req v1' must not replace.
            if (
                !texts.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out string? replacement)
                && (
                    text[..at] is [.., '.' or '/']
                    || !registerAliases.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out replacement)
                )
            )
            {
                expanded.Append(word);
                origins?.AddRange(Enumerable.Repeat(offset, word.Length));
                continue;
            }

            string name = word.ToString();
            budget -= replacement.Length + 1;
            if (active.Contains(name))
            {
                throw Circular(name, offset);
            }

            if (active.Count >= Limits.Nesting || budget < 0)
            {
                throw new SyntaxFault(
                    offset,
                    Invariant(
                        $"its symbols expand past the limit of {Limits.Nesting} levels or {Limits.LineLength:N0} characters"
                    ),
                    ErrorId.LimitExceeded
                );
            }

            active.Add(name);
            Expand(replacement, expanded, origins, active, offset);
            active.RemoveAt(active.Count - 1);
        }
    }
}
