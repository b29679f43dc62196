namespace ArmVec.Files;

/// <summary>Lines with any ending, refusing one that is too long before it is read whole.</summary>
internal sealed class LineReader(TextReader source, int longestLine) : TextReader
{
    private char[] buffer = new char[1 << 14];
    private int start;
    private int end;
    private bool exhausted;

    /// <summary>The number of the line last read.</summary>
    public long Number { get; private set; }

    /// <summary>The line stays valid until the next call.</summary>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        if (!TryPeek(out line, out int length))
        {
            return false;
        }

        start += length;
        Number++;
        return true;
    }

    public bool TryPeek(out ReadOnlySpan<char> line) => TryPeek(out line, out _);

    /// <summary>Hands over the rest of the text, from the start of the next line.</summary>
    public override int Read(char[] target, int index, int count)
    {
        int buffered = Math.Min(count, end - start);
        buffer.AsSpan(start, buffered).CopyTo(target.AsSpan(index));
        start += buffered;
        return buffered + source.ReadBlock(target, index + buffered, count - buffered);
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            source.Dispose();
        }

        base.Dispose(disposing);
    }

    private bool TryPeek(out ReadOnlySpan<char> line, out int length)
    {
        while (true)
        {
            var rest = buffer.AsSpan(start..end);
            int ending = rest.IndexOfAny('\n', '\r');
            line = ending < 0 ? rest : rest[..ending];
            if (line.Length > longestLine)
            {
                throw Limits.Exceeded(
                    Invariant($"Line {Number + 1} is longer than the limit of {longestLine:N0} characters. ")
                        + "Is this a text file?"
                );
            }

            // A CR at the buffer's end may be half of a CRLF.
            bool isWhole = exhausted || (ending >= 0 && ending + 1 < rest.Length);
            if (isWhole)
            {
                int endingLength = rest[line.Length..].StartsWith("\r\n") ? 2 : 1;
                length = Math.Min(rest.Length, line.Length + endingLength);
                return length > 0;
            }

            Refill();
        }
    }

    private void Refill()
    {
        int unread = end - start;
        char[] target = unread > buffer.Length / 2 ? new char[buffer.Length * 2] : buffer;
        buffer.AsSpan(start..end).CopyTo(target);
        buffer = target;
        start = 0;

        int read = source.Read(buffer, unread, buffer.Length - unread);
        end = unread + read;
        exhausted = read == 0;
    }
}
