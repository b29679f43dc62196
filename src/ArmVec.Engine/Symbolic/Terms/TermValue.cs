using System.Runtime.CompilerServices;
using ArmVec.Semantics;

namespace ArmVec.Symbolic;

/// <summary>A term's value from those of its operands, in any integer type that holds them all.</summary>
internal static class TermValue<T>
    where T : struct, IBinaryInteger<T>, ISignedNumber<T>
{
    /// <summary>Computes a term for many cases at once. Each operand has a value for each case.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fill(Term term, T[][] operands, Span<T> values)
    {
        if (term.Kind == TermKind.Sum)
        {
            FillSum(term, operands, values);
            return;
        }

        if (term.IsWrap)
        {
            FillWrap(term, operands[0], values);
            return;
        }

        if (term.Kind == TermKind.Float)
        {
            FillFloat(FloatRules.FunctionOf(term), operands, values);
            return;
        }

        var kind = term.Kind;
        T[] a = operands[0];
        T[] b = operands[Math.Min(1, operands.Length - 1)];
        T[] c = operands[^1];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Of(kind, a[i], b[i], c[i]);
        }
    }

    /// <summary>For the kinds that need nothing but their operands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of(TermKind kind, T a, T b, T c) =>
        kind switch
        {
            TermKind.Product => a * b,
            TermKind.Quotient => Divide(a, b),
            TermKind.And => a & b,
            TermKind.Or => a | b,
            TermKind.Xor => a ^ b,
            TermKind.ShiftLeft => a << int.CreateTruncating(b),
            TermKind.ShiftRight => a >> int.CreateTruncating(b),
            TermKind.Minimum => T.Min(a, b),
            TermKind.Maximum => T.Max(a, b),
            TermKind.IsNegative => T.IsNegative(a) ? T.One : T.Zero,
            TermKind.IsZero => T.IsZero(a) ? T.One : T.Zero,
            TermKind.Select => T.IsZero(a) ? c : b,
            TermKind.Bounded => a,
            TermKind.Constant
            or TermKind.Input
            or TermKind.Sum
            or TermKind.Unsigned
            or TermKind.Signed
            or TermKind.Float => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    private static void FillFloat(FloatFunction function, T[][] operands, Span<T> values)
    {
        var own = new BigInteger[operands.Length];
        for (int i = 0; i < values.Length; i++)
        {
            for (int operand = 0; operand < own.Length; operand++)
            {
                own[operand] = BigInteger.CreateTruncating(operands[operand][i]);
            }

            values[i] = T.CreateTruncating(FloatRules.ValueOf(function, own));
        }
    }

    private static T Divide(T a, T b) => T.IsZero(b) || b == T.NegativeOne ? a * b : a / b;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FillSum(Term sum, T[][] operands, Span<T> values)
    {
        // What overflows on the way comes back, since the sum itself fits.
        values.Fill(T.CreateTruncating(sum.Number));
        for (int part = 0; part < operands.Length; part++)
        {
            var factor = T.CreateTruncating(sum.Factors[part]);
            T[] operand = operands[part];
            for (int i = 0; i < values.Length; i++)
            {
                values[i] += operand[i] * factor;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FillWrap(Term wrap, T[] operand, Span<T> values)
    {
        var lane = Interval.OfBits((int)wrap.Number, signed: wrap.Kind == TermKind.Signed);
        var lowest = T.CreateTruncating(lane.Minimum);
        var mask = T.CreateTruncating(lane.Count - 1);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = ((operand[i] - lowest) & mask) + lowest;
        }
    }
}
