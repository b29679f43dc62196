using System.Text.RegularExpressions;
using ArmVec.Assembly;

namespace ArmVec.Linking;

/// <summary>The operands of data directives.</summary>
internal static partial class DataValues
{
    /// <summary>The size of each value of a directive that holds integers; 0 for any other.</summary>
    public static int IntegerBytes(string keyword) =>
        keyword switch
        {
            "byte" => 1,
            "hword" or "short" or "2byte" => 2,
            "word" or "long" or "int" or "4byte" => 4,
            "quad" or "xword" or "dword" or "8byte" => 8,
            _ => 0,
        };

    /// <param name="expression">The text.</param>
    /// <param name="labels">Gives the address of a name; null where there may be none.</param>
    public static long Number(string expression, Func<string, long>? labels = null)
    {
        var scanner = new Scanner(expression);
        scanner.Take('#');
        long value = new Expression(new() { Labels = labels }).Read(ref scanner);
        scanner.ExpectEnd();
        return value;
    }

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
            foreach (Match piece in StringPiece().Matches(text.Value))
            {
                bytes.AddRange(
                    piece.Value[0] == '\\' ? [Unescape(piece.Value[1..])] : Encoding.UTF8.GetBytes(piece.Value)
                );
            }

            bytes.AddRange(endInZero ? [(byte)0] : []);
        }

        return bytes;
    }

    private static byte Unescape(string escape) =>
        escape switch
        {
            [>= '0' and <= '7', ..] => (byte)Convert.ToInt32(escape, 8),
            ['x', _, ..] => Convert.ToByte(escape[Math.Max(1, escape.Length - 2)..], 16),
            "b" => 8,
            "t" => 9,
            "n" => 10,
            "f" => 12,
            "r" => 13,
            _ => (byte)escape[0],
        };

    [GeneratedRegex("""^(\s*"(?<text>(\\.|[^"\\])*)"\s*,?)+$""")]
    private static partial Regex QuotedList();

    [GeneratedRegex(@"\\([0-7]{1,3}|x[0-9a-fA-F]+|.)|[^\\]+")]
    private static partial Regex StringPiece();
}
