using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>
/// Tries every input of a lane. Both sides' registers are wired to the bytes of a counter, so there is nothing to load.
/// </summary>
internal sealed class ExhaustiveSearch
{
    private const int ChunkWork = 4096;
    private const int BitsWorthJoining = 28;

    private readonly LaneColumns columns;
    private readonly PlanBuffer counter;
    private readonly PlanBuffer distances;
    private readonly Tally[][] settingQC;
    private readonly VectorPlan plan;
    private readonly int laneBytes;

    public ExhaustiveSearch(SequencePair pair, LaneColumns columns, Progress? progress = null)
    {
        this.columns = columns;
        laneBytes = pair.Results[0].LaneType.Bytes();
        var builder = new PlanBuilder(fuses: true) { IgnoresExceptions = true };
        counter = builder.Input(columns.CasesPerPass * sizeof(uint));
        var compiled = CompiledPair.Of(pair, builder, slot => Wire(builder, slot, pair.Space.VectorLength));
        distances = builder.Output(LargestOfEachCase(builder, compiled.Distances[0]));

        // Saturation flags can be compared case by case only where each step has one lane for each case.
        var tallies = compiled.SettingQC.SelectMany(side => side);
        bool flagsLineUp = tallies.All(tally => tally.Elements.Length == columns.CasesPerPass);
        Tally[] none = [];
        settingQC = flagsLineUp ? compiled.SettingQC : [none, none];
        plan = columns.Bits < BitsWorthJoining ? builder.Build() : LoopJoiner.Join(builder.Build(), progress);
    }

    public Findings Run(SearchEffort effort) =>
        Findings.Search(plan, columns.Passes, Math.Max(1, ChunkWork / plan.Nodes.Length), effort, RunBlock);

    /// <summary>
    /// Fills whole granules with consecutive numbers. Two vectors take turns, so that neither waits for the other's
    /// addition.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Number(Span<byte> granules, uint first)
    {
        var vectors = MemoryMarshal.Cast<byte, Vector512<uint>>(granules);
        var half = Vector512.Create((uint)Vector512<uint>.Count);
        var step = half + half;
        var even = Vector512.CreateSequence(first, 1u);
        var odd = even + half;
        for (int i = 0; i < vectors.Length; i += 2)
        {
            vectors[i] = even;
            vectors[i + 1] = odd;
            even += step;
            odd += step;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddFlags(Span<ulong> sum, ReadOnlySpan<ulong> high, ReadOnlySpan<ulong> low)
    {
        int i = 0;
        for (; i + Vector<ulong>.Count <= sum.Length; i += Vector<ulong>.Count)
        {
            var saturated = Vector.LoadUnsafe(in high[i]) | Vector.LoadUnsafe(in low[i]);
            var merged = Vector.LoadUnsafe(in sum[i]) | saturated;
            merged.StoreUnsafe(ref sum[i]);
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
            most = T.Max(most, largest[i]);
        }

        foreach (var lane in lanes[whole..])
        {
            most = T.Max(most, lane);
        }

        int differences = lanes.Length - lanes.Count(T.Zero);
        long firstDifference = firstCase + lanes.IndexOfAnyExcept(T.Zero);
        return new(lanes.Length, differences, ulong.CreateTruncating(most), firstDifference, QCDiffers: false);
    }

    /// <summary>A case may have several result lanes, and counts by the largest of their distances.</summary>
    private ByteSource[] LargestOfEachCase(PlanBuilder builder, ByteSource[] laneDistances)
    {
        int[][] lanesByCase = [.. Enumerable.Range(0, columns.CasesPerPass).Select(columns.LanesAt)];
        ByteSource[] NthDistance(int[] lanes, int n) =>
            n < lanes.Length
                ? laneDistances.AsSpan(lanes[n] * laneBytes, laneBytes).ToArray()
                : new ByteSource[laneBytes];
        ByteSource[] NthDistances(int n) => [.. lanesByCase.SelectMany(lanes => NthDistance(lanes, n))];

        var maximum = KernelChoice.Of(typeof(Maximum<>), ElementTypes.Of(laneBytes, signed: false));
        var largest = NthDistances(0);
        int mostLanes = lanesByCase.Max(lanes => lanes.Length);
        for (int n = 1; n < mostLanes; n++)
        {
            largest = builder.Apply(maximum, largest, NthDistances(n));
        }

        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Findings RunBlock(Workspace workspace, long firstPass, int passes)
    {
        long firstCase = firstPass * columns.CasesPerPass;
        int cases = passes * columns.CasesPerPass;
        Number(workspace.Passes(counter, Math.Max(passes, plan.Granule)), (uint)firstCase);
        workspace.Run(passes);
        var bytes = workspace.Passes(distances, passes);
        var found = bytes.ContainsAnyExcept((byte)0) ? MeasureLanes(bytes, firstCase) : new(cases, 0, 0, null, false);
        return found with { QCDiffers = SaturationDiffers(workspace, passes, cases) };
    }

    private Findings MeasureLanes(ReadOnlySpan<byte> bytes, long firstCase) =>
        laneBytes switch
        {
            1 => Measure(bytes, firstCase),
            2 => Measure(MemoryMarshal.Cast<byte, ushort>(bytes), firstCase),
            4 => Measure(MemoryMarshal.Cast<byte, uint>(bytes), firstCase),
            _ => Measure(MemoryMarshal.Cast<byte, ulong>(bytes), firstCase),
        };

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
        bool isPredicate = Slot.IsPredicate(slot);
        var bytes = new ByteSource[isPredicate ? vectorLength / 8 : Slot.Bytes(slot, vectorLength)];
        var bits = new ByteSource[bytes.Length];
        foreach (var column in columns.Columns)
        {
            foreach (var (_, offset, bit) in column.Layout().Where(input => input.Slot == slot))
            {
                bytes[offset] = new(counter, (column.Position * sizeof(uint)) + (bit / 8));
                bits[offset] = ByteSource.Literal(1 << (bit % 8));
            }
        }

        return isPredicate ? builder.Apply(KernelChoice.Of(typeof(TestBits<>), ElementType.UInt8), bytes, bits) : bytes;
    }
}
