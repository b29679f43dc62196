using ArmVec.Elf;

namespace ArmVec.Linking;

/// <summary>Turns the tables of an ELF object into a module.</summary>
internal sealed class ElfModule
{
    private readonly Section?[] sections;
    private readonly ObjectSymbol[] symbols;
    private long reserved;

    /// <exception cref="InvalidDataException">The tables do not agree with each other.</exception>
    public ElfModule(string name, ElfObject file, string? library)
    {
        Module = new(name) { Library = library };
        sections = Array.ConvertAll(file.Sections, Load);
        symbols = Array.ConvertAll(file.Symbols, Declare);
        if (Module.Symbols.ContainsKey("__gnu_lto_slim"))
        {
            throw ArmVecException.InvalidValue(
                "It holds no machine code, only what -flto makes. Build it without that option."
            );
        }

        foreach (var (index, section) in sections.Index())
        {
            section?.Fixups.AddRange(
                file.Sections[index].Relocations.Select(relocation => FixupOf(relocation, section))
            );
        }

        Module.LacksItsLines = !new LineTable(file, sections).Read();
    }

    public ObjectModule Module { get; }

    private Section? Load(ElfPart part)
    {
        if (!part.IsLoaded || part.Name == ".eh_frame")
        {
            return null;
        }

        var section = new Section(Module, part.Name, part.IsCode, part.IsWritable && !part.IsCode);
        section.Bytes.AddRange(part.Bytes);
        return Reserve(section, part.Alignment, part.Size - part.Bytes.Length);
    }

    private Section Reserve(Section section, long alignment, long zeros)
    {
        if (zeros > Limits.ImageBytes - reserved)
        {
            throw Section.TooLarge();
        }

        section.NeedAlignment(alignment);
        section.Add(0, 1, zeros);
        Module.Sections.Add(section);
        reserved += section.Bytes.Count;
        return section;
    }

    private ObjectSymbol Declare(ElfName entry)
    {
        var section = sections.ElementAtOrDefault(entry.Section);
        var symbol = new ObjectSymbol(entry.Name, section, entry.Value)
        {
            IsGlobal = entry.IsGlobal,
            IsWeak = entry.IsWeak,
            IsIndirect = entry.IsIndirect,
            IsDefined = section is not null || entry.Section == ElfName.Absolute,
        };
        if (entry.Section == ElfName.Common)
        {
            var common = Reserve(new(Module, entry.Name, isCode: false, isWritable: true), entry.Value, entry.Size);
            symbol = symbol with { Section = common, Value = 0, IsDefined = true, IsWeak = true, IsCommon = true };
        }

        // Names such as $x only mark where code and data begin.
        if (symbol is { IsDefined: false, IsWeak: false })
        {
            Module.Needs.Add(entry.Name);
        }
        else if (symbol.IsDefined && entry.Name is not ([] or ['$', ..]))
        {
            Module.Add(symbol);
        }

        return symbol;
    }

    private Fixup FixupOf(ElfPatch relocation, Section section)
    {
        int length = Relocations.LengthOf(relocation.Type);
        if (
            relocation.Offset < 0
            || relocation.Offset > section.Bytes.Count - length
            || (uint)relocation.Symbol >= symbols.Length
        )
        {
            throw new InvalidDataException(
                $"a relocation of {Prose.Quote(section.Name)} lies outside it, or has no symbol"
            );
        }

        var symbol = symbols[relocation.Symbol];
        return new((int)relocation.Offset, length, (place, site) =>
            Relocations.Apply(relocation.Type, symbol, relocation.Addend, place, site)
        );
    }
}
