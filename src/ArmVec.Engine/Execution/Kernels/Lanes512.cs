using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Execution;

/// <summary>Lanes in an AVX-512 register.</summary>
internal readonly unsafe struct Lanes512<T>(Vector512<T> vector) : ILanes<Lanes512<T>>
    where T : unmanaged, IBinaryInteger<T>
{
    private readonly Vector512<T> v = vector;

    public static int Size => Vector512<byte>.Count;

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
    public static Lanes512<T> operator +(Lanes512<T> a, Lanes512<T> b) => new(a.v + b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator -(Lanes512<T> a, Lanes512<T> b) => new(a.v - b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator *(Lanes512<T> a, Lanes512<T> b) => new(a.v * b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator &(Lanes512<T> a, Lanes512<T> b) => new(a.v & b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator |(Lanes512<T> a, Lanes512<T> b) => new(a.v | b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator ^(Lanes512<T> a, Lanes512<T> b) => new(a.v ^ b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator ~(Lanes512<T> a) => new(~a.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator <(Lanes512<T> a, Lanes512<T> b) => new(Vector512.LessThan(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator >(Lanes512<T> a, Lanes512<T> b) => new(Vector512.GreaterThan(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator <<(Lanes512<T> a, int count) => new(a.v << count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator >>(Lanes512<T> a, int count) => new(a.v >> count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator >>>(Lanes512<T> a, int count) => new(a.v >>> count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Create(long value) =>
        new(
            sizeof(T) switch
            {
                1 => Vector512.Create((byte)value).As<byte, T>(),
                2 => Vector512.Create((short)value).As<short, T>(),
                4 => Vector512.Create((int)value).As<int, T>(),
                _ => Vector512.Create(value).As<long, T>(),
            }
        );

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> CreateHalfwords(int value) => From(Vector512.Create((short)value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Load(byte* source) => new(Vector512.Load((T*)source));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lanes512<T> a, byte* target) => a.v.Store((T*)target);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Equal(Lanes512<T> a, Lanes512<T> b) => new(Vector512.Equals(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Select(Lanes512<T> mask, Lanes512<T> ifSet, Lanes512<T> ifClear) =>
        new(Vector512.ConditionalSelect(mask.v, ifSet.v, ifClear.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> SelectGreater(
        Lanes512<T> a,
        Lanes512<T> b,
        Lanes512<T> ifGreater,
        Lanes512<T> otherwise
    ) => new(Vector512.ConditionalSelect(Vector512.GreaterThan(a.v, b.v), ifGreater.v, otherwise.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Min(Lanes512<T> a, Lanes512<T> b) => new(Vector512.Min(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Max(Lanes512<T> a, Lanes512<T> b) => new(Vector512.Max(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Narrow(Lanes512<T> first, Lanes512<T> second)
    {
        if (sizeof(T) == 2)
        {
            var evenBytes = Vector512.CreateSequence<byte>(0, 2);
            return Avx512Vbmi.IsSupported
                ? From(Avx512Vbmi.PermuteVar64x8x2(first.v.AsByte(), evenBytes, second.v.AsByte()))
                : From(Vector512.Narrow(first.v.AsUInt16(), second.v.AsUInt16()));
        }

        if (sizeof(T) == 4)
        {
            var evenHalfwords = Vector512.CreateSequence<ushort>(0, 2);
            return From(Avx512BW.PermuteVar32x16x2(first.v.AsUInt16(), evenHalfwords, second.v.AsUInt16()));
        }

        var evenWords = Vector512.CreateSequence<uint>(0, 2);
        return From(Avx512F.PermuteVar16x32x2(first.v.AsUInt32(), evenWords, second.v.AsUInt32()));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> NarrowSaturating(Lanes512<T> first, Lanes512<T> second)
    {
        // Packing takes turns between the two vectors every 128 bits.
        var packed =
            sizeof(T) == 2
                ? Avx512BW.PackSignedSaturate(first.v.AsInt16(), second.v.AsInt16()).AsInt64()
                : Avx512BW.PackSignedSaturate(first.v.AsInt32(), second.v.AsInt32()).AsInt64();
        return From(Avx512F.PermuteVar8x64(packed, Vector512.Create(0L, 2, 4, 6, 1, 3, 5, 7)));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> ShuffleSegments(Lanes512<T> table, Lanes512<T> indices) =>
        From(Avx512BW.Shuffle(table.v.AsByte(), indices.v.AsByte()));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> MultiplyLowHalves(Lanes512<T> a, Lanes512<T> b, bool signed)
    {
        if (sizeof(T) == 8)
        {
            return signed
                ? From(Avx512F.Multiply(a.v.AsInt32(), b.v.AsInt32()))
                : From(Avx512F.Multiply(a.v.AsUInt32(), b.v.AsUInt32()));
        }

        return sizeof(T) == 4 && signed
            ? From(Avx512BW.MultiplyAddAdjacent(a.v.AsInt16(), (b.v.AsInt32() & Vector512.Create(0xffff)).AsInt16()))
            : HalfLanes<Lanes512<T>>.MultiplyLow(a, b, signed);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> MultiplyAddHalves(Lanes512<T> a, Lanes512<T> b) =>
        typeof(T) == typeof(int)
            ? From(Avx512BW.MultiplyAddAdjacent(a.v.AsInt16(), b.v.AsInt16()))
            : HalfLanes<Lanes512<T>>.MultiplyAdd(a, b);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> MultiplyAddBytes(Lanes512<T> a, Lanes512<T> b)
    {
        var pairs = Avx512BW.MultiplyAddAdjacent(a.v.AsByte(), b.v.AsSByte());
        return From(Avx512BW.MultiplyAddAdjacent(pairs, Vector512<short>.One));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> AddHalves(Lanes512<T> a)
    {
        if (sizeof(T) == 2)
        {
            return Signed
                ? From(Avx512BW.MultiplyAddAdjacent(Vector512<byte>.One, a.v.AsSByte()))
                : From(Avx512BW.MultiplyAddAdjacent(a.v.AsByte(), Vector512<sbyte>.One));
        }

        return typeof(T) == typeof(int) ? MultiplyAddHalves(a, CreateHalfwords(1)) : HalfLanes<Lanes512<T>>.Add(a);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> ShiftLeft(Lanes512<T> a, Lanes512<T> counts)
    {
        if (sizeof(T) == 1)
        {
            return From(BytePairs<Lanes512<ushort>>.ShiftLeft(a.As<ushort>(), counts.As<ushort>()).v);
        }

        if (sizeof(T) == 2)
        {
            return From(Avx512BW.ShiftLeftLogicalVariable(a.v.AsUInt16(), counts.v.AsUInt16()));
        }

        return sizeof(T) == 4
            ? From(Avx512F.ShiftLeftLogicalVariable(a.v.AsUInt32(), counts.v.AsUInt32()))
            : From(Avx512F.ShiftLeftLogicalVariable(a.v.AsUInt64(), counts.v.AsUInt64()));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> ShiftRight(Lanes512<T> a, Lanes512<T> counts)
    {
        if (sizeof(T) == 1)
        {
            return Signed
                ? From(BytePairs<Lanes512<short>>.ShiftRight(a.As<short>(), counts.As<short>()).v)
                : From(BytePairs<Lanes512<ushort>>.ShiftRight(a.As<ushort>(), counts.As<ushort>()).v);
        }

        if (sizeof(T) == 2)
        {
            return typeof(T) == typeof(short)
                ? From(Avx512BW.ShiftRightArithmeticVariable(a.v.AsInt16(), counts.v.AsUInt16()))
                : From(Avx512BW.ShiftRightLogicalVariable(a.v.AsUInt16(), counts.v.AsUInt16()));
        }

        if (sizeof(T) == 4)
        {
            return typeof(T) == typeof(int)
                ? From(Avx512F.ShiftRightArithmeticVariable(a.v.AsInt32(), counts.v.AsUInt32()))
                : From(Avx512F.ShiftRightLogicalVariable(a.v.AsUInt32(), counts.v.AsUInt32()));
        }

        return typeof(T) == typeof(long)
            ? From(Avx512F.ShiftRightArithmeticVariable(a.v.AsInt64(), counts.v.AsUInt64()))
            : From(Avx512F.ShiftRightLogicalVariable(a.v.AsUInt64(), counts.v.AsUInt64()));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> ShiftRightSigned(Lanes512<T> a, int count)
    {
        if (sizeof(T) == 1)
        {
            return From(a.v.AsSByte() >> count);
        }

        if (sizeof(T) == 2)
        {
            return From(a.v.AsInt16() >> count);
        }

        return sizeof(T) == 4 ? From(a.v.AsInt32() >> count) : From(a.v.AsInt64() >> count);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> MultiplyHigh(Lanes512<T> a, Lanes512<T> b)
    {
        if (sizeof(T) == 1)
        {
            return From(BytePairs<Lanes512<short>>.MultiplyHigh(a.As<short>(), b.As<short>(), Signed).v);
        }

        if (sizeof(T) == 2)
        {
            return typeof(T) == typeof(short)
                ? From(Avx512BW.MultiplyHigh(a.v.AsInt16(), b.v.AsInt16()))
                : From(Avx512BW.MultiplyHigh(a.v.AsUInt16(), b.v.AsUInt16()));
        }

        if (typeof(T) != typeof(int))
        {
            return PortableLanes<Lanes512<T>>.MultiplyHigh(a, b);
        }

        var even = Avx512F.Multiply(a.v.AsInt32(), b.v.AsInt32());
        var odd = Avx512F.Multiply((a.v.AsUInt64() >>> 32).AsInt32(), (b.v.AsUInt64() >>> 32).AsInt32());
        var highHalves = Vector512.Create(1, 17, 3, 19, 5, 21, 7, 23, 9, 25, 11, 27, 13, 29, 15, 31);
        return From(Avx512F.PermuteVar16x32x2(even.AsInt32(), highHalves, odd.AsInt32()));
    }

    [MethodImpl(AggressiveInlining)]
    public static ulong MaskBits(Lanes512<T> mask) => mask.v.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static ulong GreaterBits(Lanes512<T> a, Lanes512<T> b) =>
        Vector512.GreaterThan(a.v, b.v).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> DoubledHigh(Lanes512<T> a, Lanes512<T> b, bool round)
    {
        if (sizeof(T) != 4)
        {
            return sizeof(T) == 2 && round
                ? From(Avx512BW.MultiplyHighRoundScale(a.v.AsInt16(), b.v.AsInt16()))
                : PortableLanes<Lanes512<T>>.DoubledHigh(MultiplyHigh(a, b), a * b, round);
        }

        var half = Vector512.Create(round ? 1L << 30 : 0);
        var even = Avx512F.Multiply(a.v.AsInt32(), b.v.AsInt32()) + half;
        var odd = Avx512F.Multiply(Avx512F.Shuffle(a.v.AsInt32(), 0xf5), Avx512F.Shuffle(b.v.AsInt32(), 0xf5)) + half;
        return From(Vector512.ConditionalSelect(Vector512.Create(0xffffffffL), even >>> 31, odd + odd));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> ShiftRight(Lanes512<T> a, in UniformShift<Lanes512<T>> shift)
    {
        if (sizeof(T) > 1)
        {
            return ShiftRight(a, shift.Counts);
        }

        var halfwords = Avx512BW.ShiftRightLogicalVariable(a.v.AsUInt16(), shift.HalfwordCounts.v.AsUInt16());
        return shift.MendBytes(From(halfwords));
    }

    [MethodImpl(AggressiveInlining)]
    private Lanes512<TLane> As<TLane>()
        where TLane : unmanaged, IBinaryInteger<TLane> => new(v.As<T, TLane>());

    [MethodImpl(AggressiveInlining)]
    private static Lanes512<T> From<TLane>(Vector512<TLane> lanes) => new(lanes.As<TLane, T>());
}
