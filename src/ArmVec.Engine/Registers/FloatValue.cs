using System.Text.RegularExpressions;

namespace ArmVec.Registers;

/// <summary>Turns what a user gave as a floating-point lane into its bits.</summary>
internal static partial class FloatValue
{
    private const int LongestText = 1200;

    // Past this a power of ten or of two is zero or infinite in every format.
    private const int FarthestPower = 6000;

    /// <exception cref="ArmVecException">It is no number.</exception>
    public static ulong Read(object? value, FloatFormat format, RegisterName view, long lane)
    {
        if (TryRead(value, format) is not { } bits)
        {
            throw ArmVecException.InvalidValue(
                $"{view} lane {lane} cannot be {LaneValue.Describe(value)}. A lane of the type {format} "
                    + "takes a number, "
                    + $"'NaN', 'Infinity', '-0' or '0x1.8p3'; or its bits, as text of up to {format.Bits / 4} "
                    + "hex digits."
            );
        }

        return bits;
    }

    /// <summary>A number is rounded to the nearest. Text that is a hex integer is the bits themselves.</summary>
    public static ulong? TryRead(object? value, FloatFormat format) =>
        value switch
        {
            double number => Of(FloatFormat.Double, BitConverter.DoubleToUInt64Bits(number), format),
            float number => Of(FloatFormat.Single, BitConverter.SingleToUInt32Bits(number), format),
            Half number => Of(FloatFormat.Half, BitConverter.HalfToUInt16Bits(number), format),
            decimal or BigInteger => Parse(Convert.ToString(value, CultureInfo.InvariantCulture)!, format),
            string text => Parse(text.Trim().Replace('\u2212', '-'), format),
            _ => LaneValue.TryRead(value, out var whole) ? format.Nearest(new(whole, 0), whole < 0) : null,
        };

    /// <summary>.NET's own NaN has its sign set, which nobody who writes NaN means.</summary>
    private static ulong Of(FloatFormat own, ulong bits, FloatFormat format) =>
        bits == own.WithSign(own.DefaultNaN, isNegative: true) ? format.DefaultNaN : format.From(own, bits);

    private static ulong? Parse(string text, FloatFormat format)
    {
        if (text.Length > LongestText)
        {
            return null;
        }

        bool isNegative = text.StartsWith('-');
        string size = text is ['-' or '+', .. var rest] ? rest : text;
        if (HexInteger().IsMatch(text))
        {
            return LaneValue.TryRead(text, out var bits) && bits <= LaneBits.Mask(format.Bits) ? (ulong)bits : null;
        }

        return size.ToLowerInvariant() switch
        {
            "nan" => format.WithSign(format.DefaultNaN, isNegative),
            "infinity" or "inf" or "\u221e" => format.WithSign(format.Infinity, isNegative),
            _ => Exact(size) is { } number ? format.Nearest(number, isNegative) : null,
        };
    }

    private static Dyadic? Exact(string text)
    {
        var hex = HexFraction().Match(text);
        var parts = hex.Success ? hex : DecimalFraction().Match(text);
        string fraction = parts.Groups["fraction"].Value;
        string digits = parts.Groups["whole"].Value + fraction;
        if (digits.Length == 0)
        {
            return null;
        }

        var written = parts.Groups["power"].Success
            ? BigInteger.Parse(parts.Groups["power"].Value, CultureInfo.InvariantCulture)
            : 0;
        int power = (int)BigInteger.Clamp(written, -FarthestPower, FarthestPower);
        if (hex.Success)
        {
            return new(
                BigInteger.Parse("0" + digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture),
                power - (4 * fraction.Length)
            );
        }

        power -= fraction.Length;
        var mantissa = new Dyadic(BigInteger.Parse(digits, CultureInfo.InvariantCulture), 0);
        var scale = new Dyadic(BigInteger.Pow(10, Math.Abs(power)), 0);
        return power < 0 ? mantissa / scale : mantissa * scale;
    }

    [GeneratedRegex("^0[xX][0-9a-fA-F]+$")]
    private static partial Regex HexInteger();

    [GeneratedRegex(@"^0[xX](?<whole>[0-9a-fA-F]*)(\.(?<fraction>[0-9a-fA-F]*))?[pP](?<power>[-+]?[0-9]+)$")]
    private static partial Regex HexFraction();

    [GeneratedRegex(@"^(?<whole>[0-9]*)(\.(?<fraction>[0-9]*))?([eE](?<power>[-+]?[0-9]+))?$")]
    private static partial Regex DecimalFraction();
}
