using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ArmVec.Analysis;

/// <summary>Tries every input of a lane. Both sides' registers are wired to the bytes of a counter, so there is nothing to load.</summary>
internal sealed class ExhaustiveSearch
{
    private const int ChunkWork = 4096;

    private readonly LaneColumns columns;
    private readonly PlanBuffer counter;
    private readonly PlanBuffer distances;
    private readonly Tally[][] settingQC;
    private readonly VectorPlan plan;
    private readonly int laneBytes;

    public ExhaustiveSearch(SequencePair pair, LaneColumns columns)
    {
        (this.columns, laneBytes) = (columns, pair.LaneType.Bytes());
        var builder = new PlanBuilder(fuses: true);
        counter = builder.Input(columns.CasesPerPass * sizeof(uint));
        var (lanes, tallies) = pair.Compile(builder, slot => Wire(builder, slot, pair.Space.VectorLength));

        // A case may have several result lanes, and counts by the largest of their distances.
        var byCase = Enumerable
            .Range(0, columns.CasesPerPass)
            .Select(position =>
                columns
                    .Columns.Where(column => column.Position == position)
                    .SelectMany(column => column.Lanes)
                    .ToArray()
            )
            .ToArray();
        distances = builder.Output(
            Enumerable
                .Range(0, byCase.Max(own => own.Length))
                .Select(round =>
                    byCase
                        .SelectMany(own =>
                            round < own.Length
                                ? lanes.AsSpan(own[round] * laneBytes, laneBytes).ToArray()
                                : new ByteSource[laneBytes]
                        )
                        .ToArray()
                )
                .Aggregate(
                    (a, b) =>
                        builder.Apply(
                            KernelChoice.Of(typeof(Maximum<>), ElementTypes.Of(laneBytes, signed: false)),
                            a,
                            b
                        )
                )
        );

        // Saturation flags can be compared case by case only where each step has one lane for each case.
        settingQC = tallies.SelectMany(side => side).All(tally => tally.Elements.Length == columns.CasesPerPass)
            ? tallies
            :
            [
                [],
                [],
            ];
        plan = builder.Build();
    }

    public Findings Run(int threads, Progress? progress) =>
        Findings.Search(plan, columns.Passes, Math.Max(1, ChunkWork / plan.Nodes.Length), threads, progress, RunBlock);

    /// <summary>Fills whole granules with consecutive numbers. Two vectors take turns, so that neither waits for the other's addition.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Number(Span<byte> granules, uint first)
    {
        var vectors = MemoryMarshal.Cast<byte, Vector512<uint>>(granules);
        var half = Vector512.Create((uint)Vector512<uint>.Count);
        var (even, odd, step) = (
            Vector512.CreateSequence(first, 1u),
            Vector512.CreateSequence(first, 1u) + half,
            half + half
        );
        for (int i = 0; i < vectors.Length; i += 2, even += step, odd += step)
        {
            vectors[i] = even;
            vectors[i + 1] = odd;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddFlags(Span<ulong> sum, ReadOnlySpan<ulong> high, ReadOnlySpan<ulong> low)
    {
        int i = 0;
        for (; i + Vector<ulong>.Count <= sum.Length; i += Vector<ulong>.Count)
        {
            (Vector.LoadUnsafe(in sum[i]) | Vector.LoadUnsafe(in high[i]) | Vector.LoadUnsafe(in low[i])).StoreUnsafe(
                ref sum[i]
            );
        }

        for (; i < sum.Length; i++)
        {
            sum[i] |= high[i] | low[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Findings Measure<T>(ReadOnlySpan<T> lanes, long firstCase)
        where T : unmanaged, IBinaryInteger<T>
    {
        var largest = Vector<T>.Zero;
        int whole = lanes.Length & -Vector<T>.Count;
        for (int i = 0; i < whole; i += Vector<T>.Count)
        {
            largest = Vector.Max(largest, new(lanes[i..]));
        }

        var most = T.Zero;
        for (int i = 0; i < Vector<T>.Count; i++)
        {
            most = T.Max(most, T.Max(largest[i], whole + i < lanes.Length ? lanes[whole + i] : T.Zero));
        }

        return new(
            lanes.Length,
            lanes.Length - lanes.Count(T.Zero),
            ulong.CreateTruncating(most),
            firstCase + lanes.IndexOfAnyExcept(T.Zero),
            QCDiffers: false
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Findings RunBlock(Workspace workspace, long firstPass, int passes)
    {
        long firstCase = firstPass * columns.CasesPerPass;
        int cases = passes * columns.CasesPerPass;
        Number(workspace.Passes(counter, Math.Max(passes, plan.Granule)), (uint)firstCase);
        workspace.Run(passes);
        var bytes = workspace.Passes(distances, passes);
        var found = !bytes.ContainsAnyExcept((byte)0)
            ? new(cases, 0, 0, null, false)
            : laneBytes switch
            {
                1 => Measure<byte>(bytes, firstCase),
                2 => Measure<ushort>(MemoryMarshal.Cast<byte, ushort>(bytes), firstCase),
                4 => Measure<uint>(MemoryMarshal.Cast<byte, uint>(bytes), firstCase),
                _ => Measure<ulong>(MemoryMarshal.Cast<byte, ulong>(bytes), firstCase),
            };
        return found with { QCDiffers = SaturationDiffers(workspace, passes, cases) };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool SaturationDiffers(Workspace workspace, int passes, int cases)
    {
        int words = (cases + 63) / 64;
        Span<ulong> saturated = stackalloc ulong[2 * words];
        for (int side = 0; side < 2; side++)
        {
            var own = saturated.Slice(side * words, words);
            foreach (var tally in settingQC[side])
            {
                AddFlags(
                    own,
                    workspace.Flags(tally.Kernel!.HighFlags!, passes),
                    workspace.Flags(tally.Kernel.LowFlags!, passes)
                );
            }

            own[^1] &= ulong.MaxValue >> -cases;
        }

        return !saturated[..words].SequenceEqual(saturated[words..]);
    }

    private ByteSource[] Wire(PlanBuilder builder, int slot, int vectorLength)
    {
        bool predicate = Slot.Name(slot).Kind == RegisterKind.P;
        var bytes = new ByteSource[predicate ? vectorLength / 8 : Slot.Bytes(slot, vectorLength)];
        var bits = new ByteSource[bytes.Length];
        foreach (var column in columns.Columns)
        {
            foreach (var (_, offset, bit) in column.Layout().Where(input => input.Slot == slot))
            {
                (bytes[offset], bits[offset]) = (
                    new(counter, (column.Position * sizeof(uint)) + (bit / 8)),
                    ByteSource.Literal(1 << (bit % 8))
                );
            }
        }

        return predicate ? builder.Apply(KernelChoice.Of(typeof(TestBits<>), ElementType.UInt8), bytes, bits) : bytes;
    }
}
