using System.Text.RegularExpressions;

namespace ArmVec.Registers;

/// <summary>
/// A list of lanes as gdb or lldb prints it: <c>{0x1, 0x0 &lt;repeats 15 times&gt;}</c> or <c>{0x01 0x02}</c>.
/// </summary>
internal static partial class DebuggerLanes
{
    /// <summary>Null for text that is no such list.</summary>
    /// <exception cref="ArmVecException">It is cut short, or has several views of the register.</exception>
    public static string[]? Read(RegisterName name, string text)
    {
        if (text.AsSpan().TrimEnd() is not [.., '}' or ')'] || List().Match(text) is not { Success: true } list)
        {
            return null;
        }

        string items = list.Groups["items"].Value;
        if (items.Contains('{') || items.Contains("...", StringComparison.Ordinal))
        {
            throw ArmVecException.InvalidValue(
                $"{name} was given {Prose.Quote(text)}, which is not one whole list of lanes. "
                    + "Print one view of the register, as with gdb's 'print -elements unlimited -- $v0.s.u'."
            );
        }

        string[] lanes = [.. Item().Matches(items).SelectMany(Repeated).Take(VectorLengths.LargestBytes + 1)];
        return lanes.Length == 0 ? null : lanes;
    }

    /// <summary>
    /// lldb prints a whole vector register as its bytes, whatever its lanes are. This gives that as hex.
    /// </summary>
    public static string? AsWholeHex(RegisterName name, string text, string[] lanes)
    {
        bool areBytes = !text.Contains(',') && Array.TrueForAll(lanes, lane => lane is ['0', 'x', _, _]);
        bool isWhole = name is { Kind: RegisterKind.V or RegisterKind.Z } && VectorLengths.IsLegal(lanes.Length * 8L);
        return areBytes && isWhole ? $"0x{string.Concat(lanes.Reverse().Select(lane => lane[2..]))}" : null;
    }

    private static IEnumerable<string> Repeated(Match item)
    {
        int.TryParse(item.Groups["count"].ValueSpan, NumberStyles.None, CultureInfo.InvariantCulture, out int count);
        return Enumerable.Repeat(item.Groups["value"].Value, item.Groups["count"].Success ? count : 1);
    }

    // The debugger may have put a type, a name and an equals sign before it.
    [GeneratedRegex(@"^\s*((\(\w+\) *)?[$\w]+ *= *)?[{(](?<items>.*)[})]\s*$", RegexOptions.Singleline)]
    private static partial Regex List();

    [GeneratedRegex(@"(?<value>[^\s,]+)( '(\\[0-9]+|\\.|.)')?( <repeats (?<count>[0-9]{1,6}) times>)?")]
    private static partial Regex Item();
}
