using System.Buffers.Binary;

namespace ArmVec.Registers;

/// <summary>Lanes within a register's little-endian bytes, and the numbers that they stand for.</summary>
internal static class LaneBits
{
    public static ulong Read(ReadOnlySpan<byte> bytes, int laneBytes, int lane) =>
        laneBytes switch
        {
            1 => bytes[lane],
            2 => BinaryPrimitives.ReadUInt16LittleEndian(bytes[(lane * 2)..]),
            4 => BinaryPrimitives.ReadUInt32LittleEndian(bytes[(lane * 4)..]),
            _ => BinaryPrimitives.ReadUInt64LittleEndian(bytes[(lane * 8)..]),
        };

    public static void Write(Span<byte> bytes, int laneBytes, int lane, ulong value)
    {
        for (int i = 0; i < laneBytes; i++)
        {
            bytes[(lane * laneBytes) + i] = (byte)(value >> (8 * i));
        }
    }

    /// <summary>A predicate has one bit per vector byte, and only a lane's lowest bit counts.</summary>
    public static ulong Read(ReadOnlySpan<byte> bytes, RegisterName view, int lane)
    {
        if (view.Kind != RegisterKind.P)
        {
            return Read(bytes, view.LaneBytes, lane);
        }

        return Bit(bytes, lane * view.LaneBytes) ? 1u : 0u;
    }

    public static void Write(Span<byte> bytes, RegisterName view, int lane, ulong value)
    {
        if (view.Kind == RegisterKind.P)
        {
            SetBit(bytes, lane * view.LaneBytes, (value & 1) != 0);
        }
        else
        {
            Write(bytes, view.LaneBytes, lane, value & Mask(view.LaneBits));
        }
    }

    public static bool Bit(ReadOnlySpan<byte> bytes, int bit) => ((bytes[bit >> 3] >> (bit & 7)) & 1) != 0;

    public static void SetBit(Span<byte> bytes, int bit, bool value)
    {
        int mask = 1 << (bit & 7);
        int others = bytes[bit >> 3] & ~mask;
        bytes[bit >> 3] = (byte)(value ? others | mask : others);
    }

    public static ulong Mask(int bits) => bits >= 64 ? ulong.MaxValue : (1UL << bits) - 1;

    public static long SignExtend(ulong value, int bits) => (long)(value << (64 - bits)) >> (64 - bits);

    public static Int128 Number(ulong value, int bits, bool signed) =>
        signed ? SignExtend(value, bits) : (Int128)(value & Mask(bits));

    public static Int128 Minimum(int bits, bool signed) => signed ? -(Int128.One << (bits - 1)) : 0;

    public static Int128 Maximum(int bits, bool signed) => (Int128.One << (signed ? bits - 1 : bits)) - 1;

    /// <summary>The low 64 bits in two's complement.</summary>
    public static ulong Low(BigInteger value) => ulong.CreateTruncating(value);

    /// <summary>The number as a long, or as a ulong where only that holds it.</summary>
    public static object Box(Int128 value) => value > long.MaxValue ? (ulong)value : (object)(long)value;

    /// <summary>The same, or the number itself where it needs more than 64 bits.</summary>
    public static object BoxWide(BigInteger value) =>
        value >= long.MinValue && value <= ulong.MaxValue ? Box((Int128)value) : value;

    public static string Hex(ulong value, int bits)
    {
        int digits = (bits + 3) / 4;
        return "0x" + (value & Mask(bits)).ToString($"x{digits}", CultureInfo.InvariantCulture);
    }
}
