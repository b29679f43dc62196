using System.Reflection.Emit;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ArmVec.Execution;

/// <summary>
/// Builds one vector of a gather in a joined loop, as the OR of some shuffled parts and its literals.
/// </summary>
internal sealed class ShuffleEmitter(ILGenerator code, LoopTurn turn, TurnValues values)
{
    private const int SegmentBytes = 16;
    private const byte Nothing = 0xff;

    private static readonly (int Size, Type Lane, string Method)[] Widenings =
    [
        (1, typeof(byte), nameof(Avx512BW.ConvertToVector512UInt16)),
        (2, typeof(ushort), nameof(Avx512F.ConvertToVector512UInt32)),
        (4, typeof(uint), nameof(Avx512F.ConvertToVector512UInt64)),
    ];

    // Where each byte comes from, with offsets that count from the start of the turn.
    private ByteSource[] wanted = [];

    private HostVectors Host => turn.Host;

    private IEnumerable<int> Positions => Enumerable.Range(0, Host.Bytes);

    public void Emit(GatherNode gather, int number)
    {
        wanted = [.. Positions.Select(position => Source(gather, (number * Host.Bytes) + position))];
        int parts = Host.Bytes == Vector512<byte>.Count ? EmitByVectors() : EmitBySegments();
        byte[] literals = Array.ConvertAll(wanted, source => (byte)(source.IsLiteral ? Math.Max(0, source.Offset) : 0));
        if (parts == 0 || literals.AsSpan().ContainsAnyExcept((byte)0))
        {
            values.PushConstant(literals);
            parts++;
        }

        for (int part = 1; part < parts; part++)
        {
            code.Emit(OpCodes.Call, Host.Method(nameof(Vector128.BitwiseOr)));
        }

        values.Set(new(gather.Output, number));
    }

    private static ByteSource Source(GatherNode gather, int position)
    {
        var (pass, offset) = Math.DivRem(position, gather.Output.Stride);
        var source = gather.Bytes[offset];
        return source with { Offset = source.Offset + (pass * (source.Buffer?.Stride ?? 0)) };
    }

    /// <summary>The start of the aligned window, of so many bytes, that a byte comes from.</summary>
    private ByteSource WindowOf(int position, int bytes) =>
        wanted[position] with
        {
            Offset = wanted[position].Offset & -bytes,
        };

    private ByteSource[] WindowsOf(IEnumerable<int> positions, int bytes) =>
        [
            .. positions
                .Where(position => !wanted[position].IsLiteral)
                .Select(position => WindowOf(position, bytes))
                .Distinct(),
        ];

    private TurnVector VectorOf(ByteSource window) => new(window.Buffer!, window.Offset / Host.Bytes);

    /// <summary>For each byte, its offset within its window, if the window is one that is in hand.</summary>
    private byte[] Indices(int windowBytes, Func<int, ByteSource, bool> isInHand) =>
        [
            .. Positions.Select(position =>
                !wanted[position].IsLiteral && isInHand(position, WindowOf(position, windowBytes))
                    ? (byte)(wanted[position].Offset % windowBytes)
                    : Nothing
            ),
        ];

    /// <summary>
    /// With VBMI, any bytes of two vectors make one part. Those that stay in their 128 bits cost less.
    /// </summary>
    private int EmitByVectors()
    {
        if (TryEmitWideningLoad())
        {
            return 1;
        }

        byte[] IndicesIn(ByteSource window) => Indices(Host.Bytes, (_, own) => own == window);
        bool StaysInSegments(ByteSource window) =>
            IndicesIn(window)
                .Index()
                .All(index => index.Item == Nothing || index.Item / SegmentBytes == index.Index / SegmentBytes);

        var windows = WindowsOf(Positions, Host.Bytes).ToLookup(StaysInSegments);
        foreach (var window in windows[true])
        {
            values.Push(VectorOf(window));
            EmitWithinSegments(
                Array.ConvertAll(IndicesIn(window), index => index == Nothing ? index : (byte)(index % SegmentBytes))
            );
        }

        foreach (var pair in windows[false].Chunk(2))
        {
            byte[] second = IndicesIn(pair[^1]);
            byte Either(byte index, int position) =>
                index != Nothing || second[position] == Nothing ? index : (byte)(second[position] + Host.Bytes);
            EmitPermute(pair, [.. IndicesIn(pair[0]).Select(Either)]);
        }

        return windows[true].Count() + ((windows[false].Count() + 1) / 2);
    }

