using System.Buffers.Binary;
using LibObjectFile.Ar;
using LibObjectFile.Elf;

namespace ArmVec.Elf;

/// <summary>Reads 64-bit little-endian ELF objects and ar libraries with LibObjectFile.</summary>
internal static class ElfReader
{
    /// <exception cref="InvalidDataException">The library is damaged.</exception>
    public static List<(string Name, byte[] Bytes)> Members(byte[] bytes) =>
        Guarded(() =>
        {
            var options = new ArArchiveFileReaderOptions(ArArchiveKind.GNU)
            {
                ProcessObjectFiles = false,
                IsReadOnly = true,
            };
            var members = ArArchiveFile.Read(new MemoryStream(bytes), options).Files.OfType<ArBinaryFile>();
            return members.Select(member => (member.Name ?? "", ContentsOf(member.Stream))).ToList();
        });

    /// <exception cref="InvalidDataException">The object is damaged.</exception>
    public static ElfObject Read(byte[] bytes) =>
        Guarded(() =>
        {
            EnsureSectionsFit(bytes);
            var file = ElfFile.Read(new MemoryStream(bytes), new() { UseSubStream = true });
            var sections = file.Sections.Select(PartOf).ToArray();
            foreach (var table in file.Sections.OfType<ElfRelocationTable>())
            {
                var patches = table.Entries.Where(entry => entry.Type.Value != 0).Select(PatchOf);
                sections[table.Info.Section!.SectionIndex].Relocations.AddRange(patches);
            }

            var symbols = file.Sections.OfType<ElfSymbolTable>().FirstOrDefault()?.Entries ?? [];
            return new ElfObject(sections, [.. symbols.Select(NameOf)]);
        });

    /// <summary>The library lets whatever a damaged file causes escape, from a bad index to a null.</summary>
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not InvalidDataException)
        {
            throw new InvalidDataException("its tables do not agree with each other", error);
        }
    }

    /// <summary>The library would believe a size of many gigabytes, and allocate it.</summary>
    private static void EnsureSectionsFit(ReadOnlySpan<byte> bytes)
    {
        const int HeaderBytes = 64;
        const int NoBits = 8;
        ulong length = (ulong)bytes.Length;
        bool hasHeader = bytes.Length >= HeaderBytes && bytes.StartsWith("\u007fELF"u8);
        ulong table = hasHeader ? BinaryPrimitives.ReadUInt64LittleEndian(bytes[40..]) : ulong.MaxValue;
        int count = hasHeader ? BinaryPrimitives.ReadUInt16LittleEndian(bytes[60..]) : 0;
        if (count == 0 || table > length || (ulong)count * HeaderBytes > length - table)
        {
            throw new InvalidDataException("it has no whole table of sections");
        }

        for (int i = 0; i < count; i++)
        {
            var header = bytes[((int)table + (i * HeaderBytes))..];
            ulong offset = BinaryPrimitives.ReadUInt64LittleEndian(header[24..]);
            ulong size = BinaryPrimitives.ReadUInt64LittleEndian(header[32..]);
            if (
                BinaryPrimitives.ReadUInt32LittleEndian(header[4..]) != NoBits
                && (offset > length || size > length - offset)
            )
            {
                throw new InvalidDataException($"section {i} lies past the end of the file");
            }
        }
    }

    private static byte[] ContentsOf(Stream? stream)
    {
        using var copy = new MemoryStream();
        stream?.Position = 0;
        stream?.CopyTo(copy);
        return copy.ToArray();
    }

    private static ElfPart PartOf(ElfSection section)
    {
        var flags = section.Flags;
        byte[] bytes = flags.HasFlag(ElfSectionFlags.Compressed)
            ? []
            : ContentsOf((section as ElfStreamSection)?.Stream);
        return new(section.Name.Value, bytes, (long)section.Size, (long)section.VirtualAddressAlignment)
        {
            IsLoaded = flags.HasFlag(ElfSectionFlags.Alloc) && !flags.HasFlag(ElfSectionFlags.Tls),
            IsCode = flags.HasFlag(ElfSectionFlags.Executable),
            IsWritable = flags.HasFlag(ElfSectionFlags.Write),
        };
    }

    private static ElfPatch PatchOf(ElfRelocation entry) =>
        new((long)entry.Offset, entry.Type.Value, checked((int)entry.SymbolIndex), entry.Addend);

    private static ElfName NameOf(ElfSymbol symbol)
    {
        const int AbsoluteIndex = 0xfff1;
        const int CommonIndex = 0xfff2;
        int special = symbol.SectionLink.SpecialIndex switch
        {
            AbsoluteIndex when symbol.Type != ElfSymbolType.File => ElfName.Absolute,
            CommonIndex => ElfName.Common,
            _ => ElfName.Undefined,
        };
        int section = symbol.SectionLink.Section?.SectionIndex ?? special;
        bool isGlobal = symbol.Bind != ElfSymbolBind.Local;
        bool isWeak = isGlobal && symbol.Bind != ElfSymbolBind.Global;
        return new(symbol.Name.Value ?? "", section, (long)symbol.Value, (long)symbol.Size, isGlobal, isWeak)
        {
            IsIndirect = symbol.Type == ElfSymbolType.GnuIndirectFunction,
        };
    }
}
