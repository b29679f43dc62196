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
    private const int LongestNameShown = 40;

    public bool HasText => texts.Count + registerAliases.Count > 0;

    public static string Undefined(string name)
    {
        string definition = Vocabulary.Current.Definition(name[..Math.Min(name.Length, LongestNameShown)]);
        return $"{Prose.Quote(name)} is neither a register nor a defined symbol. "
            + $"Check its spelling, or define it with .equ, #define or {definition}";
    }

    /// <summary>Gives a value to the names that have no definition.</summary>
    public Func<string, long>? Labels { get; init; }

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
            throw TextExpansion.Circular(name, offset);
        }

        if (deferred.TryGetValue(name, out string? expression))
        {
            numbers[name] = Evaluate(name, expression, offset, depth + 1);
            return numbers[name];
        }

        if (Labels is not null)
        {
            return Labels(name);
        }

        lastUndefined = name;
        throw new SyntaxFault(offset, Undefined(name));
    }

    /// <summary>Null for a name without a value, or one whose value depends on a label.</summary>
    public long? TryValueOf(string name)
    {
        try
        {
            return numbers.ContainsKey(name) || deferred.ContainsKey(name) ? ValueOf(name, 0, 0) : null;
        }
        catch (SyntaxFault)
        {
            return null;
        }
    }

    /// <summary>
    /// Replaces the names that stand for text. <paramref name="origins"/> gets each new character's old offset.
    /// </summary>
    public string Expand(ReadOnlySpan<char> text, List<int>? origins = null) =>
        new TextExpansion(texts, registerAliases, origins).Of(text);

    private static void Set(Dictionary<string, string> table, string name, string? text)
    {
        table.Remove(name);
        if (text is not null)
        {
            table.Add(name, text);
        }
    }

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
}
