using System.Runtime.CompilerServices;

namespace ArmVec.Execution;

/// <summary>
/// Zeroed memory that never moves. After <see cref="Clear"/>, the same requests get the same addresses, so code that
/// was compiled for them can be used again.
/// </summary>
/// <param name="chunkBytes">The least that it takes from the runtime at a time.</param>
internal sealed unsafe class Arena(int chunkBytes)
{
    public const int Alignment = 64;

    private readonly List<byte[]> chunks = [];
    private int usedChunks;
    private byte* next;
    private byte* end;

    public long Bytes => chunks.Sum(chunk => chunk.LongLength);

    public byte* Allocate(int bytes)
    {
        while (next + bytes > end)
        {
            OpenChunk(Math.Max(bytes, chunkBytes));
        }

        byte* piece = next;
        next += (bytes + Alignment - 1) & -Alignment;
        return piece;
    }

    public T* Allocate<T>()
        where T : unmanaged => (T*)Allocate(sizeof(T));

    /// <summary>Takes every piece back.</summary>
    public void Clear()
    {
        chunks[..usedChunks].ForEach(chunk => Array.Clear(chunk));
        usedChunks = 0;
        next = null;
        end = null;
    }

    private void OpenChunk(int bytesIfNew)
    {
        if (usedChunks == chunks.Count)
        {
            chunks.Add(GC.AllocateArray<byte>(bytesIfNew + Alignment, pinned: true));
        }

        byte[] chunk = chunks[usedChunks];
        usedChunks++;
        next = (byte*)(((nint)Unsafe.AsPointer(ref chunk[0]) + Alignment - 1) & -Alignment);
        end = next + chunk.Length - Alignment;
    }
}
