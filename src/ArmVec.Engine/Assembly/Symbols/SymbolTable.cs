namespace ArmVec.Assembly;

/// <summary>
/// The names that stand for numbers. The caller's definitions win over the source's, so that a what-if can override
/// them.
/// </summary>
internal sealed class SymbolTable : ISymbols
{
    private const int LongestNameShown = 40;
    private const int MostLookups = 1 << 16;

    // Each name as it now is. One that is set again keeps its earlier definitions under other names.
    private readonly Dictionary<string, Symbol> current = [];

    // The definitions that were named before they were made, or that could not be computed when they were.
    private readonly Dictionary<string, Symbol> awaited = [];
    private readonly HashSet<string> labels = [];
    private readonly NumberedLabels numbered = new();
    private readonly List<Symbol> resolving = [];
    private SyntaxFault? lastUnplaced;
    private long sectionSpacing = 0x1_0000_0000;
    private int lookups;
    private int hiddenLabels;

    public delegate string? MacroLookup(ReadOnlySpan<char> name);

    /// <summary>
    /// For text that the C preprocessor has not seen: the inside of a string, or of an <c>.include</c>.
    /// </summary>
    public MacroLookup? MacroValue { get; init; }

    public ILayout? Layout { get; init; }

    /// <summary>How often a label's provisional address has been used.</summary>
    public long LabelUses { get; private set; }

    public static string Definition(string name) =>
        Vocabulary.Current.Definition(name[..Math.Min(name.Length, LongestNameShown)]);

    public static string Undefined(string name)
    {
        string shown = NumberedLabels.Shown(name);
        string advice =
            ToolSyntax.AsWritten(name) == name
                ? $"Check its spelling, or define it with .equ, #define or {Definition(name)}"
                : "In quotes it is a name, not a number. In a C macro, # before a parameter adds those: write #(n)";
        return $"{Prose.Quote(shown)} is neither a register nor a defined symbol. {advice}";
    }

    public static SyntaxFault Circular(string name, int offset) =>
        new(offset, $"{Prose.Quote(NumberedLabels.Shown(name))} is defined in terms of itself");

    public void Give(string name, string text) => current[name] = new(name, null, text) { IsGiven = true };

    public bool IsDefined(ReadOnlySpan<char> name) =>
        Find(current, name) is not null || labels.Contains(name.ToString()) || MacroValue?.Invoke(name) is not null;

    /// <summary>The names that conditions have found undefined.</summary>
    public SortedSet<string> Missed { get; } = new(StringComparer.Ordinal);

    /// <summary>For a condition.</summary>
    public bool Test(ReadOnlySpan<char> name)
    {
        bool isDefined = IsDefined(name);
        Missed.UnionWith(isDefined ? [] : [name.ToString()]);
        return isDefined;
    }

    public bool IsDefinedBySource(string name) =>
        current.GetValueOrDefault(name) is { IsGiven: false } || labels.Contains(name);

    public LabelItem DefineLabel(string name)
    {
        labels.Add(name);
        return new(numbered.Define(name));
    }

    /// <summary>A label that no source can name.</summary>
    public LabelItem DefineHiddenLabel()
    {
        hiddenLabels++;
        return new(NumberedLabels.NameOf(".", hiddenLabels));
    }

    /// <summary>Returns what the linker must know of it, or null if nothing can refer to it by name.</summary>
    /// <param name="name">The symbol.</param>
    /// <param name="expression">Its value.</param>
    /// <param name="isFormula">It is computed anew wherever it is used, as for <c>.eqv</c>.</param>
    public DirectiveItem? Define(string name, string expression, bool isFormula = false)
    {
        var earlier = current.GetValueOrDefault(name);
        if (earlier is { IsGiven: true })
        {
            return null;
        }

        long? value = isFormula ? null : TryEvaluate(expression);
        int version = (earlier?.Version ?? 0) + 1;
        if (value is not null && earlier is not null)
        {
            current[name] = new(name, value, "") { Version = version };
            return null;
        }

        string frozen = value is null ? Freeze(expression) : Invariant($"{value}");
        string unique = earlier is null ? name : NumberedLabels.NameOf(name, version);
        awaited[unique] = new(unique, value, frozen) { Version = version, IsFrozen = true };
        current[name] = isFormula ? new(unique, null, expression) { Version = version } : awaited[unique];
        return new("set", $"{unique},{frozen}");
    }

