namespace ArmVec.Execution;

/// <summary>
/// How much of each buffer one turn of a joined loop takes: several passes where they are shorter than a host vector,
/// and a slice of one where every slice is computed alike.
/// </summary>
internal sealed class LoopTurn
{
    private const int CostOfShuffledVector = 2;

    private readonly int narrowestStride;
    private readonly int narrowestBytes;

    private LoopTurn(PlanNode[] nodes, HostVectors host, int narrowestStride, int narrowestBytes)
    {
        Nodes = nodes;
        Host = host;
        this.narrowestStride = narrowestStride;
        this.narrowestBytes = narrowestBytes;
    }

    public PlanNode[] Nodes { get; }

    public HostVectors Host { get; }

    /// <inheritdoc cref="KernelCost"/>
    public int Cost =>
        Nodes.Sum(node =>
            node is KernelNode kernel
                ? KernelCost.Of(kernel.Kernel) * VectorsOf(node.Inputs[0])
                : CostOfShuffledVector * node.Buffers.Sum(VectorsOf)
        );

    /// <summary>Null if the loops cannot be joined, or are too many.</summary>
    public static LoopTurn? TryPlan(PlanNode[] nodes, int mostCost)
    {
        if (!Array.TrueForAll(nodes, node => node is KernelNode { Kernel.IsLaneByLane: false } or GatherNode))
        {
            return null;
        }

        var host = HostVectors.For(shuffles: Array.Exists(nodes, node => node is GatherNode));
        int narrowest = nodes
            .SelectMany(node => node.Buffers)
            .Where(buffer => buffer.Constant is null)
            .Min(buffer => buffer.Stride);
        int bytes = host.Bytes;
        while (bytes < narrowest && !Array.TrueForAll(nodes, node => IsAlikeIn(node, slices: narrowest / bytes)))
        {
            bytes *= 2;
        }

        var turn = new LoopTurn(nodes, host, narrowest, bytes);
        return turn.Cost <= mostCost ? turn : null;
    }

    /// <summary>A short turn is doubled, which halves the cost of going round.</summary>
    public LoopTurn Unrolled(int mostCost)
    {
        bool isShort = 2 * narrowestBytes <= VectorPlan.GranuleBytes && 4 * Cost <= mostCost;
        return isShort ? new(Nodes, Host, narrowestStride, 2 * narrowestBytes) : this;
    }

    public int BytesOf(PlanBuffer buffer) => (int)((long)buffer.Stride * narrowestBytes / narrowestStride);

    public int VectorsOf(PlanBuffer buffer) => BytesOf(buffer) / Host.Bytes;

    public long TurnsFor(int passes) =>
        (((long)passes * narrowestStride) + narrowestBytes - 1) >> BitOperations.Log2((uint)narrowestBytes);

    /// <summary>Whether each slice of a pass comes from the same slice of the inputs, and in the same way.</summary>
    private static bool IsAlikeIn(PlanNode node, int slices)
    {
        bool Repeats(PlanBuffer buffer) =>
            buffer.Constant is not { } constant
            || constant.AsSpan(buffer.Stride / slices).SequenceEqual(constant.AsSpan(..^(buffer.Stride / slices)));

        if (node is not GatherNode { Bytes: { } bytes })
        {
            return Array.TrueForAll(node.Inputs, Repeats);
        }

        ByteSource Next(ByteSource source) =>
            source.Buffer is { } buffer ? source with { Offset = source.Offset + (buffer.Stride / slices) } : source;

        int length = bytes.Length / slices;
        return bytes.Skip(length).SequenceEqual(bytes.SkipLast(length).Select(Next));
    }
}
