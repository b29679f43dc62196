using ArmVec.Assembly;

namespace ArmVec.Linking;

/// <summary>The addresses of symbols, as one place in a module sees them.</summary>
internal sealed class LinkSite(Linker linker, Section section, int offset, int depth = 0) : ILabels
{
    // A symbol that is named twice at every level would otherwise be computed exponentially often.
    private Dictionary<string, long>? assigned;

    public long Here => linker.StartOf(section) + offset;

    public long TableStart => linker.TableStart;

    /// <summary>The first name that was asked for and that lies outside this section.</summary>
    public string? FirstOutside { get; private set; }

    private ObjectModule Module => section.Module;

    public bool IsDefined(string name) =>
        name == "."
        || Module.Symbols.ContainsKey(name)
        || Module.Assignments.ContainsKey(name)
        || Module.WeakNeeds.Contains(name)
        || linker.Defines(name, Module.Platform);

    public long AddressOf(string name)
    {
        if (name == ".")
        {
            return Here;
        }

        if (Module.Ambiguous.Contains(name))
        {
            throw new SyntaxFault(0, $"the label {Prose.Quote(name)} is defined more than once");
        }

        if (Module.Assignments.TryGetValue(name, out var assignment))
        {
            return ValueOf(name, assignment.Expression, assignment.Here);
        }

        var symbol = Module.Symbols.GetValueOrDefault(name)
            ?? new(name, null, 0) { IsDefined = false, IsWeak = Module.WeakNeeds.Contains(name) };
        if (symbol.Section != section)
        {
            FirstOutside ??= name;
        }

        return AddressOf(symbol);
    }

    public long AddressOf(ObjectSymbol symbol)
    {
        long address = linker.AddressOf(symbol, Module.Platform);
        if (!symbol.IsDefined && !symbol.IsWeak && !linker.Defines(symbol.Name, Module.Platform))
        {
            linker.NoteMissingUse(Here, symbol.Name);
        }

        return address;
    }

    public long TableEntryOf(long address) => linker.TableEntryOf(address);

    public long Evaluate(string expression) => DataValues.Number(expression, AddressOf);

    /// <summary>Makes the instruction here an error if it is reached.</summary>
    public void Refuse(ErrorId id, string problem)
    {
        var error = new ArmVecException(id, problem);
        if (!section.IsCode)
        {
            throw error.At($"{Module.Name}, section {section.Name}");
        }

        linker.Refuse(Here, error);
    }

    private long ValueOf(string name, string expression, ObjectSymbol here)
    {
        if (depth > Limits.Nesting)
        {
            throw SymbolTable.Circular(name, 0);
        }

        assigned ??= [];
        if (assigned.TryGetValue(name, out long known))
        {
            return known;
        }

        var site = new LinkSite(linker, here.Section!, (int)here.Value, depth + 1) { assigned = assigned };
        long value = site.Evaluate(expression);
        assigned[name] = value;
        FirstOutside ??= here.Section == section ? site.FirstOutside : name;
        return value;
    }
}
