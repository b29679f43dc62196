using System.Buffers.Binary;
using ArmVec.Registers;

namespace ArmVec.Samples;

/// <summary>
/// Finds the samples of a PCM WAV file: RIFF, its big-endian RIFX, or RF64. Channels stay interleaved.
/// </summary>
internal sealed class WaveHeader(Stream file, bool bigEndian)
{
    private const int Pcm = 1;
    private const int FloatingPoint = 3;
    private const int Extensible = 0xfffe;
    private const int LongestFormat = 40;

    // What writers put for the length when they write to a pipe, and so cannot go back to it.
    private static readonly long[] UnknownLengths = [0xffffffff, 0x7fffffff, 0x7ffff000, 0x80000000];

    public static bool Starts(ReadOnlySpan<byte> head) =>
        (head.StartsWith("RIFF"u8) || head.StartsWith("RIFX"u8) || head.StartsWith("RF64"u8))
        && head.Length >= 12
        && head[8..].StartsWith("WAVE"u8);

    /// <exception cref="InvalidDataException">It is damaged, or compressed.</exception>
    /// <exception cref="EndOfStreamException">It ends within its header.</exception>
    public static SampleLayout Read(Stream file, ReadOnlySpan<byte> head) =>
        new WaveHeader(file, head.StartsWith("RIFX"u8)).Read();

    private SampleLayout Read()
    {
        SampleKind? format = null;
        long? longLength = null;
        for (long start = 12; ; )
        {
            file.Position = start;
            byte[] header = Next(8);
            long length = Number(header.AsSpan(4));
            switch (Encoding.ASCII.GetString(header, 0, 4))
            {
                case "fmt ":
                    format = Format(Next((int)Math.Min(length, LongestFormat)));
                    break;
                case "ds64":
                    longLength = BinaryPrimitives.ReadInt64LittleEndian(Next(16).AsSpan(8));
                    break;
                case "data":
                    return Samples(format, start + 8, longLength > 0 ? longLength.Value : length);
            }

            start += 8 + length + (length % 2);
        }
    }

    private SampleLayout Samples(SampleKind? format, long offset, long length)
    {
        if (format is not var (bytes, frame, isFloat))
        {
            throw new InvalidDataException("is damaged: its samples come before their format");
        }

        long rest = file.Length - offset;
        bool isUnknown = length == 0 || (length > rest && UnknownLengths.Any(mark => mark - length is >= 0 and < 256));
        length = isUnknown ? rest - (rest % frame) : length;
        if (length % bytes != 0)
        {
            throw new InvalidDataException("is cut short: it ends within a sample");
        }

        // Only samples of 8 bits are unsigned.
        return new(offset, length / bytes, bytes, Signed: bytes > 1, bigEndian)
        {
            Format = isFloat ? FloatFormat.OfSize(bytes) : null,
        };
    }

    private SampleKind Format(byte[] format)
    {
        if (format.Length < 16)
        {
            throw new InvalidDataException("is damaged: its format is too short");
        }

        long tag = Number(format.AsSpan(0, 2));
        tag = tag == Extensible && format.Length == LongestFormat ? Number(format.AsSpan(24, 2)) : tag;
        if (tag is not (Pcm or FloatingPoint))
        {
            throw new InvalidDataException($"holds compressed samples (format 0x{tag:x4}). Save it as PCM");
        }

        int channels = (int)Number(format.AsSpan(2, 2));
        int frame = (int)Number(format.AsSpan(12, 2));
        int bytes = frame / Math.Max(1, channels);
        bool hasSize = tag == Pcm ? bytes is >= 1 and <= 8 : bytes is 4 or 8;
        if (!hasSize || bytes * channels != frame || Number(format.AsSpan(14, 2)) > 8 * bytes)
        {
            throw new InvalidDataException("is damaged: its sizes of samples and frames disagree");
        }

        return new(bytes, frame, tag == FloatingPoint);
    }

    private long Number(ReadOnlySpan<byte> bytes) => (long)new BigInteger(bytes, isUnsigned: true, bigEndian);

    private byte[] Next(int count)
    {
        byte[] bytes = new byte[count];
        file.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>The bytes of a sample, and of one for every channel.</summary>
    private sealed record SampleKind(int Bytes, int Frame, bool IsFloat);
}
