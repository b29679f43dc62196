using ArmVec.Assembly;

namespace ArmVec.Linking;

/// <summary>Obeys the directives that export a source's symbols, or that make room for one.</summary>
/// <param name="module">The source's module.</param>
/// <param name="sections">Its sections.</param>
/// <param name="data">Lays its data out.</param>
internal sealed class SymbolDeclarations(ObjectModule module, SectionSwitcher sections, DataWriter data)
{
    private const int SpacingBits = 40;

    private readonly HashSet<string> exported = [];
    private readonly HashSet<string> weak = [];
    private readonly HashSet<string> weakTargets = [];
    private readonly HashSet<string> local = [];
    private readonly HashSet<string> indirect = [];

    // On Windows, the linker keeps one of the sections that have the same symbol.
    private readonly HashSet<string> shared = [];
    private readonly HashSet<Section?> sharedSections = [];

    public void Define(string label, Section? section)
    {
        if (section is not null && !module.Symbols.TryAdd(label, new(label, section, section.Bytes.Count)))
        {
            module.Ambiguous.Add(label);
        }
    }

    /// <summary>Returns false for a directive of another kind.</summary>
    public bool TryObey(string keyword, string[] operands)
    {
        switch (keyword, operands)
        {
            case ("globl" or "global", _):
                exported.UnionWith(operands);
                return true;
            case ("weak" or "weak_reference" or "weak_definition" or "weak_def_can_be_hidden", _):
                exported.UnionWith(operands);
                weak.UnionWith(operands);
                return true;
            case ("weakref", [var alias, var target]):
                module.Assignments[alias] = (target, Here());
                weakTargets.Add(target);
                return true;
            case ("local", _):
                local.UnionWith(operands);
                return true;
            case ("type", [var name, var type]) when type.Contains("indirect_function", StringComparison.Ordinal):
                indirect.Add(name);
                return true;
            case ("comm", [var name, _, ..]) when !local.Contains(name):
                DefineCommon(operands);
                return true;
            case ("comm" or "lcomm", [_, _, ..]):
                Reserve(sections.Named(".bss")!, operands, isExponent: module.Platform == Platform.Apple);
                return true;
            case ("zerofill", [_, _, _, _, ..]):
                Reserve(sections.Named(".bss")!, operands[2..], isExponent: true);
                return true;
            case ("set", _):
                module.Assignments[operands[0]] = (operands[1], Here());
                module.Needs.UnionWith(DataWriter.NamesIn(operands[1]));
                return true;
            case ("section", [_, _, "discard" or "largest" or "same_size" or "same_contents", var name]):
                shared.Add(ToolSyntax.WithoutQuotes(name).Trim());
                return true;
            case ("linkonce", _):
                sharedSections.Add(sections.Current);
                return true;
            default:
                return false;
        }
    }

    public void Finish()
    {
        foreach (string name in exported.Where(module.Assignments.ContainsKey))
        {
            MakeSymbolOf(name);
        }

        foreach (string name in exported.Concat(indirect).Where(module.Symbols.ContainsKey))
        {
            var symbol = module.Symbols[name];
            bool isWeak =
                symbol.IsWeak
                || weak.Contains(name)
                || shared.Contains(name)
                || sharedSections.Contains(symbol.Section);
            module.Symbols[name] = symbol with
            {
                IsGlobal = symbol.IsGlobal || exported.Contains(name),
                IsWeak = isWeak,
                IsIndirect = indirect.Contains(name),
            };
        }

        module.WeakNeeds.UnionWith(weak);
        module.WeakNeeds.UnionWith(weakTargets.Except(module.Needs));
        module.Needs.ExceptWith(module.Symbols.Keys.Concat(module.Assignments.Keys).Concat(module.WeakNeeds));
    }

    private ObjectSymbol Here()
    {
        var section = sections.Current ?? sections.Named(".text")!;
        return new(".", section, section.Bytes.Count);
    }

    private void DefineCommon(string[] operands)
    {
        string name = operands[0];
        if (module.Symbols.GetValueOrDefault(name) is { IsCommon: true } earlier)
        {
            earlier.Section!.Add(0, 1, Math.Max(0, data.NumberAt(operands, 1) - earlier.Section.Bytes.Count));
            return;
        }

        var section = new Section(module, name, isCode: false, isWritable: true);
        module.Sections.Add(section);
        Reserve(section, operands, isExponent: module.Platform != Platform.Linux);
        module.Symbols[name] = module.Symbols[name] with { IsGlobal = true, IsWeak = true, IsCommon = true };
    }

    /// <param name="section">Gets the zeros.</param>
    /// <param name="operands">A name, a size and perhaps an alignment.</param>
    /// <param name="isExponent">The alignment is written as a power of two.</param>
    private void Reserve(Section section, string[] operands, bool isExponent)
    {
        long written = data.NumberAt(operands, 2, isExponent ? 4 : 16);
        data.Align(section, isExponent ? 1L << (int)Math.Clamp(written, 0, 62) : written, []);
        Define(operands[0], section);
        section.Add(0, 1, data.NumberAt(operands, 1));
    }

    /// <summary>
    /// Other modules can use an assignment only as a symbol. Its value is computed with the sections far apart, and
    /// then further, which shows the one that it lies in.
    /// </summary>
    private void MakeSymbolOf(string name)
    {
        if (ValueOf(name, 1L << SpacingBits, 0) is not { } near || ValueOf(name, 2L << SpacingBits, 0) is not { } far)
        {
            return;
        }

        long start = far - near;
        var section = module.Sections.ElementAtOrDefault((int)(start >> SpacingBits) - 1);
        if (start == 0 || section is not null)
        {
            module.Symbols[name] = new(name, section, near - start);
            module.Assignments.Remove(name);
        }
    }

    /// <summary>Null if it depends on another module.</summary>
    private long? ValueOf(string name, long spacing, int depth)
    {
        if (module.Symbols.TryGetValue(name, out var symbol))
        {
            return ((module.Sections.IndexOf(symbol.Section!) + 1) * spacing) + symbol.Value;
        }

        if (depth > Limits.Nesting || !module.Assignments.TryGetValue(name, out var assignment))
        {
            return null;
        }

        try
        {
            return DataValues.Number(assignment.Expression, label => Required(ValueOf(label, spacing, depth + 1)));
        }
        catch (SyntaxFault)
        {
            return null;
        }
    }

    private static long Required(long? value)
    {
        if (value is null)
        {
            throw new SyntaxFault(0, "the value is not known in this file");
        }

        return value.Value;
    }
}
