using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>Compiles lanes that indices pick from a table, with a default for an index that is past its end.</summary>
/// <param name="builder">The plan.</param>
/// <param name="laneBytes">The size of the table's lanes.</param>
/// <param name="tableLanes">How many lanes an index can pick from.</param>
/// <param name="inSegments">Each run of that many results has its own table.</param>
internal readonly struct LookupCompiler(PlanBuilder builder, int laneBytes, int tableLanes, bool inSegments)
{
    private const int SegmentBytes = 16;

    private ElementType Lane => ElementTypes.Of(laneBytes, signed: false);

    public ByteSource[] Compile(ByteSource[] indices, ByteSource[] table, ByteSource[] defaults)
    {
        int indexBytes = indices.Length / (defaults.Length / laneBytes);
        if (PlanBuilder.AreLiterals(indices))
        {
            return Picked(Array.ConvertAll(indices, literal => (byte)literal.Offset), indexBytes, table, defaults);
        }

        if (indexBytes != laneBytes)
        {
            return builder.Add(
                new LookupNode(indexBytes, laneBytes, tableLanes),
                [indices, table, defaults],
                defaults.Length
            );
        }

        if (inSegments)
        {
            return builder.Apply(InSegment(firstIndex: 0), indices, table, defaults);
        }

        return defaults.Length <= SegmentBytes
            ? BySegments(indices, table, defaults)
            : AcrossVectors(indices, table, defaults);
    }

    private static ByteSource[] Padded(ByteSource[] bytes) =>
        [.. bytes, .. Enumerable.Repeat(ByteSource.Any, SegmentBytes - bytes.Length)];

    private KernelChoice InSegment(int firstIndex) =>
        KernelChoice.Of(typeof(LookUpInSegment<>), Lane) with
        {
            Shift = firstIndex,
        };

    /// <summary>Known indices only rearrange the list.</summary>
    private ByteSource[] Picked(byte[] indices, int indexBytes, ByteSource[] table, ByteSource[] defaults)
    {
        ByteSource[] picked = [.. defaults];
        for (int lane = 0; lane < picked.Length / laneBytes; lane++)
        {
            ulong index = LaneBits.Read(indices, indexBytes, lane);
            if (index < (ulong)tableLanes)
            {
                int first = inSegments ? lane & -tableLanes : 0;
                Array.Copy(table, (first + (int)index) * laneBytes, picked, lane * laneBytes, laneBytes);
            }
        }

        return picked;
    }

    /// <summary>Each register of the table is looked in, with what the others gave as its default.</summary>
    private ByteSource[] BySegments(ByteSource[] indices, ByteSource[] table, ByteSource[] defaults)
    {
        var wanted = builder.Gathered(Padded(indices));
        var found = Padded(defaults);
        foreach (var (number, segment) in table.Chunk(SegmentBytes).Index())
        {
            found = builder.Apply(InSegment(number * SegmentBytes / laneBytes), wanted, segment, found);
        }

        return found[..defaults.Length];
    }

    /// <summary>The last part of the table goes first, so that each part replaces all that lie below its end.</summary>
    private ByteSource[] AcrossVectors(ByteSource[] indices, ByteSource[] table, ByteSource[] found)
    {
        var offsets = laneBytes == 1 ? indices : builder.Apply(KernelChoice.Of(typeof(ByteOffsets<>), Lane), indices);
        int reach = (int)Int128.Min(table.Length, (LaneBits.Maximum(8 * laneBytes, signed: false) + 1) * laneBytes);
        foreach (var (number, part) in table[..reach].Chunk(ShuffleNode.LargestTable).Index().Reverse())
        {
            int lastIndex = (((number * ShuffleNode.LargestTable) + part.Length) / laneBytes) - 1;
            var limit = PlanBuilder.Literal(lastIndex, laneBytes, indices.Length / laneBytes);
            var shuffled = builder.Add(new ShuffleNode(), [offsets, part], offsets.Length);
            var isPast = builder.Apply(KernelChoice.Of(typeof(Greater<>), Lane), indices, limit);
            found = builder.Apply(KernelChoice.Of(typeof(BitSelect<>), Lane), isPast, found, shuffled);
        }

        return found;
    }
}