    /// <summary>Half a vector in memory, with zeros above each of its lanes, takes one instruction.</summary>
    private bool TryEmitWideningLoad()
    {
        var first = wanted[0];
        bool Widens(int size) =>
            Positions.All(position =>
                wanted[position]
                == (
                    position / size % 2 == 0
                        ? first with
                        {
                            Offset = first.Offset + (position / size / 2 * size) + (position % size),
                        }
                        : default
                )
            );

        var (size, lane, name) = Array.Find(Widenings, widening => Widens(widening.Size));
        if (size == 0 || first.IsLiteral || !values.IsInMemory(VectorOf(first)))
        {
            return false;
        }

        var half = typeof(Vector256<>).MakeGenericType(lane);
        var widen = (size == 1 ? typeof(Avx512BW) : typeof(Avx512F)).GetMethod(name, [half])!;
        values.PushAddress(first.Buffer!, first.Offset);
        code.Emit(OpCodes.Ldobj, half);
        code.Emit(OpCodes.Call, widen);
        code.Emit(
            OpCodes.Call,
            Host.Method(nameof(Vector512.As), widen.ReturnType.GenericTypeArguments[0], typeof(byte))
        );
        return true;
    }

    private void EmitPermute(ByteSource[] windows, byte[] indices)
    {
        values.Push(VectorOf(windows[0]));
        values.PushConstant(indices);
        if (windows.Length == 1)
        {
            code.Emit(
                OpCodes.Call,
                typeof(Avx512Vbmi).GetMethod(nameof(Avx512Vbmi.PermuteVar64x8), [Host.Type, Host.Type])!
            );
        }
        else
        {
            values.Push(VectorOf(windows[1]));
            code.Emit(
                OpCodes.Call,
                typeof(Avx512Vbmi).GetMethod(nameof(Avx512Vbmi.PermuteVar64x8x2), [Host.Type, Host.Type, Host.Type])!
            );
        }

        EmitMask(indices);
    }

    /// <summary>Each part takes one window of 128 bits for each such segment of the result.</summary>
    private int EmitBySegments()
    {
        ByteSource[][] windows = [.. Positions.Chunk(SegmentBytes).Select(segment => WindowsOf(segment, SegmentBytes))];
        int parts = windows.Max(own => own.Length);
        for (int part = 0; part < parts; part++)
        {
            // A segment that needs no more takes its neighbour's vector, and none of its bytes.
            var any = windows.First(own => part < own.Length)[part];
            ByteSource Spare(int segment) =>
                any with
                {
                    Offset = (any.Offset & -Host.Bytes) + (segment * SegmentBytes),
                };
            PushSegments([.. windows.Select((own, segment) => part < own.Length ? own[part] : Spare(segment))]);
            EmitWithinSegments(
                Indices(SegmentBytes, (position, window) =>
                    Array.IndexOf(windows[position / SegmentBytes], window) == part
                )
            );
        }

        return parts;
    }

    private void PushSegments(ByteSource[] windows)
    {
        var low = windows[0];
        var high = windows[^1];
        bool isWhole =
            low.Offset % Host.Bytes == 0 && high == low with { Offset = low.Offset + Host.Bytes - SegmentBytes };
        if (isWhole)
        {
            values.Push(VectorOf(low));
        }
        else if (low == high && values.IsInMemory(VectorOf(low)))
        {
            values.PushAddress(low.Buffer!, low.Offset);
            code.Emit(
                OpCodes.Call,
                typeof(Avx2).GetMethod(nameof(Avx2.BroadcastVector128ToVector256), [typeof(byte*)])!
            );
        }
        else
        {
            int HalfOf(ByteSource window) => window.Offset / SegmentBytes % 2;
            values.Push(VectorOf(low));
            values.Push(VectorOf(high));
            code.Emit(OpCodes.Ldc_I4, HalfOf(low) | ((2 + HalfOf(high)) << 4));
            code.Emit(
                OpCodes.Call,
                typeof(Avx2).GetMethod(nameof(Avx2.Permute2x128), [Host.Type, Host.Type, typeof(byte)])!
            );
        }
    }

    private void EmitWithinSegments(byte[] indices)
    {
        if (indices.Index().All(index => index.Item == Nothing || index.Item == index.Index % SegmentBytes))
        {
            EmitMask(indices);
            return;
        }

        values.PushConstant(indices);
        code.Emit(OpCodes.Call, Host.ShuffleSegments);
    }

    /// <summary>Clears the bytes that a part does not give, unless none of them matters.</summary>
    private void EmitMask(byte[] indices)
    {
        if (Positions.Any(position => indices[position] == Nothing && wanted[position] != ByteSource.Any))
        {
            values.PushConstant(Array.ConvertAll(indices, index => index == Nothing ? (byte)0 : byte.MaxValue));
            code.Emit(OpCodes.Call, Host.Method(nameof(Vector128.BitwiseAnd)));
        }
    }
}
