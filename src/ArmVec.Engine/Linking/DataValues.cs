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
