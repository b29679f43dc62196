using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ArmVec.Execution;

/// <summary>
/// Picks bytes of a table that is longer than 128 bits. The inputs are the offsets and the table. An offset past its
/// end gives any byte.
/// </summary>
internal sealed unsafe class ShuffleNode : PlanNode
{
    public const int LargestTable = 256;

    // Past this, a shuffle of each sixteen bytes of the table costs more than a load of each byte.
    private const int LargestTableInSegments = 64;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Run(byte** buffers, int passes)
    {
        int count = Output.Stride;
        int tableBytes = Inputs[1].Stride;
        nint tableStep = Inputs[1].Constant is null ? tableBytes : 0;
        byte* offsets = buffers[Inputs[0].Id];
        byte* table = buffers[Inputs[1].Id];
        byte* target = buffers[Output.Id];
        for (int pass = 0; pass < passes; pass++)
        {
            if (Avx512Vbmi.IsSupported && count >= Vector512<byte>.Count)
            {
                Permute(offsets, table, tableBytes, target, count);
            }
            else if (Vector128.IsHardwareAccelerated && tableBytes <= LargestTableInSegments)
            {
                ShuffleEachSegment(offsets, table, tableBytes, target, count);
            }
            else
            {
                LoadEachByte(offsets, table, tableBytes, target, count);
            }

            offsets += count;
            table += tableStep;
            target += count;
        }
    }

    /// <summary>A shorter table is read more than once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Permute(byte* offsets, byte* table, int tableBytes, byte* target, int count)
    {
        int wrap = tableBytes - 1;
        for (int i = 0; i < count; i += Vector512<byte>.Count)
        {
            var wanted = Vector512.Load(offsets + i);
            var low = Avx512Vbmi.PermuteVar64x8x2(Vector512.Load(table), wanted, Vector512.Load(table + (64 & wrap)));
            var high = Avx512Vbmi.PermuteVar64x8x2(
                Vector512.Load(table + (128 & wrap)),
                wanted,
                Vector512.Load(table + (192 & wrap))
            );
            Vector512
                .ConditionalSelect(Vector512.GreaterThan(wanted, Vector512.Create((byte)127)), high, low)
                .Store(target + i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ShuffleEachSegment(byte* offsets, byte* table, int tableBytes, byte* target, int count)
    {
        var sixteen = Vector128.Create((byte)16);
        for (int i = 0; i < count; i += Vector128<byte>.Count)
        {
            var wanted = Vector128.Load(offsets + i);
            var found = Vector128<byte>.Zero;
            for (int start = 0; start < tableBytes; start += Vector128<byte>.Count)
            {
                found |= Vector128.Shuffle(Vector128.Load(table + start), wanted);
                wanted -= sixteen;
            }

            found.Store(target + i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void LoadEachByte(byte* offsets, byte* table, int tableBytes, byte* target, int count)
    {
        for (int i = 0; i < count; i++)
        {
            target[i] = table[offsets[i] & (tableBytes - 1)];
        }
    }
}
