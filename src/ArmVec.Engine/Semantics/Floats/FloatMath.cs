using ArmVec.Registers;

namespace ArmVec.Semantics;

/// <summary>Sums, products, quotients and comparisons, in the order of Arm's pseudocode.</summary>
/// <param name="unit">Rounds them.</param>
/// <param name="result">The format of their results.</param>
internal readonly struct FloatMath(FloatUnit unit, FloatFormat result)
{
    private const int Less = 0b1000;
    private const int Equal = 0b0110;
    private const int Greater = 0b0010;
    private const int Unordered = 0b0011;

    // Past this a power of two takes every number out of every format's range.
    private const int FarthestScale = 5000;

    /// <summary>Null for the mode that FPCR has.</summary>
    public FloatRounding? Rounding { get; init; }

    public ulong Add(Unpacked a, Unpacked b) => unit.NaNAmong(result, a, b) ?? Sum(Exact.Of(a), Exact.Of(b));

    public ulong Subtract(Unpacked a, Unpacked b) =>
        unit.NaNAmong(result, a, b) ?? Sum(Exact.Of(a), Exact.Of(b.Negated()));

    public ulong Multiply(Unpacked a, Unpacked b) =>
        unit.NaNAmong(result, a, b) ?? (Exact.Product(a, b) is { } product ? Finished(product) : unit.Invalid(result));

    /// <summary>FPMulX.</summary>
    public ulong MultiplyExtended(Unpacked a, Unpacked b) =>
        unit.NaNAmong(result, a, b)
        ?? Finished(Exact.Product(a, b) ?? new(a.IsNegative == b.IsNegative ? 2 : -2, a.IsNegative != b.IsNegative));

    public ulong MultiplyAdd(Unpacked addend, Unpacked a, Unpacked b)
    {
        ulong? nan = unit.NaNAmong(result, addend, a, b);
        bool hasNoProduct = (a.IsInfinite && b.IsZero) || (a.IsZero && b.IsInfinite);
        if (hasNoProduct && addend.Class != FloatClass.SignallingNaN)
        {
            return unit.Invalid(result);
        }

        return nan ?? Sum(Exact.Of(addend), Exact.Product(a, b)!.Value);
    }

    /// <summary>FPDot: two products and their sum, with one rounding.</summary>
    public ulong Dot(Unpacked a0, Unpacked a1, Unpacked b0, Unpacked b1)
    {
        if (unit.NaNAmong(result, a0, a1, b0, b1) is { } nan)
        {
            return nan;
        }

        return Exact.Product(a0, b0) is { } first && Exact.Product(a1, b1) is { } second
            ? Sum(first, second)
            : unit.Invalid(result);
    }

    /// <summary>
    /// A whole number less a product, scaled by a power of two, as a step of Newton's method needs it.
    /// </summary>
    public ulong NewtonStep(int start, Unpacked a, Unpacked b, int power)
    {
        var negated = a.Negated();
        if (unit.NaNAmong(result, negated, b) is { } nan)
        {
            return nan;
        }

        var product = Exact.Product(negated, b) ?? default;
        return product.IsInfinite ? Finished(product) : unit.RoundSum(result, (product.Value + start).Scaled(power));
    }

    public ulong Divide(Unpacked a, Unpacked b)
    {
        if (unit.NaNAmong(result, a, b) is { } nan)
        {
            return nan;
        }

        if ((a.IsInfinite && b.IsInfinite) || (a.IsZero && b.IsZero))
        {
            return unit.Invalid(result);
        }

        bool isNegative = a.IsNegative != b.IsNegative;
        if (a.IsInfinite || b.IsZero)
        {
            unit.Raise(a.IsInfinite ? 0 : FloatExceptions.DivideByZero);
            return result.WithSign(result.Infinity, isNegative);
        }

        return Finished(new(b.IsInfinite ? 0 : a.Value / b.Value, isNegative));
    }

    public ulong SquareRoot(Unpacked a)
    {
        if (unit.NaNAmong(result, a) is { } nan)
        {
            return nan;
        }

        if (a.IsNegative && !a.IsZero)
        {
            return unit.Invalid(result);
        }

        return a.Class == FloatClass.Finite ? unit.Round(result, a.Value.Root()) : Finished(Exact.Of(a));
    }

    public ulong Scale(Unpacked a, long power)
    {
        int limited = (int)Math.Clamp(power, -FarthestScale, FarthestScale);
        return unit.NaNAmong(result, a) ?? Finished(Exact.Of(a) with { Value = Exact.Of(a).Value.Scaled(limited) });
    }

    /// <summary>FPMax and FPMin.</summary>
    public ulong Extreme(Unpacked a, Unpacked b, bool isMaximum)
    {
        if (unit.NaNAmong(result, a, b) is { } nan)
        {
            return nan;
        }

        var chosen = a.Rank > b.Rank == isMaximum ? a : b;
        bool isZeroNegative = isMaximum ? a.IsNegative && b.IsNegative : a.IsNegative || b.IsNegative;
        return chosen.IsZero ? result.WithSign(0, isZeroNegative) : chosen.Bits;
    }

    /// <summary>FPMaxNum and FPMinNum, in which a lone quiet NaN loses.</summary>
    public ulong ExtremeNumber(Unpacked a, Unpacked b, bool isMaximum)
    {
        var loser = new Unpacked(result, result.WithSign(result.Infinity, isNegative: isMaximum), FloatClass.Infinite);
        bool isFirstQuiet = a.Class == FloatClass.QuietNaN;
        bool isSecondQuiet = b.Class == FloatClass.QuietNaN;
        return Extreme(
            isFirstQuiet && !isSecondQuiet ? loser : a,
            isSecondQuiet && !isFirstQuiet ? loser : b,
            isMaximum
        );
    }

    /// <summary>Below, at or above 0; null if either is a NaN.</summary>
    public static int? Order(FloatUnit unit, Unpacked a, Unpacked b, bool signalsAnyNaN)
    {
        if (!a.IsNaN && !b.IsNaN)
        {
            return a.Rank.CompareTo(b.Rank);
        }

        bool signals = signalsAnyNaN || a.Class == FloatClass.SignallingNaN || b.Class == FloatClass.SignallingNaN;
        unit.Raise(signals ? FloatExceptions.InvalidOperation : 0);
        return null;
    }

    public static ulong FlagsOf(int? order) =>
        order switch
        {
            null => Unordered,
            < 0 => Less,
            0 => Equal,
            > 0 => Greater,
        };

    private ulong Sum(Exact a, Exact b)
    {
        if (a.IsInfinite && b.IsInfinite && a.IsNegative != b.IsNegative)
        {
            return unit.Invalid(result);
        }

        if (a.IsInfinite || b.IsInfinite)
        {
            return Finished(a.IsInfinite ? a : b);
        }

        bool areLikeZeros = a.Value.IsZero && b.Value.IsZero && a.IsNegative == b.IsNegative;
        return areLikeZeros ? Finished(a) : unit.RoundSum(result, a.Value + b.Value, Rounding);
    }

    private ulong Finished(Exact term)
    {
        if (term.IsInfinite || term.Value.IsZero)
        {
            return result.WithSign(term.IsInfinite ? result.Infinity : 0, term.IsNegative);
        }

        return unit.Round(result, term.Value, Rounding);
    }

    /// <summary>An exact number, a zero with its sign, or an infinity.</summary>
    private readonly record struct Exact(Dyadic Value, bool IsNegative, bool IsInfinite = false)
    {
        public static Exact Of(Unpacked a) => new(a.IsInfinite ? 0 : a.Value, a.IsNegative, a.IsInfinite);

        /// <summary>Null for zero times infinity.</summary>
        public static Exact? Product(Unpacked a, Unpacked b)
        {
            bool isInfinite = a.IsInfinite || b.IsInfinite;
            if (isInfinite && (a.IsZero || b.IsZero))
            {
                return null;
            }

            return new(Of(a).Value * Of(b).Value, a.IsNegative != b.IsNegative, isInfinite);
        }
    }
}