    public long ValueOf(ReadOnlySpan<char> name, int offset, int depth)
    {
        // A name that was frozen into an expression means the definition that it meant then.
        bool isFrozen = resolving is [.., { IsFrozen: true }];
        if (Find(isFrozen ? awaited : current, name) is { } symbol)
        {
            return symbol.Value ?? Compute(symbol, offset, depth);
        }

        if (MacroValue?.Invoke(name) is { } text)
        {
            return Compute(new(name.ToString(), null, text), offset, depth);
        }

        return AddressOf(NumberedLabels.IsReference(name) ? numbered.Resolve(name) : name.ToString(), offset);
    }

    /// <summary>
    /// Fixes what may change later in the source: the values of symbols, and which label 1b or 1f means. Characters
    /// become numbers.
    /// </summary>
    public string Freeze(ReadOnlySpan<char> text)
    {
        StringBuilder? frozen = null;
        int copied = 0;
        int at = 0;
        while (at < text.Length)
        {
            int length = Scanner.IsWordCharacter(text[at])
                ? new Scanner(text, at).Word().Length
                : Quotes.TokenLength(text[at..]);
            if (Frozen(text.Slice(at, length)) is { } replacement)
            {
                frozen ??= new();
                frozen.Append(text[copied..at]).Append(replacement);
                copied = at + length;
            }

            at += length;
        }

        return frozen?.Append(text[copied..]).ToString() ?? text.ToString();
    }

    /// <summary>Gives every section another provisional address.</summary>
    public void MoveSections() => sectionSpacing ^= 0x3_1234_5679;

    /// <summary>A fault that linking, or a later line, may yet mend.</summary>
    public SyntaxFault NeedsLinking(int offset, string message) => lastUnplaced = new(offset, message);

    private static Symbol? Find(Dictionary<string, Symbol> symbols, ReadOnlySpan<char> name) =>
        symbols.Count > 0 && symbols.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var symbol)
            ? symbol
            : null;

    private string? Frozen(ReadOnlySpan<char> word)
    {
        if (word is ['\'', _, _, ..])
        {
            return Invariant($"({Quotes.CodeOf(word)})");
        }

        if (char.IsAsciiDigit(word[0]) || !Scanner.IsWordCharacter(word[0]))
        {
            return NumberedLabels.IsReference(word) ? numbered.Resolve(word) : null;
        }

        var symbol = Find(current, word);
        if (symbol is null && MacroValue?.Invoke(word) is null)
        {
            return null;
        }

        try
        {
            return (symbol?.Value ?? TryEvaluate(word.ToString())) is { } value
                ? Invariant($"({value})")
                : symbol?.Name;
        }
        catch (SyntaxFault fault) when (fault.Id != ErrorId.LimitExceeded)
        {
            return symbol?.Name;
        }
    }

    /// <summary>Null if it depends on an address, or on a name that is not defined yet.</summary>
    private long? TryEvaluate(string expression)
    {
        lastUnplaced = null;
        try
        {
            return new Expression(this).Evaluate(expression);
        }
        catch (SyntaxFault) when (lastUnplaced is not null)
        {
            return null;
        }
    }

    private long AddressOf(string label, int offset)
    {
        if (Layout?.Find(label) is not var (section, start))
        {
            throw NeedsLinking(offset, Undefined(label));
        }

        // Squared, so that no sum of a few sections' addresses cancels by chance.
        LabelUses++;
        return ((section + 3L) * (section + 3L) * sectionSpacing) + start;
    }

    private long Compute(Symbol symbol, int offset, int depth)
    {
        lookups = resolving.Count == 0 ? 0 : lookups + 1;
        if (resolving.Exists(outer => outer.Name == symbol.Name))
        {
            throw Circular(symbol.Name, offset);
        }

        if (lookups > MostLookups)
        {
            throw new SyntaxFault(
                offset,
                Invariant($"it takes more than the limit of {MostLookups:N0} symbols to compute"),
                ErrorId.LimitExceeded
            );
        }

        resolving.Add(symbol);
        try
        {
            long labelUses = LabelUses;
            long value = new Expression(this).Evaluate(symbol.Expression, depth + 1);
            symbol.Value = symbol.IsFrozen && LabelUses == labelUses ? value : null;
            return value;
        }
        catch (SyntaxFault fault)
        {
            throw fault.At(offset);
        }
        finally
        {
            resolving.RemoveAt(resolving.Count - 1);
        }
    }

    private sealed record Symbol(string Name, long? Value, string Expression)
    {
        public long? Value { get; set; } = Value;

        public int Version { get; init; }

        public bool IsGiven { get; init; }

        public bool IsFrozen { get; init; }
    }
}
