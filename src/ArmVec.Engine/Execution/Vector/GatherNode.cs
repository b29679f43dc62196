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

    /// <param name="bytes">Where each byte of a pass comes from.</param>
    /// <param name="output">The buffer to build.</param>
    /// <param name="onePass">No more than one pass will be run, so the rest of a period need not be built.</param>
    public GatherNode(ByteSource[] bytes, PlanBuffer output, bool onePass)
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

        Bytes = bytes;
        Inputs = [.. sources];
        Output = output;
        period = onePass ? 1 : Math.Max(1, Width / narrowest);

        var planned = new List<Blend>();
        var tableBytes = new List<byte>();
        for (int start = 0; start < period * output.Stride; start += Width)
        {
            PlanVector(Wanted(bytes, start), start, planned, tableBytes);
        }

        blends = [.. planned];
        tables = [.. tableBytes];
    }

    /// <summary>Where each byte of a pass comes from.</summary>
    public ByteSource[] Bytes { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Run(byte** buffers, int passes)
    {
        int periods = (passes + period - 1) >> BitOperations.Log2((uint)period);
        fixed (byte* allTables = tables)
        {
            byte* table = allTables;
            foreach (ref readonly var blend in blends.AsSpan())
            {
                var first = blend.First.Buffer!;
                var second = blend.Second.Buffer!;
                byte* target = buffers[Output.Id] + blend.Offset;
                byte* a = buffers[first.Id] + blend.First.Offset;
                byte* b = buffers[second.Id] + blend.Second.Offset;
                nint targetStep = period * Output.Stride;
                nint aStep = period * first.Stride;
                nint bStep = period * second.Stride;

                // The first blend of a vector starts from its literals, and later ones from what is there.
                byte* under = blend.Continues ? target : table + (4 * Width);
                nint underStep = blend.Continues ? targetStep : 0;
                for (int n = periods; n > 0; n--)
                {
                    BlendVector(under, a, b, table, target);
                    target += targetStep;
                    under += underStep;
                    a += aStep;
                    b += bStep;
                }

                table += TablesPerBlend * Width;
            }
        }
    }

    public override Action BindOnePass(byte** buffers, Arena arena)
    {
        if (blends.Length > 1)
        {
            return base.BindOnePass(buffers, arena);
        }

        byte* table = arena.Allocate(tables.Length);
        tables.CopyTo(new Span<byte>(table, tables.Length));
        byte* a = buffers[blends[0].First.Buffer!.Id] + blends[0].First.Offset;
        byte* b = buffers[blends[0].Second.Buffer!.Id] + blends[0].Second.Offset;
        bool hasOneSource = !tables.AsSpan(2 * Width).ContainsAnyExcept((byte)0);
        byte* target = buffers[Output.Id];
        return Stage.Of(hasOneSource ? new OneShuffle(a, table, target) : new OneBlend(a, b, table, target));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void BlendVector(byte* under, byte* a, byte* b, byte* table, byte* target)
    {
        if (Avx512Vbmi.IsSupported)
        {
            var fromA = Avx512Vbmi.PermuteVar64x8(Vector512.Load(a), Vector512.Load(table));
            var fromB = Avx512Vbmi.PermuteVar64x8(Vector512.Load(b), Vector512.Load(table + 128));
            var taken = (fromA & Vector512.Load(table + 64)) | (fromB & Vector512.Load(table + 192));
            (Vector512.Load(under) | taken).Store(target);
        }
        else
        {
            var fromA = Vector128.ShuffleNative(Vector128.Load(a), Vector128.Load(table));
            var fromB = Vector128.ShuffleNative(Vector128.Load(b), Vector128.Load(table + 32));
            var taken = (fromA & Vector128.Load(table + 16)) | (fromB & Vector128.Load(table + 48));
            (Vector128.Load(under) | taken).Store(target);
        }
    }

    /// <summary>
    /// Takes every wanted byte that lies in the same aligned window as the first, and fills in indices and mask.
    /// </summary>
    private static ByteSource? TakeWindow(ByteSource[] wanted, Span<byte> table)
    {
        ByteSource? window = null;
        for (int i = 0; i < wanted.Length; i++)
        {
            if (wanted[i].IsLiteral)
            {
                continue;
            }

            var own = wanted[i] with { Offset = wanted[i].Offset & -Width };
            window ??= own;
            if (window == own)
            {
                table[i] = (byte)(wanted[i].Offset - own.Offset);
                table[Width + i] = 0xff;
                wanted[i] = default;
            }
        }

        return window;
    }

    /// <summary>The bytes of one output vector, with offsets that count from the period's first pass.</summary>
    private ByteSource[] Wanted(ByteSource[] bytes, int start)
    {
        var wanted = new ByteSource[Width];
        for (int i = 0; i < Width && start + i < period * Output.Stride; i++)
        {
            var (pass, offset) = Math.DivRem(start + i, Output.Stride);
            var source = bytes[offset];
            int stride = source.Buffer?.Stride ?? 0;
            wanted[i] = source with { Offset = source.Offset + (pass * stride) };
        }

        return wanted;
    }

    private void PlanVector(ByteSource[] wanted, int start, List<Blend> planned, List<byte> tableBytes)
    {
        var table = new byte[TablesPerBlend * Width];
        for (int i = 0; i < Width; i++)
        {
            table[(4 * Width) + i] = wanted[i].IsLiteral ? (byte)wanted[i].Offset : (byte)0;
        }

        bool continues = false;
        do
        {
            var first = TakeWindow(wanted, table.AsSpan(0, 2 * Width)) ?? new(Output, start);
            var second = TakeWindow(wanted, table.AsSpan(2 * Width, 2 * Width)) ?? first;
            planned.Add(new(start, first, second, continues));
            tableBytes.AddRange(table);
            Array.Clear(table);
            continues = true;
        } while (Array.Exists(wanted, source => !source.IsLiteral));
    }

    private readonly record struct Blend(int Offset, ByteSource First, ByteSource Second, bool Continues);

    /// <summary>The same without the loops, for a pass that one blend builds.</summary>
    private readonly struct OneBlend(byte* a, byte* b, byte* table, byte* target) : IStage
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Run() => BlendVector(table + (4 * Width), a, b, table, target);
    }

    /// <summary>A blend of one window and zeros.</summary>
    private readonly struct OneShuffle(byte* a, byte* table, byte* target) : IStage
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Run()
        {
            if (Avx512Vbmi.IsSupported)
            {
                var shuffled = Avx512Vbmi.PermuteVar64x8(Vector512.Load(a), Vector512.Load(table));
                (shuffled & Vector512.Load(table + 64)).Store(target);
            }
            else
            {
                var shuffled = Vector128.ShuffleNative(Vector128.Load(a), Vector128.Load(table));
                (shuffled & Vector128.Load(table + 16)).Store(target);
            }
        }
    }
}
