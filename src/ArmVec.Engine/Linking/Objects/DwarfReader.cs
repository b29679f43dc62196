using ArmVec.Elf;

namespace ArmVec.Linking;

/// <summary>An offset in a section; or, in section -1, a plain number.</summary>
internal readonly record struct DwarfPlace(int Section, long Offset)
{
    public static DwarfPlace None => new(-1, 0);

    public DwarfPlace Plus(long bytes) => new(Section, Offset + bytes);
}

/// <summary>Reads the numbers and strings of a DWARF section.</summary>
internal sealed class DwarfReader(ElfObject file, ElfPart? part)
{
    private readonly byte[] bytes = part?.Bytes ?? [];

    private Func<byte>? nextByte;

    public int Position { get; set; }

    /// <summary>The size of an offset in the unit that is being read.</summary>
    public int OffsetBytes { get; private set; } = 4;

    public bool AtEnd => Position >= bytes.Length;

    public static DwarfReader Of(ElfObject file, string name) =>
        new(file, Array.Find(file.Sections, section => section.Name == name));

    public static DwarfReader At(ElfObject file, DwarfPlace place) =>
        new(file, file.Sections.ElementAtOrDefault(place.Section)) { Position = (int)place.Offset };

    public byte Byte()
    {
        if ((uint)Position >= (uint)bytes.Length)
        {
            throw new InvalidDataException("the debug information ends early");
        }

        return bytes[Position++];
    }

    public long Fixed(int length)
    {
        long value = 0;
        for (int i = 0; i < length; i++)
        {
            value |= (long)Byte() << (8 * i);
        }

        return value;
    }

    public long Varying(bool signed = false) => Leb128.Read(nextByte ??= Byte, signed);

    /// <summary>Reads the length that opens a unit, and returns where the unit ends.</summary>
    public long StartUnit()
    {
        const uint WideMark = uint.MaxValue;
        long length = Fixed(4);
        OffsetBytes = length == WideMark ? 8 : 4;
        length = length == WideMark ? Fixed(8) : length;
        return length + Position;
    }

    /// <summary>An address or an offset, which in an object file lies in a relocation.</summary>
    public DwarfPlace Relocated(int length)
    {
        var patch = default(ElfPatch);
        bool isRelocated = part is not null && part.RelocationsByOffset.TryGetValue(Position, out patch);
        long stored = Fixed(length);
        var symbol = isRelocated ? file.Symbols.ElementAtOrDefault(patch.Symbol) : null;
        return symbol is null ? new(-1, stored) : new(symbol.Section, symbol.Value + patch.Addend);
    }

    /// <summary>An attribute's value, by the number of its form. Text and blocks are passed over.</summary>
    public DwarfPlace Value(long form) =>
        form switch
        {
            0x19 => DwarfPlace.None,
            0x0b or 0x0c or 0x11 or 0x25 or 0x29 => Relocated(1),
            0x05 or 0x12 or 0x26 or 0x2a => Relocated(2),
            0x06 or 0x13 or 0x28 or 0x2c => Relocated(4),
            0x0e or 0x10 or 0x17 or 0x1f => Relocated(OffsetBytes),
            0x01 or 0x07 or 0x14 or 0x20 => Relocated(8),
            0x0d or 0x0f or 0x15 or 0x1a or 0x1b or 0x22 or 0x23 => new(-1, Varying(signed: form == 0x0d)),
            0x08 => new(-1, Text().Length),
            0x0a => Skip(Fixed(1)),
            0x03 => Skip(Fixed(2)),
            0x04 => Skip(Fixed(4)),
            0x09 or 0x18 => Skip(Varying()),
            0x1e => Skip(16),
            _ => throw new InvalidDataException("the debug information has a form that is not known"),
        };

    public string Text()
    {
        int start = Position;
        while (Byte() != 0) { }

        return Encoding.UTF8.GetString(bytes, start, Position - start - 1);
    }

    private DwarfPlace Skip(long length)
    {
        Position += (int)Math.Clamp(length, 0, bytes.Length);
        return DwarfPlace.None;
    }
}
