using System.Buffers.Binary;
using System.Text.RegularExpressions;
using ArmVec.Assembly;

namespace ArmVec.Linking;

/// <summary>The operands of data directives.</summary>
internal static partial class DataValues
{
    /// <param name="expression">The text.</param>
    /// <param name="labels">Gives the address of a name; null where there may be none.</param>
    public static long Number(string expression, Func<string, long>? labels = null) =>
        new Expression(labels is null ? new SymbolTable() : new LinkedSymbols(labels)).Evaluate(expression);

    /// <summary>The value, if it fits as a signed or an unsigned number.</summary>
    public static long Fitted(long value, int bytes)
    {
        if (bytes < 8 && (value < -1L << ((8 * bytes) - 1) || value >= 1L << (8 * bytes)))
        {
            throw new SyntaxFault(0, Invariant($"{value} does not fit in {Prose.Count(bytes, "byte")}"));
        }

        return value;
    }

    public static long FloatingBits(string text, int bytes)
    {
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double wide))
        {
            throw new SyntaxFault(0, $"{Prose.Quote(text)} is not a decimal fraction");
        }

        return bytes == 8
            ? BitConverter.DoubleToInt64Bits(wide)
            : BitConverter.SingleToInt32Bits(float.Parse(text, CultureInfo.InvariantCulture));
    }

    /// <summary>The bytes of a LEB128 number.</summary>
    public static List<byte> Varying(long value, bool signed)
    {
        var bytes = new List<byte>();
        bool isLast;
        do
        {
            byte low = (byte)(value & 0x7f);
            value = signed ? value >> 7 : value >>> 7;
            isLast = value == (signed && low >= 0x40 ? -1 : 0);
            bytes.Add(isLast ? low : (byte)(low | 0x80));
        } while (!isLast);

        return bytes;
    }

    public static byte[] Octa(string text)
    {
        byte[] bytes = new byte[16];
        bool isHex = text is ['0', 'x' or 'X', ..];
        var style = isHex ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
        bool isWide =
            UInt128.TryParse(isHex ? text[2..] : text, style, CultureInfo.InvariantCulture, out var value)
            && value > long.MaxValue;
        BinaryPrimitives.WriteInt128LittleEndian(bytes, isWide ? (Int128)value : Number(text));
        return bytes;
    }

    public static byte[] Base64(string operands)
    {
        try
        {
            var pieces = operands
                .Split(',')
                .Select(piece => Encoding.ASCII.GetString([.. Strings(piece, endInZero: false)]));
            return [.. pieces.SelectMany(Convert.FromBase64String)];
        }
        catch (FormatException)
        {
            throw new SyntaxFault(0, "this string is not in base 64");
        }
    }

    public static List<byte> Strings(string operands, bool endInZero)
    {
        var strings = QuotedList().Match(operands);
        if (!strings.Success)
        {
            throw new SyntaxFault(0, "this takes strings in double quotes");
        }

        var bytes = new List<byte>();
        foreach (Capture text in strings.Groups["text"].Captures)
        {
            foreach (Match piece in Quotes.Pieces(text.Value))
            {
                bytes.AddRange(
                    piece.Value[0] == '\\' ? [Quotes.Unescape(piece.Value[1..])] : Encoding.UTF8.GetBytes(piece.Value)
                );
            }

            // Strings without a comma between them are one.
            bool goesOn = operands.AsSpan(text.Index + text.Length + 1).TrimStart() is ['"', ..];
            bytes.AddRange(endInZero && !goesOn ? [(byte)0] : []);
        }

        return bytes;
    }

    [GeneratedRegex("""^(\s*"(?<text>(\\.|[^"\\])*)"\s*,?)+$""")]
    private static partial Regex QuotedList();
}
