using System.Buffers.Binary;
using ArmVec.Assembly;

namespace ArmVec.Linking;

/// <summary>Linked code and data, at their addresses. It does not change; each call copies the writable part.</summary>
internal sealed class Image(
    byte[] fixedBytes,
    long writableStart,
    byte[] writable,
    OrderedDictionary<Section, long> starts,
    Dictionary<long, ArmVecException> refusals,
    string[] missing
)
{
    public const long Start = 0x1000_0000;

    // A missing symbol gets an address below the image, near enough for any branch and far enough for an index.
    private const int MissingSpacing = 1024;

    public byte[] FixedBytes => fixedBytes;

    public long WritableStart => writableStart;

    public byte[] Writable => writable;

    /// <summary>The number of words from the start to the end of the last piece of code.</summary>
    public int CodeWords { get; } =
        (int)(
            starts
                .Where(entry => entry.Key.IsCode)
                .Select(entry => entry.Value + entry.Key.Bytes.Count)
                .Append(Start)
                .Max() - Start
        ) / 4;

    /// <summary>The symbols that are used, but that no file defines.</summary>
    public IEnumerable<string> Missing => missing.Select(NumberedLabels.Shown);

    /// <summary>Some of its bytes depend on where it was put.</summary>
    public bool UsesLabels => starts.Keys.Any(section => section.Fixups.Count > 0);

    public static long MissingAddress(int index) => Start - ((index + 2L) * MissingSpacing);

    public long StartOf(Section section) => starts[section];

    /// <summary>The missing symbol that an address lies in, if any.</summary>
    public string? MissingAt(ulong address)
    {
        ulong index = ((ulong)Start - MissingSpacing - 1 - address) / MissingSpacing;
        return index < (ulong)missing.Length ? NumberedLabels.Shown(missing[index]) : null;
    }

    /// <summary>Null where there is no code.</summary>
    public uint? WordAt(ulong address) =>
        address % 4 == 0 && CodeAt(address) is not null
            ? BinaryPrimitives.ReadUInt32LittleEndian(fixedBytes.AsSpan((int)(address - Start)))
            : null;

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
            return (mark.Nested ?? new(mark.Line, new(mark.File))).Location;
        }

        var symbol = SymbolsOf(section)
            .Where(symbol => symbol.Value <= offset)
            .MaxBy(symbol => (symbol.Value, symbol.IsGlobal));
        return $"{symbol?.Name ?? section.Name}+0x{offset - (symbol?.Value ?? 0):x}";
    }

    /// <summary>The labels of the code, by address.</summary>
    public ILookup<long, string> Labels() =>
        starts
            .Keys.Where(section => section.IsCode)
            .SelectMany(SymbolsOf)
            .ToLookup(symbol => starts[symbol.Section!] + symbol.Value, symbol => NumberedLabels.Shown(symbol.Name));

    private static IEnumerable<ObjectSymbol> SymbolsOf(Section section) =>
        section.Module.Symbols.Values.Where(symbol => symbol.Section == section);

    private Section? CodeAt(ulong address)
    {
        foreach (var (section, start) in starts)
        {
            if (section.IsCode && address - (ulong)start < (ulong)(section.Bytes.Count & ~3))
            {
                return section;
            }
        }

        return null;
    }
}
