using System.Buffers.Binary;

namespace ArmVec.Linking;

/// <summary>
/// Gives modules their addresses: code and constants first, then writable data, then the global offset table. They may
/// follow an earlier image, all of whose addresses then stay.
/// </summary>
internal sealed class Linker
{
    public const string TableSymbol = "_GLOBAL_OFFSET_TABLE_";

    private const int PageBytes = 4096;

    // Compilers load a whole aligned word or vector where they know that a linker leaves room for it.
    private const int EndAlignment = 16;

    private readonly Image? earlier;
    private readonly List<Section> sections;
    private readonly GlobalSymbols globals;
    private readonly Dictionary<Section, long> starts;
    private readonly OrderedDictionary<long, long> table = [];
    private readonly OrderedDictionary<string, long> missing = [];
    private readonly Dictionary<long, ArmVecException> refusals;
    private readonly Dictionary<long, string> missingUses;
    private readonly long fixedStart;
    private readonly long fixedEnd;
    private readonly long writableStart;

    public Linker(IReadOnlyList<ObjectModule> modules, Image? earlier = null)
    {
        this.earlier = earlier;
        globals = new(earlier?.Globals);
        starts = new(earlier?.Starts ?? []);
        refusals = new(earlier?.Refusals ?? []);
        missingUses = new(earlier?.MissingUses ?? []);
        Array.ForEach(earlier?.MissingNames ?? [], name => MissingAddress(name));
        foreach (var symbol in modules.SelectMany(module => module.Exports))
        {
            Define(symbol);
        }

        sections =
        [
            .. modules
                .SelectMany(module => module.Sections)
                .OrderBy(section => section.HasBounds ? section.Name : "", StringComparer.Ordinal),
        ];
        DefineBounds();
        fixedStart = earlier is null ? Image.Start : Aligned(earlier.Segments[^1].End + PageBytes, PageBytes);
        fixedEnd = Place(
            sections.Where(section => !section.IsWritable).OrderBy(section => !section.IsCode),
            fixedStart
        );
        writableStart = Aligned(fixedEnd + PageBytes, PageBytes);
        TableStart = Place(sections.Where(section => section.IsWritable), writableStart);
        if (TableStart - Image.Start > Limits.ImageBytes)
        {
            throw Section.TooLarge();
        }

        foreach (var symbol in modules.SelectMany(module => module.Symbols.Values).Where(symbol => symbol.IsIndirect))
        {
            RefuseIndirect(symbol);
        }
    }

    public long TableStart { get; }

    public long StartOf(Section section) => starts[section];

    public bool Defines(string name, Platform asker) => name == TableSymbol || globals.Find(name, asker) is not null;

    public long AddressOf(ObjectSymbol symbol, Platform asker)
    {
        if (symbol.IsWeak || !symbol.IsDefined)
        {
            symbol = globals.Find(symbol.Name, asker) ?? symbol;
        }

        if (symbol.IsDefined || symbol.IsWeak)
        {
            return symbol.Value + (symbol.Section is null ? 0 : starts[symbol.Section]);
        }

        return symbol.Name == TableSymbol ? TableStart : MissingAddress(symbol.Name);
    }

    public long TableEntryOf(long address)
    {
        table.TryAdd(address, TableStart + (8L * table.Count));
        return table[address];
    }

    public void NoteMissingUse(long address, string name) => missingUses[address] = name;

    public void Refuse(long address, ArmVecException error) => refusals[address] = error;

    public Image Link()
    {
        var fixedBytes = new byte[fixedEnd - fixedStart];
        var writable = new byte[TableStart - writableStart];
        Span<byte> BytesOf(Section section) =>
            section.IsWritable
                ? writable.AsSpan((int)(starts[section] - writableStart))
                : fixedBytes.AsSpan((int)(starts[section] - fixedStart));
        sections.ForEach(section => Fill(section, BytesOf(section)));

        int tableOffset = writable.Length;
        Array.Resize(ref writable, tableOffset + (8 * table.Count));
        foreach (var (index, address) in table.Keys.Index())
        {
            BinaryPrimitives.WriteInt64LittleEndian(writable.AsSpan(tableOffset + (8 * index)), address);
        }

        var listed = Constructors
            .Entries(sections)
            .Select(entry => BinaryPrimitives.ReadUInt64LittleEndian(BytesOf(entry.Section)[entry.Offset..]));
        ulong[] constructors = [.. listed.Where(address => address is not (0 or ulong.MaxValue))];
        var segment = new Segment(fixedStart, fixedBytes, writableStart, writable, constructors);
        return new([.. earlier?.Segments ?? [], segment], starts, globals, refusals, [.. missing.Keys])
        {
            MissingUses = missingUses,
        };
    }

    private static long Aligned(long address, int alignment) => (address + alignment - 1) & -alignment;

    /// <summary>What an earlier image has bound stays so.</summary>
    private void Define(ObjectSymbol symbol)
    {
        if (earlier?.Globals.Find(symbol.Name, symbol.Platform) is null)
        {
            globals.Define(symbol);
        }
    }

    /// <summary>Sections that are named as in C lie together, between symbols for their start and their end.</summary>
    private void DefineBounds()
    {
        foreach (var same in sections.Where(section => section.HasBounds).GroupBy(section => section.Name))
        {
            var last = same.Last();
            globals.AddIfNew(new($"__start_{same.Key}", same.First(), 0) { IsGlobal = true });
            globals.AddIfNew(new($"__stop_{same.Key}", last, last.Bytes.Count) { IsGlobal = true });
        }
    }

    private long MissingAddress(string name)
    {
        missing.TryAdd(name, Image.MissingAddress(missing.Count));
        return missing[name];
    }

    private void RefuseIndirect(ObjectSymbol symbol) =>
        Refuse(
            AddressOf(symbol with { IsWeak = false }, symbol.Platform),
            new(
                ErrorId.UnknownSymbol,
                $"{Prose.Quote(symbol.Name)} is an indirect function, "
                    + "which only picks another for the machine. Call the one that you mean by its own name."
            )
        );

    /// <summary>A gap follows each piece of code, so that running off its end is seen.</summary>
    private long Place(IEnumerable<Section> ordered, long address)
    {
        foreach (var section in ordered)
        {
            address = Aligned(address, section.Alignment);
            starts.Add(section, address);
            address += section.Bytes.Count + (section.IsCode && section.Bytes.Count > 0 ? 4 : 0);
        }

        return Aligned(address, EndAlignment);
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
