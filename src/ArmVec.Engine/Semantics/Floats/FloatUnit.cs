using ArmVec.Registers;

namespace ArmVec.Semantics;

internal enum FloatClass
{
    Zero,
    Finite,
    Infinite,
    QuietNaN,
    SignallingNaN,
}

/// <summary>An operand, as the pseudocode's FPUnpack gives it.</summary>
/// <param name="Format">Its format.</param>
/// <param name="Bits">Its bits.</param>
/// <param name="Class">A denormal that has been flushed is a zero.</param>
internal readonly record struct Unpacked(FloatFormat Format, ulong Bits, FloatClass Class)
{
    public bool IsNegative => Format.IsNegative(Bits);

    public bool IsZero => Class == FloatClass.Zero;

    public bool IsInfinite => Class == FloatClass.Infinite;

    public bool IsNaN => Class is FloatClass.QuietNaN or FloatClass.SignallingNaN;

    /// <summary>For a zero or a finite number.</summary>
    public Dyadic Value => IsZero ? 0 : Format.ValueOf(Bits);

    /// <summary>Orders all but NaNs. Both zeros are 0.</summary>
    public long Rank => (IsNegative ? -1 : 1) * (IsZero ? 0 : (long)Format.SizeOf(Bits));

    public Unpacked Negated() => this with { Bits = Bits ^ Format.SignBit };
}

/// <summary>The last rounding of an operation.</summary>
/// <param name="Exact">What was rounded.</param>
/// <param name="Rounding">How.</param>
/// <param name="Rounded">What came of it.</param>
/// <param name="Format">What it was rounded to; null for a whole number.</param>
internal sealed record RoundingStep(Dyadic Exact, FloatRounding Rounding, RoundedDyadic Rounded, FloatFormat? Format);

/// <summary>
/// The steps that all floating-point operations share, under one FPCR: unpacking, NaNs and the rounding. It gathers the
/// exceptions of one lane.
/// </summary>
internal sealed class FloatUnit(FloatControl control)
{
    public FloatControl Control { get; set; } = control;

    public FloatExceptions Exceptions { get; set; }

    public RoundingStep? LastRounding { get; private set; }

    /// <summary>1 or -1 if a result was above or below what its type can hold; else 0.</summary>
    public int Excess { get; set; }

    /// <summary>An overflow gives an infinity however it rounds, as in the dot products of BFloat16.</summary>
    public bool OverflowsToInfinity { get; set; }

    public bool HasFlushedInput { get; private set; }

    public bool HasFlushedResult { get; private set; }

    public void Raise(FloatExceptions exception) => Exceptions |= exception;

    /// <summary>FPUnpack.</summary>
    public Unpacked Unpack(FloatFormat format, ulong bits)
    {
        bits &= LaneBits.Mask(format.Bits);
        if (format.IsNaN(bits))
        {
            return new(format, bits, format.IsSignalling(bits) ? FloatClass.SignallingNaN : FloatClass.QuietNaN);
        }

        if (format.IsDenormal(bits) && Flushes(format))
        {
            HasFlushedInput = true;
            Raise(format.Type == ElementType.Half ? 0 : FloatExceptions.InputDenormal);
            return new(format, bits, FloatClass.Zero);
        }

        var other = format.SizeOf(bits) == 0 ? FloatClass.Zero : FloatClass.Finite;
        return new(format, bits, format.IsInfinite(bits) ? FloatClass.Infinite : other);
    }

    /// <summary>
    /// FPProcessNaNs: the first signalling NaN, or else the first quiet one. Null if there is neither.
    /// </summary>
    public ulong? NaNAmong(FloatFormat result, params ReadOnlySpan<Unpacked> operands)
    {
        Unpacked? chosen = null;
        foreach (var operand in operands)
        {
            bool wins =
                operand.Class == FloatClass.SignallingNaN
                    ? chosen?.Class != FloatClass.SignallingNaN
                    : operand.IsNaN && chosen is null;
            chosen = wins ? operand : chosen;
        }

        if (chosen is not { } nan)
        {
            return null;
        }

        Raise(nan.Class == FloatClass.SignallingNaN ? FloatExceptions.InvalidOperation : 0);
        return Control.Has(FloatControl.DefaultNaN) ? result.DefaultNaN : result.QuietFrom(nan.Format, nan.Bits);
    }

    /// <summary>The result of an operation that has no value.</summary>
    public ulong Invalid(FloatFormat result)
    {
        Raise(FloatExceptions.InvalidOperation);
        return result.DefaultNaN;
    }

    /// <summary>FPRound, for a number that is not zero.</summary>
    public ulong Round(FloatFormat format, Dyadic value, FloatRounding? own = null)
    {
        var rounding = own ?? Control.Rounding;
        var rounded = format.Round(value, rounding);
        LastRounding = new(value, rounding, rounded, format);
        bool isTiny = value.Magnitude < format.LowestExponent;
        if (isTiny && Flushes(format))
        {
            return Flushed(format, value.IsNegative);
        }

        if (rounded.Size > format.Largest)
        {
            return Overflowed(format, value.IsNegative, rounding);
        }

        Raise(rounded.IsInexact ? FloatExceptions.Inexact : 0);
        Raise(rounded.IsInexact && isTiny ? FloatExceptions.Underflow : 0);
        return format.WithSign((ulong)rounded.Size, value.IsNegative);
    }

    /// <summary>The same for a sum, which is zero only if its terms cancel.</summary>
    public ulong RoundSum(FloatFormat format, Dyadic sum, FloatRounding? own = null) =>
        sum.IsZero ? format.WithSign(0, (own ?? Control.Rounding) == FloatRounding.Down) : Round(format, sum, own);

    /// <summary>Rounds to a whole number, and raises nothing.</summary>
    public (BigInteger Whole, bool IsInexact) RoundToWhole(Dyadic value, FloatRounding? own)
    {
        var rounding = own ?? Control.Rounding;
        var rounded = value.RoundedTo(0, rounding);
        LastRounding = new(value, rounding, rounded, null);
        return (value.IsNegative ? -rounded.Size : rounded.Size, rounded.IsInexact);
    }

    public bool Flushes(FloatFormat format) =>
        Control.Has(format.Type == ElementType.Half ? FloatControl.FlushHalf : FloatControl.Flush);

    public ulong Flushed(FloatFormat format, bool isNegative)
    {
        HasFlushedResult = true;
        Raise(FloatExceptions.Underflow);
        return format.WithSign(0, isNegative);
    }

    public ulong Overflowed(FloatFormat format, bool isNegative, FloatRounding rounding)
    {
        Excess = isNegative ? -1 : 1;
        Raise(
            format.HasInfinity ? FloatExceptions.Overflow | FloatExceptions.Inexact : FloatExceptions.InvalidOperation
        );
        bool toInfinity = rounding switch
        {
            FloatRounding.TiesToEven or FloatRounding.TiesAway => true,
            FloatRounding.Up => !isNegative,
            FloatRounding.Down => isNegative,
            FloatRounding.TowardZero or FloatRounding.ToOdd => false,
        };
        return format.WithSign(
            (toInfinity || OverflowsToInfinity) && format.HasInfinity ? format.Infinity : format.Largest,
            isNegative
        );
    }
}
