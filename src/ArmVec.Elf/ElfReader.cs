using System.Buffers.Binary;
using System.IO.Compression;
using LibObjectFile.Elf;

namespace ArmVec.Elf;

/// <summary>Reads 64-bit little-endian ELF objects with LibObjectFile.</summary>
internal static class ElfReader
{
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
                sections[TargetOf(table)].Relocations.AddRange(patches);
            }

            foreach (var table in file.Sections.Where(section => (uint)section.Type == CompactRelocations.SectionType))
            {
                var patches = new CompactRelocations(sections[table.SectionIndex].Bytes).Read();
                sections[TargetOf(table)].Relocations.AddRange(patches.Where(patch => patch.Type != 0));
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

    /// <summary>Debug information as -gz stores it. It is left out if it is not in zlib's format, or is huge.</summary>
    private static byte[] Inflated(byte[] stored)
    {
        const int HeaderBytes = 24;
        const int Zlib = 1;
        const int MostBytes = 256 << 20;
        ulong size = BinaryPrimitives.ReadUInt64LittleEndian(stored.AsSpan(8));
        if (BinaryPrimitives.ReadUInt32LittleEndian(stored) != Zlib || size > MostBytes)
        {
            return [];
        }

        using var stream = new ZLibStream(new MemoryStream(stored[HeaderBytes..]), CompressionMode.Decompress);
        byte[] bytes = new byte[size];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static ElfPart PartOf(ElfSection section)
    {
        var flags = section.Flags;
        byte[] stored = ContentsOf((section as ElfStreamSection)?.Stream);
        byte[] bytes = flags.HasFlag(ElfSectionFlags.Compressed) ? Inflated(stored) : stored;
        return new(section.Name.Value, bytes, (long)section.Size, (long)section.VirtualAddressAlignment)
        {
            IsLoaded = flags.HasFlag(ElfSectionFlags.Alloc) && !flags.HasFlag(ElfSectionFlags.Tls),
            IsCode = flags.HasFlag(ElfSectionFlags.Executable),
            IsWritable = flags.HasFlag(ElfSectionFlags.Write),
        };
    }

    /// <summary>Within a group, clang leaves out the flag by which the library would know the link for one.</summary>
    private static int TargetOf(ElfSection relocations) =>
        relocations.Info.Section?.SectionIndex ?? (int)relocations.Info.SpecialIndex;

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
