using System.IO.Compression;

namespace ArmVec.Files;

/// <summary>
/// GZipStream takes a file that was cut short for a shorter file. So a known member is read after the file:
/// it comes out whole only if the file's own last member ended properly.
/// </summary>
internal sealed class WholeGZipStream(Stream compressed) : ForwardStream
{
    private static readonly byte[] Marker = "\0end of the gzip file\0"u8.ToArray();
    private readonly GZipStream inflated = new(
        new FollowedStream(compressed, Compress(Marker)),
        CompressionMode.Decompress
    );
    private readonly byte[] window = new byte[1 << 16];
    private int start;
    private int end;

    protected override Stream Source => inflated;

    public override int Read(Span<byte> buffer)
    {
        // The last bytes are held back, since they may be the marker.
        while (end - start <= Marker.Length)
        {
            if (!TryRefill())
            {
                return 0;
            }
        }

        int count = Math.Min(buffer.Length, end - start - Marker.Length);
        window.AsSpan(start, count).CopyTo(buffer);
        start += count;
        return count;
    }

    private static InvalidDataException Damaged() => new("The gzip data is cut short or damaged.");

    private static byte[] Compress(byte[] bytes)
    {
        var member = new MemoryStream();
        using (var deflater = new GZipStream(member, CompressionLevel.Fastest))
        {
            deflater.Write(bytes);
        }

        return member.ToArray();
    }

    /// <summary>Returns false at the end of a whole file.</summary>
    private bool TryRefill()
    {
        window.AsSpan(start..end).CopyTo(window);
        end -= start;
        start = 0;

        int read = Inflate(window.AsSpan(end));
        if (read == 0 && !window.AsSpan(0, end).SequenceEqual(Marker))
        {
            throw Damaged();
        }

        end += read;
        return read > 0;
    }

    private int Inflate(Span<byte> target)
    {
        try
        {
            return inflated.Read(target);
        }
        catch (InvalidDataException)
        {
            throw Damaged();
        }
    }

    private sealed class FollowedStream(Stream first, byte[] after) : ForwardStream
    {
        private readonly MemoryStream rest = new(after);

        protected override Stream Source => first;

        public override int Read(Span<byte> buffer)
        {
            int read = first.Read(buffer);
            return read > 0 ? read : rest.Read(buffer);
        }
    }
}
