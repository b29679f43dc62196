namespace ArmVec.Emulation;

/// <summary>
/// The bytes of a run's stack. They start as zero, and only those that were written need clearing again.
/// </summary>
internal sealed class GuestStack : IDisposable
{
    public const ulong Top = 0x7fff_0000_0000;
    public const ulong Bottom = Top - Limits.StackBytes;

    private const ulong PageBytes = 4096;

    [ThreadStatic]
    private static byte[]? spare;

    private readonly byte[] bytes;

    /// <param name="arguments">What lies at SP when the run starts. Nothing above it may be reached.</param>
    public GuestStack(ReadOnlySpan<byte> arguments)
    {
        bytes = spare ?? new byte[Limits.StackBytes];
        spare = null;
        Pointer = PointerFor(arguments.Length);
        LowestWritten = Pointer;
        arguments.CopyTo(bytes.AsSpan((int)(Pointer - Bottom)));
        Region = new("the stack", Bottom, bytes, isWritable: true)
        {
            Length = Pointer - Bottom + (ulong)arguments.Length,
        };
    }

    /// <summary>SP at the start.</summary>
    public ulong Pointer { get; }

    /// <summary>It is written in place.</summary>
    public Region Region { get; }

    public ulong LowestWritten { get; private set; }

    public static ulong PointerFor(int argumentBytes) => Top - (ulong)((argumentBytes + 15) & -16);

    public void NoteWrite(ulong address) => LowestWritten = Math.Min(LowestWritten, address & ~(PageBytes - 1));

    public void Dispose()
    {
        bytes.AsSpan((int)(LowestWritten - Bottom)).Clear();
        Region.Dispose();
        spare = bytes;
    }
}
