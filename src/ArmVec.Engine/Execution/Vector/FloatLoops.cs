using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>Chooses the kernel for a floating-point loop.</summary>
internal static class FloatLoops
{
    /// <summary>Null where the core must take every lane.</summary>
    public static IFloatLoop? For(FloatNode node)
    {
        bool hasVectors = Vector.IsHardwareAccelerated && (Fma.IsSupported || AdvSimd.Arm64.IsSupported);
        if (
            !hasVectors
            || !IsStandard(float.Epsilon, 1)
            || node.Function.Arithmetic is { WholeBits: > 0 } or { Rounding: FloatRounding.ToOdd }
        )
        {
            return null;
        }

        return node.LaneBytes == sizeof(float) ? For<float, int>(node) : For<double, long>(node);
    }

    /// <summary>
    /// Native code in the process may have told the host to flush denormals, or to round another way.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool IsStandard(float denormal, float one)
    {
        bool keepsDenormals = BitConverter.SingleToInt32Bits(denormal + denormal) == 2;
        return keepsDenormals && one + denormal == one && one - denormal == one;
    }

    private static IFloatLoop? For<T, TBits>(FloatNode node)
        where T : unmanaged, IBinaryFloatingPointIeee754<T>
        where TBits : unmanaged, IBinaryInteger<TBits>
    {
        IFloatLoop With<TKernel>(TKernel kernel)
            where TKernel : struct, IFloatKernel<T> => new FloatLoop<T, TBits, TKernel>(node, kernel);

        var arithmetic = node.Function.Arithmetic;
        var rounding = arithmetic.Rounding ?? FloatRounding.TiesToEven;
        var yes = Vector<T>.AllBitsSet;
        var no = Vector<T>.Zero;
        return arithmetic.Operation switch
        {
            FloatOperation.Add or FloatOperation.Subtract or FloatOperation.AbsoluteDifference => With(
                default(FloatSum<T>)
            ),
            FloatOperation.Multiply or FloatOperation.MultiplyExtended => With(default(FloatProduct<T>)),
            FloatOperation.MultiplyAdd => With(default(FloatFused<T>)),
            FloatOperation.Divide => With(default(FloatQuotient<T>)),
            FloatOperation.SquareRoot => With(default(FloatRoot<T>)),
            FloatOperation.Maximum or FloatOperation.MaximumNumber => With(new FloatExtreme<T>(isMaximum: true)),
            FloatOperation.Minimum or FloatOperation.MinimumNumber => With(new FloatExtreme<T>(isMaximum: false)),
            FloatOperation.Convert => With(default(FloatCopy<T>)),
            FloatOperation.RoundToWhole => With(new FloatWhole<T>(rounding, arithmetic.Signals)),
            FloatOperation.ToInteger => With(new FloatToInteger<T>(rounding, T.ScaleB(T.One, node.Scale))),
            FloatOperation.FromInteger => With(
                new FloatFromInteger<T>(arithmetic.IsSigned, T.ScaleB(T.One, -node.Scale))
            ),
            FloatOperation.Equal => With(new FloatComparison<T>(no, yes, no)),
            FloatOperation.NotEqual => With(new FloatComparison<T>(yes, no, yes)),
            FloatOperation.Greater => With(new FloatComparison<T>(no, no, yes)),
            FloatOperation.GreaterOrEqual => With(new FloatComparison<T>(no, yes, yes)),
            FloatOperation.Unordered => With(new FloatComparison<T>(no, no, no)),
            FloatOperation.Absolute
            or FloatOperation.Negate
            or FloatOperation.Select
            or FloatOperation.Clamp
            or FloatOperation.Scale
            or FloatOperation.Logarithm
            or FloatOperation.ReciprocalEstimate
            or FloatOperation.ReciprocalStep
            or FloatOperation.ReciprocalExponent
            or FloatOperation.RootEstimate
            or FloatOperation.RootStep
            or FloatOperation.SumInOrder
            or FloatOperation.DotProduct
            or FloatOperation.BFloatDotProduct
            or FloatOperation.Compare
            or FloatOperation.CompareIf
            or FloatOperation.ToJavaScript
            or FloatOperation.JavaScriptFlags
            or FloatOperation.Exponential
            or FloatOperation.TrigonometricStep
            or FloatOperation.TrigonometricStart
            or FloatOperation.TrigonometricSelect => null,
        };
    }
}
