using System.Runtime.CompilerServices;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>What vectors of floats and of doubles both have, under one name.</summary>
internal static class HostFloats<T>
    where T : unmanaged, IBinaryFloatingPointIeee754<T>
{
    private static bool IsSingle => typeof(T) == typeof(float);

    // Below this, the error of a product may be too small for any number.
    private static Vector<T> Tiny =>
        IsSingle ? new Vector<float>(1e-29f).As<float, T>() : new Vector<double>(1e-288).As<double, T>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> IsZero(Vector<T> a) => Vector.Equals(a, Vector<T>.Zero);

    /// <summary>A mask, which is a NaN, where a number is tiny but not zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> IsTiny(Vector<T> a) => Vector.AndNot(Vector.LessThan(Vector.Abs(a), Tiny), IsZero(a));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> Fused(Vector<T> a, Vector<T> b, Vector<T> c) =>
        IsSingle
            ? Vector.FusedMultiplyAdd(a.As<T, float>(), b.As<T, float>(), c.As<T, float>()).As<float, T>()
            : Vector.FusedMultiplyAdd(a.As<T, double>(), b.As<T, double>(), c.As<T, double>()).As<double, T>();

    /// <summary>Knuth's exact error of a rounded sum. A NaN if a step overflows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> ErrorOfSum(Vector<T> a, Vector<T> b, Vector<T> sum)
    {
        var ofB = sum - a;
        return a - (sum - ofB) + (b - ofB);
    }

    /// <summary>A NaN where the product is too small for its error to be known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> ErrorOfProduct(Vector<T> a, Vector<T> b, Vector<T> product)
    {
        var isLost = Vector.AndNot(Vector.LessThan(Vector.Abs(product), Tiny), IsZero(a) | IsZero(b));
        return Fused(a, b, -product) | isLost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> Round(Vector<T> a, FloatRounding rounding)
    {
        if (rounding == FloatRounding.TiesToEven)
        {
            return IsSingle
                ? Vector.Round(a.As<T, float>()).As<float, T>()
                : Vector.Round(a.As<T, double>()).As<double, T>();
        }

        var cut = IsSingle
            ? Vector.Truncate(a.As<T, float>()).As<float, T>()
            : Vector.Truncate(a.As<T, double>()).As<double, T>();
        var fraction = a - cut;
        var grows = rounding switch
        {
            FloatRounding.Up => Vector.GreaterThan(fraction, Vector<T>.Zero),
            FloatRounding.Down => Vector.LessThan(fraction, Vector<T>.Zero),
            FloatRounding.TiesAway => Vector.GreaterThanOrEqual(Vector.Abs(fraction + fraction), Vector<T>.One),
            FloatRounding.TowardZero or FloatRounding.TiesToEven or FloatRounding.ToOdd => Vector<T>.Zero,
        };
        return Vector.ConditionalSelect(grows, cut + Vector.CopySign(Vector<T>.One, a), cut);
    }

    /// <summary>From the bits of signed integers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> FromIntegers(Vector<T> bits) =>
        IsSingle
            ? Vector.ConvertToSingle(bits.As<T, int>()).As<float, T>()
            : Vector.ConvertToDouble(bits.As<T, long>()).As<double, T>();

    /// <summary>To the bits of signed integers, for whole numbers that fit them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> ToIntegers(Vector<T> whole) =>
        IsSingle
            ? Vector.ConvertToInt32Native(whole.As<T, float>()).As<int, T>()
            : Vector.ConvertToInt64Native(whole.As<T, double>()).As<long, T>();

    /// <summary>A mask of the lanes where a number is not the signed integer that it was rounded from.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> Unlike(Vector<T> integers, Vector<T> numbers)
    {
        var difference = ToIntegers(numbers) ^ integers;
        var isSame = IsSingle
            ? Vector.Equals(difference.As<T, int>(), Vector<int>.Zero).As<int, T>()
            : Vector.Equals(difference.As<T, long>(), Vector<long>.Zero).As<long, T>();
        var beyond = T.CreateTruncating(IsSingle ? 1UL << 31 : 1UL << 63);
        return ~isSame | Vector.GreaterThanOrEqual(numbers, new(beyond));
    }
}
