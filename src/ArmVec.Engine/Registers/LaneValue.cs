using ArmVec.Registers;

namespace ArmVec;

/// <summary>Turns what a user gave as a lane into a number, without ever rounding or cutting it.</summary>
public static class LaneValue
{
    private const double ExactDoubles = 1L << 53;
    private const float ExactSingles = 1 << 24;
    private const int LongestText = 200;

    /// <summary>Reads a whole number. One too large for any lane becomes the nearest <see cref="Int128"/>.</summary>
    /// <param name="value">
    /// Any .NET integer, a <see cref="BigInteger"/>, a whole decimal, a whole double under 2^53, or text in decimal,
    /// <c>0x</c> or <c>0b</c>.
    /// </param>
    /// <param name="number">The number.</param>
    /// <returns>False for anything else.</returns>
    public static bool TryRead(object? value, out Int128 number)
    {
        Int128? read = value switch
        {
            int v => v,
            long v => v,
            uint v => v,
            ulong v => v,
            short v => v,
            ushort v => v,
            byte v => v,
            sbyte v => v,
            nint v => v,
            nuint v => v,
            Int128 v => v,
            UInt128 v => Int128.CreateSaturating(v),
            BigInteger v => Int128.CreateSaturating(v),
            decimal v when decimal.IsInteger(v) => (Int128)v,
            double v when double.IsInteger(v) && Math.Abs(v) < ExactDoubles => (Int128)v,
            float v when float.IsInteger(v) && Math.Abs(v) < ExactSingles => (Int128)v,
            string v => Parse(v.AsSpan().Trim()),
            _ => null,
        };
        number = read.GetValueOrDefault();
        return read.HasValue;
    }

    /// <summary>An N-bit lane takes -2^(N-1) to 2^N-1; a predicate lane takes 0, 1 or a boolean.</summary>
    internal static Int128 Read(object? value, RegisterName view, long lane)
    {
        if (value is bool flag && view.Kind == RegisterKind.P)
        {
            return flag ? 1 : 0;
        }

        if (!TryRead(value, out var number) || !Fits(number, view))
        {
            throw Invalid(value, view, lane);
        }

        return number;
    }

    internal static bool Fits(Int128 number, RegisterName view) =>
        number < 0 ? number >= Lowest(view) : number <= Highest(view);

    internal static ArmVecException Invalid(object? value, RegisterName view, long lane)
    {
        string takes =
            view.Kind == RegisterKind.P
                ? $"A predicate lane takes 0, 1, {Describe(false)} or {Describe(true)}."
                : Invariant(
                    $"A lane of {view.LaneBits} bits takes whole numbers from {Lowest(view)} to {Highest(view)}."
                );
        bool mayHaveLostDigits = value is double large && double.IsInteger(large) && Math.Abs(large) >= ExactDoubles;
        string advice = mayHaveLostDigits
            ? " A floating-point number this large may have lost digits: quote the value."
            : "";
        return ArmVecException.InvalidValue($"{view} lane {lane} cannot be {Describe(value)}. {takes}{advice}");
    }

    internal static string Describe(object? value) =>
        value switch
        {
            null => Vocabulary.Current.Null,
            true => Vocabulary.Current.True,
            false => Vocabulary.Current.False,
            string text => Prose.Quote(text),
            _ when Vocabulary.Current.HostValue(value) is { } description => description,
            IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
            System.Collections.IEnumerable => "a list",
            _ => $"a {value.GetType().Name}",
        };

    private static Int128 Lowest(RegisterName view) => LaneBits.Minimum(view.LaneBits, signed: view.LaneBits >= 8);

    private static Int128 Highest(RegisterName view) => LaneBits.Maximum(view.LaneBits, signed: false);

    private static Int128? Parse(ReadOnlySpan<char> text)
    {
        bool negative = text is ['-' or '\u2212', ..];
        if (negative || text.StartsWith('+'))
        {
            text = text[1..];
        }

        var style = text switch
        {
            ['0', 'x' or 'X', _, ..] => NumberStyles.AllowHexSpecifier,
            ['0', 'b' or 'B', _, ..] => NumberStyles.AllowBinarySpecifier,
            _ => NumberStyles.None,
        };
        var digits = style == NumberStyles.None ? WithoutZeroFraction(text) : text[2..];
        if (text.Length > LongestText || !UInt128.TryParse(digits, style, CultureInfo.InvariantCulture, out var parsed))
        {
            return null;
        }

        var magnitude = Int128.CreateSaturating(parsed);
        return negative ? -magnitude : magnitude;
    }

    /// <summary>
    /// Spreadsheets and data frames write 1 as 1.0. Three zeros may be a thousand, as much of Europe writes it.
    /// </summary>
    private static ReadOnlySpan<char> WithoutZeroFraction(ReadOnlySpan<char> text)
    {
        var trimmed = text.TrimEnd('0');
        bool mayBeThousands = text.Length - trimmed.Length == 3 && trimmed is [not '0', ..] and { Length: <= 4 };
        return trimmed.EndsWith('.') && !mayBeThousands ? trimmed[..^1] : text;
    }
}
