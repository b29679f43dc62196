using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Semantics;

/// <summary>Conversions between formats, and to and from whole numbers, in the order of Arm's pseudocode.</summary>
internal readonly struct FloatConversions(FloatUnit unit, FloatArithmetic arithmetic)
{
    /// <summary>FPConvert. FZ16 does not count in it, and AHP counts only here.</summary>
    public ulong Convert(FloatFormat from, ulong bits, FloatFormat to)
    {
        bool isAlternative = unit.Control.Has(FloatControl.AlternativeHalf) && !arithmetic.IgnoresAlternativeHalf;
        FloatFormat InForce(FloatFormat format) =>
            isAlternative && format == FloatFormat.Half ? FloatFormat.AlternativeHalf : format;
        var result = InForce(to);
        unit.Control = new(unit.Control.Bits & ~FloatControl.FlushHalf);
        var a = unit.Unpack(InForce(from), bits);
        if (!result.HasInfinity && (a.IsNaN || a.IsInfinite))
        {
            unit.Raise(FloatExceptions.InvalidOperation);
            return result.WithSign(a.IsNaN ? 0 : result.Largest, a.IsNegative);
        }

        if (a.Class == FloatClass.Finite)
        {
            return unit.Round(result, a.Value, arithmetic.Rounding);
        }

        return unit.NaNAmong(result, a) ?? result.WithSign(a.IsInfinite ? result.Infinity : 0, a.IsNegative);
    }

    /// <summary>FPRoundInt, and FPRoundIntN where the result must fit some bits.</summary>
    public ulong RoundToWhole(Unpacked a)
    {
        var format = a.Format;
        bool isLimited = arithmetic.WholeBits > 0;
        if (a.IsNaN || a.IsInfinite)
        {
            return isLimited ? OutOfRange(format) : unit.NaNAmong(format, a) ?? a.Bits;
        }

        var (whole, isInexact) = unit.RoundToWhole(a.Value, arithmetic.Rounding);
        if (isLimited && whole.GetBitLength() >= arithmetic.WholeBits)
        {
            return OutOfRange(format);
        }

        unit.Raise(isInexact && arithmetic.Signals ? FloatExceptions.Inexact : 0);
        return format.Nearest(new(whole, 0), a.IsNegative);
    }

    /// <summary>FPToFixed. A signed result is extended to 64 bits.</summary>
    public ulong ToInteger(Unpacked a, int fractionBits, int bits)
    {
        if (a.IsNaN)
        {
            unit.Raise(FloatExceptions.InvalidOperation);
            return 0;
        }

        var beyond = BigInteger.One << bits;
        var (whole, isInexact) = a.IsInfinite
            ? (a.Rank * beyond, false)
            : unit.RoundToWhole(a.Value.Scaled(fractionBits), arithmetic.Rounding);
        var limits = LaneLimits.Of(bits, arithmetic.IsSigned);
        var clamped = BigInteger.Clamp(whole, limits.Minimum, limits.Maximum);
        unit.Excess = Math.Sign(whole.CompareTo(clamped));
        unit.Raise(unit.Excess != 0 ? FloatExceptions.InvalidOperation : 0);
        unit.Raise(unit.Excess == 0 && isInexact ? FloatExceptions.Inexact : 0);
        return LaneBits.Low(clamped);
    }

    /// <summary>FixedToFP.</summary>
    public ulong FromInteger(BigInteger whole, int fractionBits, FloatFormat to) =>
        whole.IsZero ? 0 : unit.Round(to, new(whole, -fractionBits));

    /// <summary>FPToFixedJS: the low 32 bits of the whole part, and whether they are the very same number.</summary>
    public (ulong Result, bool IsExact) ToJavaScript(Unpacked a)
    {
        if (a.IsNaN || a.IsInfinite)
        {
            unit.Raise(FloatExceptions.InvalidOperation);
            return (0, false);
        }

        var (whole, isInexact) = unit.RoundToWhole(a.Value, FloatRounding.TowardZero);
        bool fits = whole.GetBitLength() < 32;
        unit.Raise(fits ? 0 : FloatExceptions.InvalidOperation);
        unit.Raise(fits && isInexact ? FloatExceptions.Inexact : 0);
        bool isOtherZero = a.IsZero && a.Bits != 0;
        return ((ulong)(int)LaneBits.Low(whole), fits && !isInexact && !isOtherZero);
    }

    /// <summary>FPLogB.</summary>
    public ulong Logarithm(Unpacked a)
    {
        if (a.Class == FloatClass.Finite)
        {
            return (ulong)a.Value.Magnitude;
        }

        unit.Raise(a.IsInfinite ? 0 : FloatExceptions.InvalidOperation);
        return (ulong)(
            a.IsInfinite ? LaneBits.Maximum(a.Format.Bits, signed: true) : LaneBits.Minimum(a.Format.Bits, signed: true)
        );
    }

    private ulong OutOfRange(FloatFormat format)
    {
        unit.Raise(FloatExceptions.InvalidOperation);
        return format.WithSign(format.PowerOfTwo(arithmetic.WholeBits - 1), isNegative: true);
    }
}
