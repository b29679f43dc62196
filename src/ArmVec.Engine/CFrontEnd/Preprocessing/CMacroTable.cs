using ArmVec.Assembly;

namespace ArmVec.CFrontEnd;

/// <summary>The C macros in force: the caller's, then the source's, then those that a compiler predefines.</summary>
internal sealed class CMacroTable
{
    // A name that maps to null has been undefined, which hides a predefined one.
    private readonly Dictionary<string, CMacro?> macros = [];
    private readonly HashSet<string> given = [];
    private readonly Dictionary<string, Stack<CMacro?>> pushed = [];
    private bool? isC;
    private int counter;

    /// <summary>Looks ahead for whether the source is C, in which <c>__ASSEMBLER__</c> is not defined.</summary>
    public Func<bool> LooksLikeC { get; init; } = () => false;

    /// <summary>What a use of <c>__ASSEMBLER__</c> was told; null if there has been none.</summary>
    public bool? SaidAssembler { get; private set; }

    public bool IsC => isC ??= LooksLikeC();

    /// <summary>What conditions have taken from outside the source, each as in "NAME as undefined".</summary>
    public SortedSet<string> Taken { get; } = new(StringComparer.Ordinal);

    /// <summary>The same, without the guards that the source has gone on to define.</summary>
    public string[] TakenFromOutside =>
        [.. Taken.Where(entry => macros.GetValueOrDefault(entry.Split(' ')[0]) is null)];

    /// <summary>For a condition. It remembers a name that is undefined or predefined.</summary>
    public bool Test(string name)
    {
        var macro = Find(name);
        if (macro is null || !macros.ContainsKey(name))
        {
            Taken.Add($"{name} as {(macro is null ? "undefined" : CToken.Join(macro.Body))}");
        }

        return macro is not null;
    }

    public void Push(string name)
    {
        pushed.TryAdd(name, []);
        pushed[name].Push(Find(name));
    }

    public void Pop(string name)
    {
        if (pushed.TryGetValue(name, out var earlier) && earlier.TryPop(out var macro))
        {
            Define(name, macro);
        }
    }

    /// <param name="name">The name.</param>
    /// <param name="text">What it stands for; null leaves it undefined.</param>
    public void Give(string name, string? text)
    {
        macros[name] = text is null ? null : CMacro.Of(name, text) with { IsGiven = true };
        given.Add(name);
    }

    public void Define(string name, CMacro? macro)
    {
        if (!given.Contains(name))
        {
            macros[name] = macro;
        }
    }

    public CMacro? Find(ReadOnlySpan<char> name)
    {
        if (macros.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var macro))
        {
            return macro;
        }

        if (name is "__ASSEMBLER__")
        {
            SaidAssembler ??= !IsC;
            return SaidAssembler.Value ? PredefinedSymbols.Find(name.ToString()) : null;
        }

        if (name is "__STDC_VERSION__" && IsC)
        {
            return CMacro.Of(name.ToString(), "201710L");
        }

        return name is ['_', ..] ? PredefinedSymbols.Find(name.ToString()) : null;
    }

    /// <summary>The same, with the values that change as the source is read.</summary>
    public CMacro? FindAt(CToken name) =>
        name.Text switch
        {
            "__LINE__" => CMacro.Of(name.Text, Invariant($"{OutsideMacros(name.Place).Line}")),
            "__FILE__" => CMacro.Of(name.Text, $"\"{OutsideMacros(name.Place).Frame?.File}\""),
            "__COUNTER__" => CMacro.Of(name.Text, Invariant($"{counter++}")),
            _ => Find(name.Text),
        };

    /// <summary>Whether a line names any macro. It is quick, since most lines name none.</summary>
    public bool AppearIn(ReadOnlySpan<char> line)
    {
        if (macros.Count == 0 && !line.Contains('_'))
        {
            return false;
        }

        int at = 0;
        while (at < line.Length)
        {
            int length = Lexemes.LengthOfFirst(line[at..]);
            if (Lexemes.IsNameCharacter(line[at]) && Find(line.Slice(at, length)) is not null)
            {
                return true;
            }

            at += length;
        }

        return false;
    }

    /// <summary>
    /// What a name stands for, if that is one token or all in brackets, and so a value wherever it stands.
    /// </summary>
    public string? ValueText(ReadOnlySpan<char> name)
    {
        bool isValue =
            Find(name) is { Parameters: null, Body: [_] or [{ Text: "-" }, _] or [{ Text: "(" }, .., { Text: ")" }] };
        return isValue ? CToken.Join(Find(name)!.Body) : null;
    }

    private static SourcePlace OutsideMacros(SourcePlace place)
    {
        while (place.Frame is { Macro: not null, Caller: { } caller })
        {
            place = caller;
        }

        return place;
    }
}
