using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

/// <summary>
/// Lanes in the runtime's own vector: AVX2, SSE, Arm AdvSIMD, or software where there are no intrinsics.
/// </summary>
internal readonly unsafe struct NativeLanes<T>(Vector<T> vector) : ILanes<NativeLanes<T>>
    where T : unmanaged, IBinaryInteger<T>
{
    // Only AVX2 gives the runtime vectors of this size. The test is written out each time, since .NET then drops the
    // other branch before it inlines anything there, and it inlines only so much into one loop.
    private const int Avx2Bytes = 32;

    private readonly Vector<T> v = vector;

    public static int Size => Vector<byte>.Count;

    public static int Bits => sizeof(T) * 8;

    public static bool Signed
    {
        [MethodImpl(AggressiveInlining)]
        get =>
            typeof(T) == typeof(sbyte)
            || typeof(T) == typeof(short)
            || typeof(T) == typeof(int)
            || typeof(T) == typeof(long);
    }

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> operator +(NativeLanes<T> a, NativeLanes<T> b) => new(a.v + b.v);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> operator -(NativeLanes<T> a, NativeLanes<T> b) => new(a.v - b.v);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> operator *(NativeLanes<T> a, NativeLanes<T> b) => new(a.v * b.v);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> operator &(NativeLanes<T> a, NativeLanes<T> b) => new(a.v & b.v);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> operator |(NativeLanes<T> a, NativeLanes<T> b) => new(a.v | b.v);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> operator ^(NativeLanes<T> a, NativeLanes<T> b) => new(a.v ^ b.v);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> operator ~(NativeLanes<T> a) => new(~a.v);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> operator <(NativeLanes<T> a, NativeLanes<T> b) => new(Vector.LessThan(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> operator >(NativeLanes<T> a, NativeLanes<T> b) => new(Vector.GreaterThan(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> operator <<(NativeLanes<T> a, int count) => new(a.v << count);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> operator >>(NativeLanes<T> a, int count) => new(a.v >> count);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> operator >>>(NativeLanes<T> a, int count) => new(a.v >>> count);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> Create(long value) =>
        new(
            sizeof(T) switch
            {
                1 => Vector.Create((byte)value).As<byte, T>(),
                2 => Vector.Create((short)value).As<short, T>(),
                4 => Vector.Create((int)value).As<int, T>(),
                _ => Vector.Create(value).As<long, T>(),
            }
        );

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> CreateHalfwords(int value) => new(Vector.Create((short)value).As<short, T>());

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> Load(byte* source) => new(Vector.Load((T*)source));

    [MethodImpl(AggressiveInlining)]
    public static void Store(NativeLanes<T> a, byte* target) => a.v.Store((T*)target);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> Equal(NativeLanes<T> a, NativeLanes<T> b) => new(Vector.Equals(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> Select(NativeLanes<T> mask, NativeLanes<T> ifSet, NativeLanes<T> ifClear) =>
        new(Vector.ConditionalSelect(mask.v, ifSet.v, ifClear.v));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> SelectGreater(
        NativeLanes<T> a,
        NativeLanes<T> b,
        NativeLanes<T> ifGreater,
        NativeLanes<T> otherwise
    ) => new(Vector.ConditionalSelect(Vector.GreaterThan(a.v, b.v), ifGreater.v, otherwise.v));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> Min(NativeLanes<T> a, NativeLanes<T> b) => new(Vector.Min(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> Max(NativeLanes<T> a, NativeLanes<T> b) => new(Vector.Max(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> Narrow(NativeLanes<T> first, NativeLanes<T> second)
    {
        if (sizeof(T) == 2)
        {
            return From(Vector.Narrow(first.v.As<T, ushort>(), second.v.As<T, ushort>()));
        }

        return sizeof(T) == 4
            ? From(Vector.Narrow(first.v.As<T, uint>(), second.v.As<T, uint>()))
            : From(Vector.Narrow(first.v.As<T, ulong>(), second.v.As<T, ulong>()));
    }

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> NarrowSaturating(NativeLanes<T> first, NativeLanes<T> second)
    {
        if (Vector<byte>.Count == Avx2Bytes)
        {
            // Packing takes turns between the two vectors every 128 bits.
            var packed =
                sizeof(T) == 2
                    ? Avx2.PackSignedSaturate(first.As<short>(), second.As<short>()).AsUInt64()
                    : Avx2.PackSignedSaturate(first.As<int>(), second.As<int>()).AsUInt64();
            return From(Avx2.Permute4x64(packed, 0xd8));
        }

        return sizeof(T) == 2
            ? From(Vector.NarrowWithSaturation(first.v.As<T, short>(), second.v.As<T, short>()))
            : From(Vector.NarrowWithSaturation(first.v.As<T, int>(), second.v.As<T, int>()));
    }

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> ShuffleSegments(NativeLanes<T> table, NativeLanes<T> indices)
    {
        if (Vector<byte>.Count == Avx2Bytes)
        {
            return From(Avx2.Shuffle(table.As<byte>(), indices.As<byte>()));
        }

        if (Size == Vector128<byte>.Count)
        {
            return From(
                Vector128.ShuffleNative(table.v.AsVector128().AsByte(), indices.v.AsVector128().AsByte()).AsVector()
            );
        }

        var firstBytes = Vector512.CreateSequence<byte>(0, 1) & Vector512.Create((byte)0xf0);
        var offsets = firstBytes | (indices.v.AsVector512().AsByte() & Vector512.Create((byte)0x0f));
        return From(Vector512.Shuffle(table.v.AsVector512().AsByte(), offsets).AsVector());
    }

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> MultiplyLowHalves(NativeLanes<T> a, NativeLanes<T> b, bool signed)
    {
        if (Vector<byte>.Count == Avx2Bytes && sizeof(T) == 8)
        {
            return signed
                ? From(Avx2.Multiply(a.As<int>(), b.As<int>()))
                : From(Avx2.Multiply(a.As<uint>(), b.As<uint>()));
        }

        return Vector<byte>.Count == Avx2Bytes && sizeof(T) == 4 && signed
            ? From(Avx2.MultiplyAddAdjacent(a.As<short>(), b.Even().AsInt16()))
            : HalfLanes<NativeLanes<T>>.MultiplyLow(a, b, signed);
    }

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> MultiplyAddHalves(NativeLanes<T> a, NativeLanes<T> b) =>
        Vector<byte>.Count == Avx2Bytes && typeof(T) == typeof(int)
            ? From(Avx2.MultiplyAddAdjacent(a.As<short>(), b.As<short>()))
            : HalfLanes<NativeLanes<T>>.MultiplyAdd(a, b);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> MultiplyAddBytes(NativeLanes<T> a, NativeLanes<T> b) =>
        Vector<byte>.Count == Avx2Bytes
            ? From(
                Avx2.MultiplyAddAdjacent(Avx2.MultiplyAddAdjacent(a.As<byte>(), b.As<sbyte>()), Vector256<short>.One)
            )
            : HalfLanes<NativeLanes<T>>.MultiplyAddBytes(a, b);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> AddHalves(NativeLanes<T> a)
    {
        if (Vector<byte>.Count == Avx2Bytes && sizeof(T) == 2)
        {
            return Signed
                ? From(Avx2.MultiplyAddAdjacent(Vector256<byte>.One, a.As<sbyte>()))
                : From(Avx2.MultiplyAddAdjacent(a.As<byte>(), Vector256<sbyte>.One));
        }

        return Vector<byte>.Count == Avx2Bytes && typeof(T) == typeof(int)
            ? MultiplyAddHalves(a, CreateHalfwords(1))
            : HalfLanes<NativeLanes<T>>.Add(a);
    }

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> ShiftLeft(NativeLanes<T> a, NativeLanes<T> counts)
    {
        if (Vector<byte>.Count != Avx2Bytes || sizeof(T) == 1)
        {
            return PortableLanes<NativeLanes<T>>.ShiftLeft(a, counts);
        }

        if (sizeof(T) == 2)
        {
            var even = Avx2.ShiftLeftLogicalVariable(a.As<uint>(), counts.Even());
            var odd = Avx2.ShiftLeftLogicalVariable(a.As<uint>() & Vector256.Create(0xffff0000), counts.Odd());
            return Halves(even, odd);
        }

        return sizeof(T) == 4
            ? From(Avx2.ShiftLeftLogicalVariable(a.As<uint>(), counts.As<uint>()))
            : From(Avx2.ShiftLeftLogicalVariable(a.As<ulong>(), counts.As<ulong>()));
    }

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> ShiftRight(NativeLanes<T> a, NativeLanes<T> counts)
    {
        if (Vector<byte>.Count != Avx2Bytes || sizeof(T) == 1)
        {
            return PortableLanes<NativeLanes<T>>.ShiftRight(a, counts);
        }

        if (typeof(T) == typeof(short))
        {
            var even = Avx2.ShiftRightArithmeticVariable(a.As<int>() << 16 >> 16, counts.Even());
            var odd = Avx2.ShiftRightArithmeticVariable(a.As<int>(), counts.Odd());
            return Halves(even.AsUInt32(), odd.AsUInt32());
        }

        if (typeof(T) == typeof(ushort))
        {
            var even = Avx2.ShiftRightLogicalVariable(a.Even(), counts.Even());
            var odd = Avx2.ShiftRightLogicalVariable(a.As<uint>(), counts.Odd());
            return Halves(even, odd);
        }

        if (typeof(T) == typeof(int))
        {
            return From(Avx2.ShiftRightArithmeticVariable(a.As<int>(), counts.As<uint>()));
        }

        if (sizeof(T) == 4)
        {
            return From(Avx2.ShiftRightLogicalVariable(a.As<uint>(), counts.As<uint>()));
        }

        var sign = Signed ? Vector256.LessThan(a.As<long>(), default).AsUInt64() : default;
        return From(Avx2.ShiftRightLogicalVariable(a.As<ulong>() ^ sign, counts.As<ulong>()) ^ sign);
    }

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> ShiftRightSigned(NativeLanes<T> a, int count)
    {
        if (sizeof(T) == 1)
        {
            return new((a.v.As<T, sbyte>() >> count).As<sbyte, T>());
        }

        if (sizeof(T) == 2)
        {
            return new((a.v.As<T, short>() >> count).As<short, T>());
        }

        return sizeof(T) == 4
            ? new((a.v.As<T, int>() >> count).As<int, T>())
            : new((a.v.As<T, long>() >> count).As<long, T>());
    }

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> MultiplyHigh(NativeLanes<T> a, NativeLanes<T> b)
    {
        if (sizeof(T) == 1)
        {
            return From(
                BytePairs<NativeLanes<short>>.MultiplyHigh(new(a.v.As<T, short>()), new(b.v.As<T, short>()), Signed).v
            );
        }

        if (Vector<byte>.Count == Avx2Bytes && sizeof(T) == 2)
        {
            return Signed
                ? From(Avx2.MultiplyHigh(a.As<short>(), b.As<short>()))
                : From(Avx2.MultiplyHigh(a.As<ushort>(), b.As<ushort>()));
        }

        if (Vector<byte>.Count != Avx2Bytes || typeof(T) != typeof(int))
        {
            return PortableLanes<NativeLanes<T>>.MultiplyHigh(a, b);
        }

        var even = Avx2.Multiply(a.As<int>(), b.As<int>());
        var odd = Avx2.Multiply((a.As<ulong>() >>> 32).AsInt32(), (b.As<ulong>() >>> 32).AsInt32());
        return From(Avx2.Blend((even >>> 32).AsInt32(), odd.AsInt32(), 0xaa));
    }

    [MethodImpl(AggressiveInlining)]
    public static ulong MaskBits(NativeLanes<T> mask)
    {
        if (Size == 16)
        {
            return mask.v.AsVector128().ExtractMostSignificantBits();
        }

        return Size == 32
            ? mask.v.AsVector256().ExtractMostSignificantBits()
            : mask.v.AsVector512().ExtractMostSignificantBits();
    }

    [MethodImpl(AggressiveInlining)]
    public static ulong GreaterBits(NativeLanes<T> a, NativeLanes<T> b) => MaskBits(a > b);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> DoubledHigh(NativeLanes<T> a, NativeLanes<T> b, bool round)
    {
        if (Vector<byte>.Count != Avx2Bytes || sizeof(T) != 4)
        {
            return Vector<byte>.Count == Avx2Bytes && sizeof(T) == 2 && round
                ? From(Avx2.MultiplyHighRoundScale(a.As<short>(), b.As<short>()))
                : PortableLanes<NativeLanes<T>>.DoubledHigh(MultiplyHigh(a, b), a * b, round);
        }

        var half = Vector256.Create(round ? 1L << 30 : 0);
        var even = Avx2.Multiply(a.As<int>(), b.As<int>()) + half;
        var odd = Avx2.Multiply(Avx2.Shuffle(a.As<int>(), 0xf5), Avx2.Shuffle(b.As<int>(), 0xf5)) + half;
        return From(Avx2.Blend((even >>> 31).AsInt32(), (odd + odd).AsInt32(), 0xaa));
    }

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes<T> ShiftRight(NativeLanes<T> a, in UniformShift<NativeLanes<T>> shift)
    {
        if (Vector<byte>.Count == Avx2Bytes && sizeof(T) == 4)
        {
            return ShiftRight(a, shift.Counts);
        }

        return Vector<byte>.Count == Avx2Bytes && sizeof(T) == 1
            ? shift.MendBytes(From(a.As<ushort>() >>> shift.Count))
            : a >> shift.Count;
    }

    // AVX2 has no variable shift of halfwords, so the even and the odd ones are shifted as words.
    [MethodImpl(AggressiveInlining)]
    private Vector256<uint> Even() => As<uint>() & Vector256.Create(0xffffu);

    [MethodImpl(AggressiveInlining)]
    private Vector256<uint> Odd() => As<uint>() >>> 16;

    [MethodImpl(AggressiveInlining)]
    private static NativeLanes<T> Halves(Vector256<uint> even, Vector256<uint> odd) =>
        From(Avx2.Blend(even.AsUInt16(), odd.AsUInt16(), 0xaa));

    [MethodImpl(AggressiveInlining)]
    private static NativeLanes<T> From<TLane>(Vector256<TLane> lanes) => new(lanes.As<TLane, T>().AsVector());

    [MethodImpl(AggressiveInlining)]
    private static NativeLanes<T> From<TLane>(Vector<TLane> lanes) => new(lanes.As<TLane, T>());

    [MethodImpl(AggressiveInlining)]
    private Vector256<TLane> As<TLane>() => v.AsVector256().As<T, TLane>();
}
