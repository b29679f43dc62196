using System.Runtime.CompilerServices;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>An operation on the host's vectors, which IEEE 754 defines for all but NaNs.</summary>
internal interface IFloatKernel<T>
{
    static abstract FloatResult Gives { get; }

    /// <summary>Rounded to the nearest. An integer is given as a whole number, and a truth as a mask.</summary>
    Vector<T> Result(Vector<T> a, Vector<T> b, Vector<T> c);

    /// <summary>
    /// Zero where a finite result is exact, a NaN where that is not known, and elsewhere some other number.
    /// </summary>
    Vector<T> Residual(Vector<T> a, Vector<T> b, Vector<T> c, Vector<T> result);

    /// <summary>A mask of the lanes where a result of zero cannot be an underflow.</summary>
    Vector<T> IsZeroExact(Vector<T> a, Vector<T> b);
}

internal readonly struct FloatSum<T> : IFloatKernel<T>
    where T : unmanaged, IBinaryFloatingPointIeee754<T>
{
    public static FloatResult Gives => FloatResult.Float;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Result(Vector<T> a, Vector<T> b, Vector<T> c) => a + b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Residual(Vector<T> a, Vector<T> b, Vector<T> c, Vector<T> result) =>
        HostFloats<T>.ErrorOfSum(a, b, result);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> IsZeroExact(Vector<T> a, Vector<T> b) => Vector<T>.AllBitsSet;
}

internal readonly struct FloatProduct<T> : IFloatKernel<T>
    where T : unmanaged, IBinaryFloatingPointIeee754<T>
{
    public static FloatResult Gives => FloatResult.Float;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Result(Vector<T> a, Vector<T> b, Vector<T> c) => a * b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Residual(Vector<T> a, Vector<T> b, Vector<T> c, Vector<T> result) =>
        HostFloats<T>.ErrorOfProduct(a, b, result);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> IsZeroExact(Vector<T> a, Vector<T> b) => HostFloats<T>.IsZero(a) | HostFloats<T>.IsZero(b);
}

