using System.Buffers.Binary;
using ArmVec.Assembly;

namespace ArmVec.Linking;

/// <summary>The modules that were linked at one time.</summary>
/// <param name="Start">The address of their code and constants.</param>
/// <param name="FixedBytes">Those.</param>
/// <param name="WritableStart">The address of their data.</param>
/// <param name="Writable">What that holds before any code has run.</param>
/// <param name="Constructors">The functions that must run before any other, in order.</param>
internal sealed record Segment(long Start, byte[] FixedBytes, long WritableStart, byte[] Writable, ulong[] Constructors)
{
    public long End => WritableStart + Writable.Length;

    public bool IsSameAs(Segment other) =>
        FixedBytes.AsSpan().SequenceEqual(other.FixedBytes) && Writable.AsSpan().SequenceEqual(other.Writable);
}

/// <summary>Linked code and data, at their addresses. It does not change.</summary>
internal sealed class Image(
    Segment[] segments,
    Dictionary<Section, long> starts,
    GlobalSymbols globals,
    Dictionary<long, ArmVecException> refusals,
    string[] missing
)
{
    public const long Start = 0x1000_0000;

    // A missing symbol gets an address below the image, near enough for any branch and far enough for an index.
    private const int MissingSpacing = 1024;

    private readonly (Section[] Sections, long[] Starts) code = CodeOf(starts);
    private readonly string[] shownMissing = Array.ConvertAll(missing, NumberedLabels.Shown);

    /// <summary>There are several where later calls have needed more of a library.</summary>
    public Segment[] Segments => segments;

    public Dictionary<Section, long> Starts => starts;

    public GlobalSymbols Globals => globals;

    public Dictionary<long, ArmVecException> Refusals => refusals;

    /// <summary>The symbols that are used, but that no file defines.</summary>
    public string[] MissingNames => missing;

    /// <summary>Some of its bytes depend on where it was put.</summary>
    public bool UsesLabels => starts.Keys.Any(section => section.Fixups.Count > 0);

    /// <summary>The offsets from its start of each section of code or constants that has bytes.</summary>
    public (long First, long Last)[] FixedSections =>
        field ??= [
            .. starts
                .Where(entry => entry.Key is { IsWritable: false, Bytes.Count: > 0 })
                .Select(entry => (entry.Value - Start, entry.Value - Start + entry.Key.Bytes.Count - 1)),
        ];

    /// <summary>By address, the places that hold such a symbol's address, or a part of it.</summary>
    public Dictionary<long, string> MissingUses { get; init; } = [];

    public static long MissingAddress(int index) => Start - ((index + 2L) * MissingSpacing);

    public long StartOf(Section section) => starts[section];

    public bool Has(ObjectSymbol symbol) => starts.ContainsKey(symbol.Section!);

    public ulong AddressOf(ObjectSymbol symbol) => (ulong)(starts[symbol.Section!] + symbol.Value);

    /// <summary>It lies between sections of code or constants, where another linker may put anything.</summary>
    public bool IsPadding(ulong address)
    {
        long offset = (long)address - Start;
        bool isFixed = Array.Exists(segments, segment =>
            address - (ulong)segment.Start < (ulong)segment.FixedBytes.Length
        );
        return isFixed && !Array.Exists(FixedSections, section => section.First <= offset && offset <= section.Last);
    }

    /// <summary>It lies in data that code may change. What linkers fill in and then protect is not that.</summary>
    public bool IsVariable(ulong address) =>
        Array.Exists(segments, segment => address - (ulong)segment.WritableStart < (ulong)segment.Writable.Length)
        && starts.Any(entry =>
            entry.Key.IsWritable
            && !entry.Key.Name.StartsWith(".data.rel.ro", StringComparison.Ordinal)
            && address - (ulong)entry.Value < (ulong)entry.Key.Bytes.Count
        );

    /// <summary>The missing symbol that an address lies in, if any.</summary>
    public string? MissingAt(ulong address)
    {
        ulong index = ((ulong)Start - MissingSpacing - 1 - address) / MissingSpacing;
        return index < (ulong)missing.Length ? shownMissing[index] : null;
    }

    /// <summary>Null where there is no code.</summary>
    public uint? WordAt(ulong address)
    {
        if (address % 4 != 0 || CodeAt(address) is null)
        {
            return null;
        }

        var segment = segments.Last(candidate => (ulong)candidate.Start <= address);
        return BinaryPrimitives.ReadUInt32LittleEndian(segment.FixedBytes.AsSpan((int)((long)address - segment.Start)));
    }

    public ArmVecException? RefusalAt(ulong address) => refusals.GetValueOrDefault((long)address);

    /// <summary>The words of a section that are covered instructions, from an offset on.</summary>
    public IEnumerable<Instruction> InstructionsOf(Section section, long from = 0)
    {
        for (long offset = from; offset < section.Bytes.Count; offset += 4)
        {
            if (Instruction.TryDecode(WordAt((ulong)(starts[section] + offset)) ?? 0, out var instruction))
            {
                yield return instruction;
            }
        }
    }

    /// <summary>A file and a line where they are known; else a symbol and an offset.</summary>
    public string LocationOf(ulong address)
    {
        if (CodeAt(address) is not { } section)
        {
            return $"0x{address:x}";
        }

        int offset = (int)((long)address - starts[section]);
        if (section.LineAt(offset) is { Line: > 0 } mark)
        {
            return mark.Place.Location;
        }

        var symbol = SymbolBefore(section, offset);
        return $"{symbol?.Name ?? section.Name}+0x{offset - (symbol?.Value ?? 0):x}";
    }

    /// <summary>Its location, and where that is a line, the symbol before it.</summary>
    public string PlaceOf(ulong address)
    {
        var section = CodeAt(address)!;
        int offset = (int)((long)address - starts[section]);
        var labels = SymbolsOf(section.Module).Where(symbol => symbol.Section == section && !symbol.IsPrivate);
        var function = labels.Where(symbol => symbol.Value <= offset).MaxBy(symbol => (symbol.Value, symbol.IsGlobal));
        bool hasLine = section.LineAt(offset).Line > 0;
        return hasLine && function is not null
            ? $"{LocationOf(address)}, in {function.PlainName}"
            : LocationOf(address);
    }

    /// <summary>The name of the symbol that lies at an address of code, or that is missing there; else null.</summary>
    public string? NameAt(ulong address)
    {
        if (CodeAt(address) is not { } section)
        {
            return MissingAt(address);
        }

        int offset = (int)((long)address - starts[section]);
        var symbol = SymbolBefore(section, offset);
        return symbol?.Value == offset ? NumberedLabels.Shown(symbol.Name) : null;
    }

    /// <summary>The labels of the code, by address.</summary>
    public ILookup<long, string> Labels()
    {
        var symbols = code.Sections.Select(section => section.Module).Distinct().SelectMany(SymbolsOf);
        return symbols
            .Where(symbol => symbol.Section is { IsCode: true })
            .ToLookup(symbol => (long)AddressOf(symbol), symbol => NumberedLabels.Shown(symbol.Name));
    }

    private static (Section[], long[]) CodeOf(Dictionary<Section, long> starts)
    {
        Section[] sections =
        [
            .. starts
                .Keys.Where(section => section is { IsCode: true, Bytes.Count: > 0 })
                .OrderBy(section => starts[section]),
        ];
        return (sections, Array.ConvertAll(sections, section => starts[section]));
    }

    private static IEnumerable<ObjectSymbol> SymbolsOf(ObjectModule module) =>
        module.Symbols.Values.Concat(module.Hidden);

    private static ObjectSymbol? SymbolBefore(Section section, int offset) =>
        SymbolsOf(section.Module)
            .Where(symbol => symbol.Section == section && symbol.Value <= offset)
            .MaxBy(symbol => (symbol.Value, symbol.IsGlobal));

    private Section? CodeAt(ulong address)
    {
        int found = Array.BinarySearch(code.Starts, (long)address);
        int index = found >= 0 ? found : ~found - 1;
        bool isWithin = index >= 0 && (long)address - code.Starts[index] < (code.Sections[index].Bytes.Count & ~3);
        return isWithin ? code.Sections[index] : null;
    }
}
