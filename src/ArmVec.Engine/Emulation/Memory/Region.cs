using System.Runtime.InteropServices;

namespace ArmVec.Emulation;

/// <summary>
/// A stretch of addresses that guest code may reach, and the host memory behind it. It is read where it lies, and
/// copied at the first write, so what it starts from never changes.
/// </summary>
internal sealed unsafe class Region : IDisposable
{
    private readonly byte[] initial;
    private GCHandle pin;

    public Region(string name, ulong start, byte[] initial, bool isWritable)
    {
        Name = name;
        Start = start;
        Length = (ulong)initial.Length;
        IsWritable = isWritable;
        this.initial = initial;
        pin = GCHandle.Alloc(initial, GCHandleType.Pinned);
        Data = (byte*)pin.AddrOfPinnedObject();
    }

    public string Name { get; }

    public ulong Start { get; }

    public ulong Length { get; init; }

    public byte* Data { get; private set; }

    public bool IsWritable { get; }

    /// <summary>It has been copied, and so may have changed.</summary>
    public bool IsCopy { get; private set; }

    /// <summary>Some instruction or provided function has read from it.</summary>
    public bool IsRead { get; set; }

    public ReadOnlySpan<byte> Bytes => new(Data, (int)Length);

    public bool Holds(ulong address, ulong bytes) => address - Start < Length && bytes <= Length - (address - Start);

    public ulong DistanceTo(ulong address) =>
        Holds(address, 1) ? 0 : Math.Min(Start - address, address - (Start + Length));

    /// <summary>What it holds now, in an array that nothing changes.</summary>
    public byte[] Snapshot() => IsCopy ? Bytes.ToArray() : initial;

    public void Copy()
    {
        Data = (byte*)NativeMemory.Alloc((nuint)Length);
        initial.CopyTo(new Span<byte>(Data, initial.Length));
        IsCopy = true;
    }

    public void Dispose()
    {
        pin.Free();
        if (IsCopy)
        {
            NativeMemory.Free(Data);
        }
    }
}