/// <summary>Its residual is the error of Boldo and Muller.</summary>
internal readonly struct FloatFused<T> : IFloatKernel<T>
    where T : unmanaged, IBinaryFloatingPointIeee754<T>
{
    public static FloatResult Gives => FloatResult.Float;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Result(Vector<T> a, Vector<T> b, Vector<T> c) => HostFloats<T>.Fused(a, b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Residual(Vector<T> a, Vector<T> b, Vector<T> c, Vector<T> result)
    {
        var product = a * b;
        var productError = HostFloats<T>.ErrorOfProduct(a, b, product);
        var small = c + productError;
        var large = product + small;
        var missing = large - result + HostFloats<T>.ErrorOfSum(product, small, large);
        return missing + HostFloats<T>.ErrorOfSum(c, productError, small);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> IsZeroExact(Vector<T> a, Vector<T> b) => HostFloats<T>.IsZero(a) | HostFloats<T>.IsZero(b);
}

internal readonly struct FloatQuotient<T> : IFloatKernel<T>
    where T : unmanaged, IBinaryFloatingPointIeee754<T>
{
    public static FloatResult Gives => FloatResult.Float;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Result(Vector<T> a, Vector<T> b, Vector<T> c) => a / b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Residual(Vector<T> a, Vector<T> b, Vector<T> c, Vector<T> result) =>
        HostFloats<T>.Fused(result, b, -a) | HostFloats<T>.IsTiny(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> IsZeroExact(Vector<T> a, Vector<T> b) => HostFloats<T>.IsZero(a);
}

internal readonly struct FloatRoot<T> : IFloatKernel<T>
    where T : unmanaged, IBinaryFloatingPointIeee754<T>
{
    public static FloatResult Gives => FloatResult.Float;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Result(Vector<T> a, Vector<T> b, Vector<T> c) => Vector.SquareRoot(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Residual(Vector<T> a, Vector<T> b, Vector<T> c, Vector<T> result) =>
        HostFloats<T>.Fused(result, result, -a) | HostFloats<T>.IsTiny(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> IsZeroExact(Vector<T> a, Vector<T> b) => Vector<T>.AllBitsSet;
}

/// <summary>A NaN gives a NaN, and so goes to the core.</summary>
internal readonly struct FloatExtreme<T>(bool isMaximum) : IFloatKernel<T>
    where T : unmanaged, IBinaryFloatingPointIeee754<T>
{
    public static FloatResult Gives => FloatResult.Float;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Result(Vector<T> a, Vector<T> b, Vector<T> c) => isMaximum ? Vector.Max(a, b) : Vector.Min(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Residual(Vector<T> a, Vector<T> b, Vector<T> c, Vector<T> result) => Vector<T>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> IsZeroExact(Vector<T> a, Vector<T> b) => Vector<T>.AllBitsSet;
}

/// <summary>A change of precision is all in the codings.</summary>
internal readonly struct FloatCopy<T> : IFloatKernel<T>
    where T : unmanaged, IBinaryFloatingPointIeee754<T>
{
    public static FloatResult Gives => FloatResult.Float;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Result(Vector<T> a, Vector<T> b, Vector<T> c) => a;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Residual(Vector<T> a, Vector<T> b, Vector<T> c, Vector<T> result) => Vector<T>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> IsZeroExact(Vector<T> a, Vector<T> b) => HostFloats<T>.IsZero(a);
}

internal readonly struct FloatWhole<T>(FloatRounding rounding, bool signals) : IFloatKernel<T>
    where T : unmanaged, IBinaryFloatingPointIeee754<T>
{
    public static FloatResult Gives => FloatResult.Float;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Result(Vector<T> a, Vector<T> b, Vector<T> c) => HostFloats<T>.Round(a, rounding);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Residual(Vector<T> a, Vector<T> b, Vector<T> c, Vector<T> result) =>
        signals ? result - a : Vector<T>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> IsZeroExact(Vector<T> a, Vector<T> b) => Vector<T>.AllBitsSet;
}

internal readonly struct FloatToInteger<T>(FloatRounding rounding, T scale) : IFloatKernel<T>
    where T : unmanaged, IBinaryFloatingPointIeee754<T>
{
    public static FloatResult Gives => FloatResult.Integer;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Result(Vector<T> a, Vector<T> b, Vector<T> c) => HostFloats<T>.Round(a * scale, rounding);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Residual(Vector<T> a, Vector<T> b, Vector<T> c, Vector<T> result) => result - (a * scale);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> IsZeroExact(Vector<T> a, Vector<T> b) => Vector<T>.AllBitsSet;
}

/// <summary>
/// Its operand is the bits of an integer. One too large to have a sign is halved first, keeping its lowest bit.
/// </summary>
internal readonly struct FloatFromInteger<T>(bool isSigned, T scale) : IFloatKernel<T>
    where T : unmanaged, IBinaryFloatingPointIeee754<T>
{
    public static FloatResult Gives => FloatResult.Float;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Result(Vector<T> a, Vector<T> b, Vector<T> c)
    {
        var number = HostFloats<T>.FromIntegers(Halved(a));
        return (number + (number & IsLarge(a))) * scale;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Residual(Vector<T> a, Vector<T> b, Vector<T> c, Vector<T> result)
    {
        var halved = Halved(a);
        return HostFloats<T>.Unlike(halved, HostFloats<T>.FromIntegers(halved)) & Vector<T>.One;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> IsZeroExact(Vector<T> a, Vector<T> b) => Vector<T>.AllBitsSet;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<T> IsLarge(Vector<T> a) => isSigned ? Vector<T>.Zero : Vector.IsNegative(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<T> Halved(Vector<T> a) =>
        Vector.ConditionalSelect(IsLarge(a), (a >>> 1) | (a & new Vector<T>(T.Epsilon)), a);
}

/// <summary>Each mask says whether it holds in one of the three orders.</summary>
internal readonly struct FloatComparison<T>(Vector<T> ifLess, Vector<T> ifEqual, Vector<T> ifGreater) : IFloatKernel<T>
    where T : unmanaged, IBinaryFloatingPointIeee754<T>
{
    public static FloatResult Gives => FloatResult.Truth;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Result(Vector<T> a, Vector<T> b, Vector<T> c)
    {
        var less = Vector.LessThan(a, b) & ifLess;
        var equal = Vector.Equals(a, b) & ifEqual;
        return less | equal | (Vector.GreaterThan(a, b) & ifGreater);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Residual(Vector<T> a, Vector<T> b, Vector<T> c, Vector<T> result) => Vector<T>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> IsZeroExact(Vector<T> a, Vector<T> b) => Vector<T>.AllBitsSet;
}
