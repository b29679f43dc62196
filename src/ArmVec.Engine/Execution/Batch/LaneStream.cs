using ArmVec.Samples;
using Microsoft.Win32.SafeHandles;

namespace ArmVec.Execution;

/// <summary>
/// Lanes in pinned memory, which are used in place, or in a file, which is read or written a chunk at a time.
/// </summary>
internal readonly unsafe struct LaneStream
{
    public LaneStream(void* memory, long length)
    {
        Memory = (byte*)memory;
        Length = length;
    }

    public LaneStream(SafeFileHandle file, long length)
    {
        File = file;
        Length = length;
    }

    public byte* Memory { get; }

    public SafeFileHandle? File { get; }

    /// <summary>Where in a file the output's first lane goes.</summary>
    public long Start { get; init; }

    /// <summary>How an input file holds its lanes.</summary>
    public SampleReader? Samples { get; init; }

    /// <summary>In lanes.</summary>
    public long Length { get; }

    public void Read(long offset, Span<byte> target)
    {
        if (File is null)
        {
            new Span<byte>(Memory + offset, target.Length).CopyTo(target);
            return;
        }

        Samples!.Read(offset, target);
    }

    /// <summary>With neither memory nor a file, the bytes are dropped.</summary>
    public void Write(long offset, ReadOnlySpan<byte> source)
    {
        if (File is not null)
        {
            RandomAccess.Write(File, source, Start + offset);
        }
        else if (Memory is not null)
        {
            source.CopyTo(new(Memory + offset, source.Length));
        }
    }
}
