using System.Buffers;
using System.IO.MemoryMappedFiles;
using System.Runtime.CompilerServices;
using ArmVec.Registers;
using Microsoft.Win32.SafeHandles;

namespace ArmVec.Samples;

/// <summary>Reads any stretch of a file's samples as lanes of some size. Several threads may use it at once.</summary>
internal sealed class SampleReader : IDisposable
{
    private readonly SampleLayout layout;
    private readonly int laneBytes;
    private readonly MemoryMappedFile? mapping;
    private readonly MemoryMappedViewAccessor? view;

    public SampleReader(string path, SampleLayout layout, int laneBytes)
    {
        this.layout = layout;
        this.laneBytes = laneBytes;
        Handle = File.OpenHandle(path, share: FileShare.Read | FileShare.Delete, options: FileOptions.SequentialScan);
        if (layout.ColumnMajorShape is not null && RandomAccess.GetLength(Handle) > 0)
        {
            mapping = MemoryMappedFile.CreateFromFile(
                Handle,
                null,
                0,
                MemoryMappedFileAccess.Read,
                HandleInheritability.None,
                leaveOpen: true
            );
            view = mapping.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
        }
    }

    public SafeFileHandle Handle { get; }

    /// <summary>If given, the lanes are floating-point numbers, and each takes the one nearest to its sample.</summary>
    public FloatFormat? Format { get; init; }

    public long Count => layout.Count;

    private bool ChangesFormat => Format != layout.Format && !layout.IsRaw;

    /// <summary>A sample that is wider than a lane gives its low bytes.</summary>
    /// <param name="offset">In bytes of lanes.</param>
    /// <param name="target">Gets whole lanes.</param>
    public void Read(long offset, Span<byte> target)
    {
        long first = offset / laneBytes;
        if (!ChangesFormat && layout.Bytes == laneBytes && (!layout.BigEndian || laneBytes == 1))
        {
            ReadSamples(first, target);
            return;
        }

        int length = target.Length / laneBytes * layout.Bytes;
        byte[] samples = ArrayPool<byte>.Shared.Rent(length);
        ReadSamples(first, samples.AsSpan(0, length));
        Convert(samples.AsSpan(0, length), target);
        ArrayPool<byte>.Shared.Return(samples);
    }

    public void Dispose()
    {
        view?.Dispose();
        mapping?.Dispose();
        Handle.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Convert(ReadOnlySpan<byte> samples, Span<byte> lanes)
    {
        var (_, _, bytes, signed, bigEndian) = layout;
        for (int lane = 0; lane * bytes < samples.Length; lane++)
        {
            ulong bits = 0;
            for (int i = 0; i < bytes; i++)
            {
                bits = (bits << 8) | samples[(lane * bytes) + (bigEndian ? i : bytes - 1 - i)];
            }

            ulong extended = signed ? (ulong)LaneBits.SignExtend(bits, 8 * bytes) : bits;
            LaneBits.Write(lanes, laneBytes, lane, ChangesFormat ? Nearest(bits) : extended);
        }
    }

    private ulong Nearest(ulong sample)
    {
        var whole = LaneBits.Number(sample, 8 * layout.Bytes, layout.Signed);
        return layout.Format is { } own ? Format!.From(own, sample) : Format!.Nearest(new(whole, 0), whole < 0);
    }

    private void ReadSamples(long first, Span<byte> target)
    {
        if (layout.ColumnMajorShape is { } shape)
        {
            ReadByRows(shape, first, target);
            return;
        }

        for (long offset = layout.Offset + (first * layout.Bytes); !target.IsEmpty; )
        {
            int read = RandomAccess.Read(Handle, target, offset);
            if (read == 0)
            {
                throw new IOException("An input file became shorter while it was being read.");
            }

            offset += read;
            target = target[read..];
        }
    }

    /// <summary>The last index changes fastest in the lanes, and slowest in the file.</summary>
    private void ReadByRows(long[] shape, long first, Span<byte> target)
    {
        for (int sample = 0; sample * layout.Bytes < target.Length; sample++)
        {
            long rest = first + sample;
            long stored = 0;
            for (int axis = shape.Length - 1; axis >= 0; axis--)
            {
                stored = (stored * shape[axis]) + (rest % shape[axis]);
                rest /= shape[axis];
            }

            ulong offset = (ulong)(view!.PointerOffset + layout.Offset + (stored * layout.Bytes));
            view.SafeMemoryMappedViewHandle.ReadSpan(offset, target.Slice(sample * layout.Bytes, layout.Bytes));
        }
    }
}
