using System.Runtime.CompilerServices;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>Turns the bits of a format, at the bottom of their lanes, into the host's numbers and back.</summary>
/// <typeparam name="T">The host's numbers, which are at least as wide.</typeparam>
/// <typeparam name="TBits">The signed integer of their size.</typeparam>
internal sealed class FloatCoding<T, TBits>
    where T : unmanaged
    where TBits : unmanaged, IBinaryInteger<TBits>
{
    private readonly int droppedBits;
    private readonly int signDistance;
    private readonly Vector<TBits> rebias;
    private readonly Vector<TBits> hostUnit;
    private readonly Vector<TBits> hostInfinity;
    private readonly Vector<TBits> half;
    private readonly Vector<T> lowestNormal;

    // Adding it leaves a denormal's bits, rounded, at the bottom of the sum.
    private readonly Vector<T> denormalBase;

    public FloatCoding(FloatFormat format)
    {
        var host = FloatFormat.OfSize(Unsafe.SizeOf<T>());
        IsNarrow = format != host;
        droppedBits = host.FractionBits - format.FractionBits;
        signDistance = host.Bits - format.Bits;
        Sign = Of(format.SignBit);
        Size = Of(format.SignBit - 1);
        SmallestNormal = Of(format.SmallestNormal);
        Infinity = Of(format.Infinity);
        rebias = Of((ulong)(host.Bias - format.Bias) << host.FractionBits);
        hostUnit = Of(host.SmallestNormal);
        hostInfinity = Of(host.Infinity);
        half = Of((1UL << droppedBits) >> 1);
        lowestNormal = Of(host.PowerOfTwo(format.LowestExponent)).As<TBits, T>();
        denormalBase = Of(host.PowerOfTwo(format.LowestExponent + droppedBits)).As<TBits, T>();
    }

    public bool IsNarrow { get; }

    public Vector<TBits> Sign { get; }

    /// <summary>All the bits below the sign.</summary>
    public Vector<TBits> Size { get; }

    public Vector<TBits> SmallestNormal { get; }

    public Vector<TBits> Infinity { get; }

    public static Vector<TBits> Of(ulong bits) => new(TBits.CreateTruncating(bits));

    /// <summary>For a narrow format. It is exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Widen(Vector<TBits> bits)
    {
        var size = bits & Size;
        var normal = ((size << droppedBits) + rebias) | (Vector.GreaterThanOrEqual(size, Infinity) & hostInfinity);
        var denormal = ((normal + hostUnit).As<TBits, T>() - lowestNormal).As<T, TBits>();
        var wide = Vector.ConditionalSelect(Vector.LessThan(size, SmallestNormal), denormal, normal);
        return (wide | ((bits & Sign) << signDistance)).As<TBits, T>();
    }

    /// <summary>The same, for normal numbers only.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> WidenNormal(Vector<TBits> bits) =>
        ((((bits & Size) << droppedBits) + rebias) | ((bits & Sign) << signDistance)).As<TBits, T>();

    /// <summary>The bits of a normal number's size, rounded. Any other number gives bits outside their range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<TBits> NarrowSize(Vector<T> numbers)
    {
        var size = Vector.Abs(numbers).As<T, TBits>();
        var odd = (size >>> droppedBits) & Vector<TBits>.One;
        return (size - rebias + half - Vector<TBits>.One + odd) >>> droppedBits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<TBits> NarrowSign(Vector<T> numbers) => (numbers.As<T, TBits>() >>> signDistance) & Sign;

    /// <summary>For a narrow format. It rounds to the nearest, and on a tie to even. A NaN gives nonsense.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<TBits> Narrow(Vector<T> numbers)
    {
        var absolute = Vector.Abs(numbers);
        var normal = Vector.Min(NarrowSize(numbers), Infinity);
        var denormal = (absolute + denormalBase).As<T, TBits>() - denormalBase.As<T, TBits>();
        var narrow = Vector.ConditionalSelect(Vector.LessThan(absolute, lowestNormal).As<T, TBits>(), denormal, normal);
        return narrow | NarrowSign(numbers);
    }

    /// <summary>Where narrowing a number that was rounded once already may go the wrong way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<TBits> MayRoundTwice(Vector<T> numbers)
    {
        var dropped = numbers.As<T, TBits>() & (half + half - Vector<TBits>.One);
        return Vector.Equals(dropped, half) | Vector.LessThan(Vector.Abs(numbers), lowestNormal).As<T, TBits>();
    }
}
