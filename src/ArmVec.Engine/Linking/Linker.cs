using System.Buffers.Binary;

namespace ArmVec.Linking;

/// <summary>
/// Gives modules their addresses: code and constants first, then writable data, then the global offset table.
/// </summary>
internal sealed class Linker
{
    private const int PageBytes = 4096;
    private const string TableSymbol = "_GLOBAL_OFFSET_TABLE_";

    private readonly Dictionary<string, ObjectSymbol> globals = [];
    private readonly OrderedDictionary<Section, long> starts = [];
    private readonly OrderedDictionary<long, long> table = [];
    private readonly OrderedDictionary<string, long> missing = [];
    private readonly Dictionary<long, ArmVecException> refusals = [];
    private readonly long writableStart;
    private readonly long fixedEnd;

    public Linker(IReadOnlyList<ObjectModule> modules)
    {
        foreach (var symbol in modules.SelectMany(module => module.Symbols.Values).Where(symbol => symbol.IsGlobal))
        {
            Define(symbol);
        }

        var sections = modules.SelectMany(module => module.Sections).ToList();
        fixedEnd = Place(
            sections.Where(section => !section.IsWritable).OrderBy(section => !section.IsCode),
            Image.Start
        );
        writableStart = Aligned(fixedEnd + PageBytes, PageBytes);
        TableStart = Aligned(Place(sections.Where(section => section.IsWritable), writableStart), 8);
        if (TableStart - Image.Start > Limits.ImageBytes)
        {
            throw Section.TooLarge();
        }

        globals.TryAdd(TableSymbol, new(TableSymbol, null, TableStart));
    }

    public long TableStart { get; }

    /// <summary>The roots, and the library members that they need, directly or not.</summary>
    public static List<ObjectModule> WithNeeded(IEnumerable<ObjectModule> roots, IEnumerable<ObjectModule> all)
    {
        static IEnumerable<string> Exports(ObjectModule module) =>
            module.Symbols.Values.Where(symbol => symbol.IsGlobal).Select(symbol => symbol.Name);

        var chosen = roots.Distinct().ToList();
        var defined = chosen.SelectMany(Exports).ToHashSet();
        var owners = all.SelectMany(Exports, (module, name) => (module, name))
            .ToLookup(entry => entry.name, entry => entry.module);
        for (int i = 0; i < chosen.Count; i++)
        {
            foreach (string name in chosen[i].Needs)
            {
                if (!defined.Contains(name) && owners[name].FirstOrDefault() is { } member)
                {
                    chosen.Add(member);
                    defined.UnionWith(Exports(member));
                }
            }
        }

        return chosen;
    }

    public long StartOf(Section section) => starts[section];

    public bool Defines(string name) => globals.ContainsKey(name);

    public long AddressOf(ObjectSymbol symbol)
    {
        if (symbol.IsWeak || !symbol.IsDefined)
        {
            symbol = globals.GetValueOrDefault(symbol.Name, symbol);
        }

        if (symbol.IsDefined || symbol.IsWeak)
        {
            return symbol.Value + (symbol.Section is null ? 0 : starts[symbol.Section]);
        }

        missing.TryAdd(symbol.Name, Image.MissingAddress(missing.Count));
        return missing[symbol.Name];
    }

    public long TableEntryOf(long address)
    {
        table.TryAdd(address, TableStart + (8L * table.Count));
        return table[address];
    }

    public void Refuse(long address, ArmVecException error) => refusals[address] = error;

    public Image Link()
    {
        var fixedBytes = new byte[fixedEnd - Image.Start];
        var writable = new byte[TableStart - writableStart];
        foreach (var (section, start) in starts)
        {
            var bytes = section.IsWritable
                ? writable.AsSpan((int)(start - writableStart))
                : fixedBytes.AsSpan((int)(start - Image.Start));
            Fill(section, bytes);
        }

        int tableOffset = writable.Length;
        Array.Resize(ref writable, tableOffset + (8 * table.Count));
        foreach (var (index, address) in table.Keys.Index())
        {
            BinaryPrimitives.WriteInt64LittleEndian(writable.AsSpan(tableOffset + (8 * index)), address);
        }

        return new(fixedBytes, writableStart, writable, starts, refusals, [.. missing.Keys]);
    }

    private static long Aligned(long address, int alignment) => (address + alignment - 1) & -alignment;

    private void Define(ObjectSymbol symbol)
    {
        if (!globals.TryGetValue(symbol.Name, out var earlier) || (earlier.IsWeak && !symbol.IsWeak))
        {
            globals[symbol.Name] = symbol;
        }
        else if (!symbol.IsWeak && symbol.Section is { Module.IsLibraryMember: false } section)
        {
            throw ArmVecException.InvalidValue(
                $"{Prose.Quote(symbol.Name)} is defined in both {earlier.Section?.Module.Name} and "
                    + $"{section.Module.Name}. Leave one of the files out."
            );
        }
    }

    /// <summary>A gap follows each piece of code, so that running off its end is seen.</summary>
    private long Place(IEnumerable<Section> sections, long address)
    {
        foreach (var section in sections)
        {
            address = Aligned(address, section.Alignment);
            starts.Add(section, address);
            address += section.Bytes.Count + (section.IsCode && section.Bytes.Count > 0 ? 4 : 0);
        }

        return address;
    }

    private void Fill(Section section, Span<byte> bytes)
    {
        section.Bytes.CopyTo(bytes);
        foreach (var (offset, error) in section.Refusals)
        {
            Refuse(starts[section] + offset, error);
        }

        foreach (var fixup in section.Fixups)
        {
            fixup.Apply(bytes.Slice(fixup.Offset, fixup.Length), new(this, section, fixup.Offset));
        }
    }
}
