namespace ArmVec.Elf;

/// <summary>Reads a section of the type CREL, in which each relocation says how it differs from the last.</summary>
internal sealed class CompactRelocations(byte[] bytes)
{
    public const uint SectionType = 0x4000_0014;

    private int position;

    public List<ElfPatch> Read()
    {
        long header = Varying(signed: false);
        bool hasAddends = (header & 4) != 0;
        int flagBits = hasAddends ? 3 : 2;
        int offsetShift = (int)header & 3;
        var patches = new List<ElfPatch>();
        var last = default(ElfPatch);
        for (long count = header >> 3; count > 0; count--)
        {
            long first = Varying(signed: false);
            long offset = last.Offset + ((first >>> flagBits) << offsetShift);
            int symbol = last.Symbol + (int)ChangeIf((first & 1) != 0);
            uint type = last.Type + (uint)ChangeIf((first & 2) != 0);
            long addend = last.Addend + ChangeIf(hasAddends && (first & 4) != 0);
            last = new(offset, type, symbol, addend);
            patches.Add(last);
        }

        return patches;
    }

    private long ChangeIf(bool isThere) => isThere ? Varying(signed: true) : 0;

    private long Varying(bool signed) => Leb128.Read(() => bytes[position++], signed);
}
