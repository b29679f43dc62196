using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ArmVec.Registers;

/// <summary>Whole-register hex: <c>0x</c>, then every digit, most significant first.</summary>
internal static class RegisterHex
{
    private static readonly SearchValues<char> Digits = SearchValues.Create("0123456789abcdefABCDEF");

    public static bool HasPrefix(ReadOnlySpan<char> text) => text is ['0', 'x' or 'X', ..];

    public static ReadOnlySpan<char> WithoutPrefix(ReadOnlySpan<char> text) => HasPrefix(text) ? text[2..] : text;

    public static bool AreDigits(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExcept(Digits);

    public static int DigitCount(RegisterKind kind, int bytes) => kind == RegisterKind.Nzcv ? 1 : bytes * 2;

    public static string Format(RegisterKind kind, ReadOnlySpan<byte> bytes)
    {
        Span<char> text = stackalloc char[2 + (2 * bytes.Length)];
        int length = Write(kind, bytes, text);
        return new string(text[..length]);
    }

    /// <summary>Returns the number of characters written.</summary>
    public static int Write(RegisterKind kind, ReadOnlySpan<byte> bytes, Span<char> text)
    {
        text[0] = '0';
        text[1] = 'x';
        if (kind == RegisterKind.Nzcv)
        {
            text[2] = "0123456789abcdef"[bytes[0] & 15];
            return 3;
        }

        Span<byte> reversed = stackalloc byte[bytes.Length];
        bytes.CopyTo(reversed);
        reversed.Reverse();
        Convert.TryToHexStringLower(reversed, text[2..], out int written);
        return 2 + written;
    }

    /// <summary>
    /// Reads digits with or without leading zeros. Fails on anything else, and on a value too large for the bytes.
    /// </summary>
    public static bool TryRead(ReadOnlySpan<char> digits, Span<byte> bytes)
    {
        if (digits.Length != 2 * bytes.Length)
        {
            var significant = digits.TrimStart('0');
            if (digits.IsEmpty || significant.Length > 2 * bytes.Length || bytes.Length > VectorLengths.LargestBytes)
            {
                return false;
            }

            Span<char> padded = stackalloc char[2 * bytes.Length];
            padded.Fill('0');
            significant.CopyTo(padded[^significant.Length..]);
            return TryRead(padded, bytes);
        }

        if (bytes.Length % 16 == 0 && Vector128.IsHardwareAccelerated)
        {
            return TryReadVectors(MemoryMarshal.Cast<char, ushort>(digits), bytes);
        }

        bool valid = Convert.FromHexString(digits, bytes, out _, out _) == OperationStatus.Done;
        bytes.Reverse();
        return valid;
    }

    /// <summary>
    /// Checking a table is mostly this. Reading and reversing in one step is several times as fast as doing one after
    /// the other.
    /// </summary>
    private static bool TryReadVectors(ReadOnlySpan<ushort> digits, Span<byte> bytes)
    {
        var valid = Vector128<byte>.AllBitsSet;
        for (int done = 0; done < bytes.Length; done += 16)
        {
            var firstHalf = Pairs(digits[(2 * done)..], ref valid);
            var secondHalf = Pairs(digits[((2 * done) + 16)..], ref valid);
            var forward = Vector128.Narrow(firstHalf, secondHalf);

            // The indices stand in the call, so that the compiler sees a constant and emits one instruction.
            var reversed = Vector128.Shuffle(forward, Vector128.CreateSequence<byte>(15, byte.MaxValue));
            reversed.CopyTo(bytes[^(done + 16)..]);
        }

        return valid == Vector128<byte>.AllBitsSet;
    }

    /// <summary>Sixteen digits as eight bytes, each in the low half of a halfword.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Pairs(ReadOnlySpan<ushort> digits, ref Vector128<byte> valid)
    {
        var text = Vector128.NarrowWithSaturation(Vector128.Create(digits), Vector128.Create(digits[8..]));
        var digit = text - Vector128.Create((byte)'0');
        var letter = (text | Vector128.Create((byte)0x20)) - Vector128.Create((byte)'a');
        var isDigit = Vector128.LessThan(digit, Vector128.Create((byte)10));
        valid &= isDigit | Vector128.LessThan(letter, Vector128.Create((byte)6));
        var nibbles = Vector128.ConditionalSelect(isDigit, digit, letter + Vector128.Create((byte)10)).AsUInt16();
        return (nibbles << 4) | (nibbles >> 8);
    }
}
