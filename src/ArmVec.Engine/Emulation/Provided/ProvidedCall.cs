namespace ArmVec.Emulation;

/// <summary>What a provided function sees of its call: its arguments, and memory that is checked to the byte.</summary>
internal sealed unsafe class ProvidedCall(Cpu cpu, GuestMemory memory)
{
    private const int LongestTextShown = 200;

    public Cpu Cpu => cpu;

    /// <summary>How many bytes it has gone over.</summary>
    public ulong Work { get; set; }

    /// <summary>Gets the address and the size of each access, and whether it writes.</summary>
    public Action<ulong, ulong, bool>? Watch { get; set; }

    /// <summary>An X register.</summary>
    public ref ulong this[int number] => ref cpu.X[number];

    public ReadOnlySpan<byte> Read(ulong address, ulong count) => Open(address, count, isWrite: false);

    public Span<byte> Write(ulong address, ulong count) => Open(address, count, isWrite: true);

    /// <summary>The bytes before the first of some values, or before a limit. Those after it need not exist.</summary>
    public ReadOnlySpan<byte> Until(ulong address, ReadOnlySpan<byte> ends, ulong most = ulong.MaxValue)
    {
        var region = memory.Find(address, 1, isWrite: false);
        var rest = region is null ? [] : region.Bytes[(int)(address - region.Start)..];
        rest = rest[..(int)Math.Min(most, (ulong)rest.Length)];
        int found = rest.IndexOfAny(ends);
        int length = found < 0 ? rest.Length : found;

        // Without an end, this reaches one byte too far, and so faults.
        return Read(address, Math.Min(most, (ulong)length + 1))[..length];
    }

    public string Text(ulong address) => Encoding.UTF8.GetString(Until(address, [0], LongestTextShown));

    private Span<byte> Open(ulong address, ulong count, bool isWrite)
    {
        Span<byte> bytes = count == 0 ? [] : new(memory.Open(address, count, isWrite), (int)count);
        Work = Math.Max(Work, count);
        Watch?.Invoke(address, count, isWrite);
        return bytes;
    }
}
