using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ArmVec.Execution;

/// <summary>
/// Builds a buffer from any bytes of others with the host's byte shuffle. The pattern repeats after the few passes that
/// fill whole vectors; each vector of that period is blended from shuffled windows of the sources, two at a time.
/// </summary>
internal sealed unsafe class GatherNode : PlanNode
{
    private const int TablesPerBlend = 5;

    private static int Width => Avx512Vbmi.IsSupported ? 64 : 16;

    private readonly int period;
    private readonly Blend[] blends;

    // For each blend: the first window's indices and mask, the second's, and the literal bytes.
    private readonly byte[] tables;

    public GatherNode(ByteSource[] bytes, PlanBuffer output)
    {
        var sources = new List<PlanBuffer>();
        int narrowest = output.Stride;
        foreach (var source in bytes)
        {
            if (source.Buffer is { } buffer && !sources.Contains(buffer))
            {
                sources.Add(buffer);
                narrowest = Math.Min(narrowest, buffer.Stride);
            }
        }

        (Inputs, Output, period) = ([.. sources], output, Math.Max(1, Width / narrowest));
        var planned = new List<Blend>();
        var tableBytes = new List<byte>();
        var wanted = new ByteSource[Width];
        for (int start = 0; start < period * output.Stride; start += Width)
        {
            var table = new byte[TablesPerBlend * Width];
            for (int i = 0; i < Width; i++)
            {
                var (pass, offset) = Math.DivRem(start + i, output.Stride);
                var source = bytes[offset];
                wanted[i] = source.Buffer is null
                    ? default
                    : source with
                    {
                        Offset = source.Offset + (pass * source.Buffer.Stride),
                    };
                table[(4 * Width) + i] = source.IsLiteral ? (byte)source.Offset : (byte)0;
            }

            bool continues = false;
            do
            {
                var first = TakeWindow(wanted, table.AsSpan(0, 2 * Width)) ?? new(output, start);
                planned.Add(
                    new(start, first, TakeWindow(wanted, table.AsSpan(2 * Width, 2 * Width)) ?? first, continues)
                );
                tableBytes.AddRange(table);
                Array.Clear(table);
                continues = true;
            } while (Array.Exists(wanted, source => !source.IsLiteral));
        }

        (blends, tables) = ([.. planned], [.. tableBytes]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Run(byte** buffers, int passes)
    {
        int periods = (passes + period - 1) >> BitOperations.Log2((uint)period);
        fixed (byte* allTables = tables)
        {
            byte* table = allTables;
            foreach (ref readonly var blend in blends.AsSpan())
            {
                PlanBuffer first = blend.First.Buffer!,
                    second = blend.Second.Buffer!;
                byte* target = buffers[Output.Id] + blend.Offset,
                    a = buffers[first.Id] + blend.First.Offset,
                    b = buffers[second.Id] + blend.Second.Offset;
                nint targetStep = period * Output.Stride,
                    aStep = period * first.Stride,
                    bStep = period * second.Stride;

                // The first blend of a vector starts from its literals, and later ones from what is there.
                byte* under = blend.Continues ? target : table + (4 * Width);
                nint underStep = blend.Continues ? targetStep : 0;
                for (int n = periods; n > 0; n--, target += targetStep, under += underStep, a += aStep, b += bStep)
                {
                    if (Avx512Vbmi.IsSupported)
                    {
                        (
                            Vector512.Load(under)
                            | (
                                Avx512Vbmi.PermuteVar64x8(Vector512.Load(a), Vector512.Load(table))
                                & Vector512.Load(table + 64)
                            )
                            | (
                                Avx512Vbmi.PermuteVar64x8(Vector512.Load(b), Vector512.Load(table + 128))
                                & Vector512.Load(table + 192)
                            )
                        ).Store(target);
                    }
                    else
                    {
                        (
                            Vector128.Load(under)
                            | (
                                Vector128.ShuffleNative(Vector128.Load(a), Vector128.Load(table))
                                & Vector128.Load(table + 16)
                            )
                            | (
                                Vector128.ShuffleNative(Vector128.Load(b), Vector128.Load(table + 32))
                                & Vector128.Load(table + 48)
                            )
                        ).Store(target);
                    }
                }

                table += TablesPerBlend * Width;
            }
        }
    }

    /// <summary>Takes every wanted byte that lies in the same aligned window as the first, and fills in indices and mask.</summary>
    private static ByteSource? TakeWindow(ByteSource[] wanted, Span<byte> table)
    {
        ByteSource? window = null;
        for (int i = 0; i < wanted.Length; i++)
        {
            var own = wanted[i] with { Offset = wanted[i].Offset & -Width };
            if (!own.IsLiteral && (window ??= own) == own)
            {
                (table[i], table[Width + i], wanted[i]) = ((byte)(wanted[i].Offset - own.Offset), 0xff, default);
            }
        }

        return window;
    }

    private readonly record struct Blend(int Offset, ByteSource First, ByteSource Second, bool Continues);
}
