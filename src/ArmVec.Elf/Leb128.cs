namespace ArmVec.Elf;

/// <summary>Numbers with seven bits in each byte, whose top bit says that more follow.</summary>
internal static class Leb128
{
    public static long Read(Func<byte> nextByte, bool signed)
    {
        long value = 0;
        int shift = 0;
        byte next;
        do
        {
            next = nextByte();
            value |= (long)(next & 0x7f) << shift;
            shift += 7;
        } while (next >= 0x80);

        bool isNegative = signed && shift < 64 && next >= 0x40;
        return isNegative ? value | (-1L << shift) : value;
    }
}
