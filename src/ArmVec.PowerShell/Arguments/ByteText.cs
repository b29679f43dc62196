using System.Text.RegularExpressions;

namespace ArmVec.PowerShell;

/// <summary>Machine code written byte by byte, as hex dumps, debuggers and C strings have it.</summary>
internal static partial class ByteText
{
    /// <summary>Null unless the text is nothing but bytes of two hex digits each.</summary>
    public static byte[]? Read(string text)
    {
        if (
            text.AsSpan().TrimStart()
            is not (
                [_, _]
                or [_, _, ' ' or ',' or '\t', ..]
                or ['\\' or '[' or '{' or '"', ..]
                or ['0', 'x', _, _]
                or ['0', 'x', _, _, ' ' or ',' or '\t', ..]
            )
        )
        {
            return null;
        }

        var match = Bytes().Match(text);
        return match.Success ? Convert.FromHexString(string.Concat(match.Groups["digits"].Captures)) : null;
    }

    /// <summary>
    /// Reads -Byte. Strings of two digits are hex if any of them shows it, by a letter or a leading zero. Otherwise
    /// they are decimal, with a warning.
    /// </summary>
    public static byte[] ReadArgument(object?[] items, Action<string> warn)
    {
        string text = string.Join(' ', items);
        if (Array.TrueForAll(items, item => item is string) && Read(text) is { } bytes)
        {
            bool couldBeDecimal = items.All(item => item is string and [>= '1' and <= '9', >= '0' and <= '9']);
            bool mixesPrefixes = text.Contains('x') && text.Count('x') < bytes.Length;
            if (!couldBeDecimal && !mixesPrefixes)
            {
                return bytes;
            }

            warn(
                $"The bytes {Phrases.Quote(text)} could be decimal or hex, "
                    + "and are read as decimal where they have no 0x. For hex, put 0x before each."
            );
        }

        return [.. items.Select(ReadNumber)];
    }

    private static byte ReadNumber(object? value, int index)
    {
        if (NumberArgument.Within(value, sbyte.MinValue, byte.MaxValue) is { } number)
        {
            return (byte)number;
        }

        throw Refusal.InvalidValue($"Byte {index} cannot be {Phrases.Describe(value)}. A byte is 0 to 255.");
    }

    [GeneratedRegex(
        """^[\s\[{"]*(?>(\\x(?<digits>[0-9a-fA-F]{2})|(0x)?(?<digits>[0-9a-fA-F]{2})\b)[\s,"]*)+[\]}\s]*$"""
    )]
    private static partial Regex Bytes();
}
