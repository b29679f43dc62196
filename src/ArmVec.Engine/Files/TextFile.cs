using System.IO.Compression;

namespace ArmVec.Files;

/// <summary>The one place where users' text files are opened: gzipped or not, in UTF-8, UTF-16, UTF-32 or a Windows code page.</summary>
internal static class TextFile
{
    private const int BufferBytes = 1 << 16;

    public static StreamReader Open(string path) => Open(OpenBytes(path));

    public static FileStream OpenBytes(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    public static StreamReader Open(Stream file)
    {
        var stream = new PeekedStream(file);
        if (stream.Start is [0x1f, 0x8b, ..])
        {
            stream = new PeekedStream(new WholeGZipStream(stream));
        }

        // A byte-order mark overrides this. Without one, UTF-16 shows itself by the zero bytes of its ASCII.
        var encoding = stream.Start switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.GetEncoding(
                Encoding.UTF8.CodePage,
                EncoderFallback.ReplacementFallback,
                new WindowsFallback()
            ),
        };
        return new(stream, encoding, detectEncodingFromByteOrderMarks: true, BufferBytes);
    }

    /// <summary>Reads bytes that are not UTF-8 as Windows-1252. Everything that ArmVec interprets is ASCII in any code page.</summary>
    private sealed class WindowsFallback : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

        private sealed class Buffer : DecoderFallbackBuffer
        {
            private string text = "";
            private int next;

            public override int Remaining => text.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (text, next) = (CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

            public override bool MovePrevious() => next > 0 && --next >= 0;
        }
    }

    /// <summary>
    /// GZipStream takes a file that was cut short for a shorter file. So a known member is read after the file:
    /// it comes out whole only if the file's own last member ended properly.
    /// </summary>
    private sealed class WholeGZipStream(Stream compressed) : ForwardStream
    {
        private static readonly byte[] Marker = "\0end of the gzip file\0"u8.ToArray();

        private readonly GZipStream inflated = new(
            new FollowedStream(compressed, Compress(Marker)),
            CompressionMode.Decompress
        );
        private readonly byte[] window = new byte[BufferBytes];
        private int start;
        private int end;

        public override int Read(Span<byte> buffer)
        {
            while (end - start <= Marker.Length)
            {
                window.AsSpan(start..end).CopyTo(window);
                (start, end) = (0, end - start);
                int read = Inflate(window.AsSpan(end));
                if (read == 0)
                {
                    return window.AsSpan(0, end).SequenceEqual(Marker) ? 0 : throw Damaged();
                }

                end += read;
            }

            int count = Math.Min(buffer.Length, end - start - Marker.Length);
            window.AsSpan(start, count).CopyTo(buffer);
            start += count;
            return count;
        }

        protected override Stream Source => inflated;

        private static InvalidDataException Damaged() => new("The gzip data is cut short or damaged.");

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

        private static byte[] Compress(byte[] bytes)
        {
            var member = new MemoryStream();
            using (var deflater = new GZipStream(member, CompressionLevel.Fastest))
            {
                deflater.Write(bytes);
            }

            return member.ToArray();
        }
    }

    private sealed class FollowedStream(Stream first, byte[] after) : ForwardStream
    {
        private readonly MemoryStream rest = new(after);

        public override int Read(Span<byte> buffer) =>
            first.Read(buffer) is > 0 and var read ? read : rest.Read(buffer);

        protected override Stream Source => first;
    }

    /// <summary>Shows a stream's first bytes without consuming them.</summary>
    private sealed class PeekedStream : ForwardStream
    {
        private readonly Stream source;
        private int given;

        public PeekedStream(Stream source)
        {
            this.source = source;
            byte[] first = new byte[4];
            try
            {
                Start = first[..source.ReadAtLeast(first, first.Length, throwOnEndOfStream: false)];
            }
            catch
            {
                source.Dispose();
                throw;
            }
        }

        public byte[] Start { get; }

        public override int Read(Span<byte> buffer)
        {
            int count = Math.Min(buffer.Length, Start.Length - given);
            Start.AsSpan(given, count).CopyTo(buffer);
            given += count;
            return count > 0 ? count : source.Read(buffer);
        }

        protected override Stream Source => source;
    }
}
