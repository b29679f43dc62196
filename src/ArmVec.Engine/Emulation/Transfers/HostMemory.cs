using System.Runtime.CompilerServices;

namespace ArmVec.Emulation;

/// <summary>Values of one to eight bytes at any alignment.</summary>
internal static unsafe class HostMemory
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Read(byte* place, int bytes) =>
        bytes switch
        {
            1 => *place,
            2 => Unsafe.ReadUnaligned<ushort>(place),
            4 => Unsafe.ReadUnaligned<uint>(place),
            _ => Unsafe.ReadUnaligned<ulong>(place),
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write(byte* place, int bytes, ulong value)
    {
        switch (bytes)
        {
            case 1:
                *place = (byte)value;
                break;
            case 2:
                Unsafe.WriteUnaligned(place, (ushort)value);
                break;
            case 4:
                Unsafe.WriteUnaligned(place, (uint)value);
                break;
            default:
                Unsafe.WriteUnaligned(place, value);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(byte* from, byte* to, int bytes)
    {
        if (bytes == 16)
        {
            Unsafe.CopyBlockUnaligned(to, from, 16);
        }
        else if (bytes == 8)
        {
            Unsafe.CopyBlockUnaligned(to, from, 8);
        }
        else
        {
            Unsafe.CopyBlockUnaligned(to, from, (uint)bytes);
        }
    }

    /// <summary>Zeroes a register from one byte up to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Clear(byte* register, int from, int to)
    {
        if (to - from == 8)
        {
            Unsafe.WriteUnaligned(register + from, 0UL);
        }
        else if (to > from)
        {
            Unsafe.InitBlockUnaligned(register + from, 0, (uint)(to - from));
        }
    }
}
