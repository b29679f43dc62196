namespace ArmVec.Registers;

/// <summary>Lanes as decimal, hex, binary or fixed-point text.</summary>
internal static class LaneFormat
{
    public static string[] Format(Register register, string? format)
    {
        int bits = register.View.LaneBits;
        Func<int, string> write = (format ?? "").Trim() switch
        {
            "" or "d" or "D" or "g" or "G" => lane => register.Number(lane).ToString(CultureInfo.InvariantCulture),
            "x" => lane => LaneBits.Hex(register.Raw(lane), bits),
            "X" => lane => "0x" + LaneBits.Hex(register.Raw(lane), bits)[2..].ToUpperInvariant(),
            "b" or "B" => lane => "0b" + register.Raw(lane).ToString($"b{bits}", CultureInfo.InvariantCulture),
            ['q' or 'Q', .. var digits]
                when byte.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out byte scale)
                    && scale <= 64 => lane => Fraction(register.Number(lane), scale),
            _ => throw ArmVecException.InvalidValue(
                $"{Prose.Quote(format)} is not a lane format. Use d (decimal), x (hex), b (binary), or q0 to q64 for fixed point, as in q15."
            ),
        };
        return [.. Enumerable.Range(0, register.LaneCount).Select(write)];
    }

    /// <summary>numerator / 2^scale in decimal, with every digit.</summary>
    public static string Fraction(BigInteger numerator, int scale)
    {
        var magnitude = BigInteger.Abs(numerator);
        var whole = magnitude >> scale;
        var rest = magnitude - (whole << scale);
        string fraction = rest.IsZero
            ? ""
            : "."
                + (rest * BigInteger.Pow(5, scale))
                    .ToString(CultureInfo.InvariantCulture)
                    .PadLeft(scale, '0')
                    .TrimEnd('0');
        return (numerator.Sign < 0 ? "-" : "") + whole.ToString(CultureInfo.InvariantCulture) + fraction;
    }
}
