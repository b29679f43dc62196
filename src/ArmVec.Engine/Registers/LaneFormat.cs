namespace ArmVec.Registers;

/// <summary>Lanes as decimal, hex, binary or fixed-point text.</summary>
internal static class LaneFormat
{
    private const int MostFractionBits = 64;

    public static string[] Format(RegisterContent register, string? format)
    {
        int bits = register.View.LaneBits;
        string name = (format ?? "").Trim();
        Func<int, string> write = name switch
        {
            "" or "d" or "D" or "g" or "G" => register.Text,
            "x" => lane => LaneBits.Hex(register.Raw(lane), bits),
            "X" => lane => "0x" + LaneBits.Hex(register.Raw(lane), bits)[2..].ToUpperInvariant(),
            "b" or "B" => lane => "0b" + register.Raw(lane).ToString($"b{bits}", CultureInfo.InvariantCulture),
            _ => FixedPoint(register, name),
        };
        return [.. Enumerable.Range(0, register.LaneCount).Select(write)];
    }

    /// <summary>numerator / 2^scale in decimal, with every digit.</summary>
    public static string Fraction(BigInteger numerator, int scale)
    {
        var magnitude = BigInteger.Abs(numerator);
        var whole = magnitude >> scale;
        var rest = magnitude - (whole << scale);
        string sign = numerator.Sign < 0 ? "-" : "";
        string wholeDigits = whole.ToString(CultureInfo.InvariantCulture);
        if (rest.IsZero)
        {
            return sign + wholeDigits;
        }

        // rest / 2^scale is rest * 5^scale / 10^scale.
        var decimals = rest * BigInteger.Pow(5, scale);
        string fractionDigits = decimals.ToString(CultureInfo.InvariantCulture).PadLeft(scale, '0').TrimEnd('0');
        return $"{sign}{wholeDigits}.{fractionDigits}";
    }

    /// <summary>A quotient in decimal. One with more than 20 decimals ends in three dots.</summary>
    public static string Ratio(BigInteger dividend, BigInteger divisor)
    {
        const int Decimals = 20;
        var scale = BigInteger.Pow(10, Decimals);
        var (scaled, rest) = BigInteger.DivRem(BigInteger.Abs(dividend) * scale, BigInteger.Abs(divisor));
        string sign = dividend.Sign == divisor.Sign ? "" : "-";
        string digits = scaled.ToString(CultureInfo.InvariantCulture).PadLeft(Decimals + 1, '0');
        string text = $"{sign}{digits[..^Decimals]}.{digits[^Decimals..]}";
        return rest.IsZero ? text.TrimEnd('0') : $"{text}...";
    }

    private static Func<int, string> FixedPoint(RegisterContent register, string format)
    {
        bool hasScale = byte.TryParse(
            format.AsSpan(1),
            NumberStyles.None,
            CultureInfo.InvariantCulture,
            out byte scale
        );
        if (format[0] is not ('q' or 'Q') || !hasScale || scale > MostFractionBits)
        {
            throw ArmVecException.InvalidValue(
                $"{Prose.Quote(format)} is not a lane format. "
                    + "Use d (decimal), x (hex), b (binary), or q0 to q64 for fixed point, as in q15."
            );
        }

        return lane => Fraction(register.Number(lane), scale);
    }
}
