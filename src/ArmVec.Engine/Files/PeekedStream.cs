namespace ArmVec.Files;

/// <summary>Shows a stream's first bytes without consuming them.</summary>
internal sealed class PeekedStream : ForwardStream
{
    private readonly Stream source;
    private int given;

    public PeekedStream(Stream source)
    {
        this.source = source;
        byte[] first = new byte[4];
        try
        {
            int read = source.ReadAtLeast(first, first.Length, throwOnEndOfStream: false);
            Start = first[..read];
        }
        catch
        {
            source.Dispose();
            throw;
        }
    }

    public byte[] Start { get; }

    protected override Stream Source => source;

    public override int Read(Span<byte> buffer)
    {
        int count = Math.Min(buffer.Length, Start.Length - given);
        Start.AsSpan(given, count).CopyTo(buffer);
        given += count;
        return count > 0 ? count : source.Read(buffer);
    }
}
