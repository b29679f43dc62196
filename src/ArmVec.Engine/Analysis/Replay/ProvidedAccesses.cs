using ArmVec.Emulation;

namespace ArmVec.Analysis;

/// <summary>The memory that a provided function has read and written.</summary>
internal sealed class ProvidedAccesses
{
    public List<(ulong Address, ulong Bytes)> Reads { get; } = [];

    public List<(ulong Address, ulong Bytes)> Writes { get; } = [];

    /// <summary>Where the bytes that it wrote came from, if it copied them.</summary>
    public ulong? CopiedFrom =>
        Writes is [var target] && Reads is [.., var source] && source.Bytes == target.Bytes ? source.Address : null;

    /// <summary>Runs the step.</summary>
    public static ProvidedAccesses Of(Processor processor, CompiledStep step)
    {
        var accesses = new ProvidedAccesses();
        processor.WatchProvided = (address, bytes, isWrite) =>
            (isWrite ? accesses.Writes : accesses.Reads).Add((address, bytes));
        processor.Execute(step);
        processor.WatchProvided = null;
        return accesses;
    }
}
