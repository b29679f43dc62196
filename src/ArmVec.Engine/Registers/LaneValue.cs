namespace ArmVec.Registers;

/// <summary>Turns what a user gave as a lane into a number, without ever rounding or cutting it.</summary>
internal static class LaneValue
{
    private const double ExactDoubles = 1L << 53;
    private const float ExactSingles = 1 << 24;
    private const int LongestText = 200;

    /// <summary>An N-bit lane takes -2^(N-1) to 2^N-1; a predicate lane takes 0, 1 or a boolean.</summary>
    public static Int128 Read(object? value, RegisterName view, long lane)
    {
        int bits = view.LaneBits;
        if (value is bool flag && view.Kind == RegisterKind.P)
        {
            return flag ? 1 : 0;
        }

        return
            TryRead(value, out var number) && number >= Lowest(view) && number <= LaneBits.Maximum(bits, signed: false)
            ? number
            : throw Invalid(value, view, lane);
    }

    public static ArmVecException Invalid(object? value, RegisterName view, long lane)
    {
        string takes =
            view.Kind == RegisterKind.P
                ? "A predicate lane takes 0, 1, $false or $true."
                : Invariant(
                    $"A lane of {view.LaneBits} bits takes whole numbers from {Lowest(view)} to {LaneBits.Maximum(view.LaneBits, signed: false)}."
                );
        string advice =
            value is double d && double.IsInteger(d) && Math.Abs(d) >= ExactDoubles
                ? " A floating-point number this large may have lost digits: quote the value."
                : "";
        return ArmVecException.InvalidValue($"{view} lane {lane} cannot be {Describe(value)}. {takes}{advice}");
    }

    public static string Describe(object? value) =>
        value switch
        {
            null => "$null",
            bool flag => flag ? "$true" : "$false",
            string text => Prose.Quote(text),
            IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
            System.Collections.IEnumerable => "a list",
            _ => $"a {value.GetType().Name}",
        };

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

    private static Int128 Lowest(RegisterName view) => LaneBits.Minimum(view.LaneBits, signed: view.LaneBits >= 8);

    private static Int128? Parse(ReadOnlySpan<char> text)
    {
        bool negative = text is ['-' or '\u2212', ..];
        text = negative || text is ['+', ..] ? text[1..] : text;
        var style = text switch
        {
            ['0', 'x' or 'X', _, ..] => NumberStyles.AllowHexSpecifier,
            ['0', 'b' or 'B', _, ..] => NumberStyles.AllowBinarySpecifier,
            _ => NumberStyles.None,
        };
        if (
            text.Length > LongestText
            || !UInt128.TryParse(
                style == NumberStyles.None ? text : text[2..],
                style,
                CultureInfo.InvariantCulture,
                out var magnitude
            )
        )
        {
            return null;
        }

        return negative ? -Int128.CreateSaturating(magnitude) : Int128.CreateSaturating(magnitude);
    }
}
