using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ArmVec.Emulation;

/// <summary>Values of one to eight bytes at any alignment.</summary>
internal static unsafe class HostMemory
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Read(byte* place, int bytes)
    {
        if (bytes == 8)
        {
            return Unsafe.ReadUnaligned<ulong>(place);
        }

        if (bytes == 4)
        {
            return Unsafe.ReadUnaligned<uint>(place);
        }

        return bytes == 2 ? Unsafe.ReadUnaligned<ushort>(place) : *place;
    }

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

    /// <summary>The size is a power of two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(byte* from, byte* to, int bytes)
    {
        if (bytes == 16)
        {
            Vector128.Load(from).Store(to);
        }
        else if (bytes < 16)
        {
            Write(to, bytes, Read(from, bytes));
        }
        else if (bytes >= 64 && Vector512.IsHardwareAccelerated)
        {
            for (int start = 0; start < bytes; start += 64)
            {
                Vector512.Load(from + start).Store(to + start);
            }
        }
        else
        {
            for (int start = 0; start < bytes; start += 32)
            {
                Vector256.Load(from + start).Store(to + start);
            }
        }
    }

    /// <summary>Zeroes a register from one byte up to another.</summary>
    public static void Clear(byte* register, int from, int to) => new Span<byte>(register + from, to - from).Clear();

    /// <summary>
    /// Gives a vector register a value, and zeros above it. Kernels load whole host vectors, which waits long for a
    /// narrower store, so the stores are that wide too. Every register has room for them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Fill(byte* register, byte* value, int bytes, ulong* hasWideValues)
    {
        if (bytes > 16)
        {
            Copy(value, register, bytes);
            return;
        }

        var low = bytes == 16 ? Vector128.Load(value) : Vector128.CreateScalar(Read(value, bytes)).AsByte();
        if (Vector512.IsHardwareAccelerated)
        {
            low.ToVector256().ToVector512().Store(register);
        }
        else
        {
            low.ToVector256().Store(register);
            Vector256<byte>.Zero.Store(register + 32);
        }

        if (*hasWideValues != 0)
        {
            Vector512<byte>.Zero.Store(register + 64);
            Vector512<byte>.Zero.Store(register + 128);
            Vector512<byte>.Zero.Store(register + 192);
        }
    }
}
