using System.Management.Automation.Language;

namespace ArmVec.PowerShell;

/// <summary>
/// PowerShell reads 0xFFFFFFFF and 0b11111111 as -1 before a cmdlet sees them, which is wrong for a wider lane.
/// Only the text of the calling statement can show that this has happened.
/// </summary>
internal static class SignedLiterals
{
    // A loop runs the same statement again and again.
    private static Tuple<string, Literal[]>? last;

    /// <param name="caller">The cmdlet.</param>
    /// <param name="value">The lanes that it was given.</param>
    /// <param name="laneBits">Their width.</param>
    /// <param name="keyed">The lanes stand in a hashtable under the register's name.</param>
    public static string? Warning(PSCmdlet caller, RegisterValue value, int laneBits, bool keyed)
    {
        if (laneBits <= 8 || !value.Lanes.Any(lane => lane is (int and < 0) or (short and < 0) or (sbyte and < 0)))
        {
            return null;
        }

        foreach (var literal in LiteralsOf(caller.MyInvocation))
        {
            if (
                literal.Bits < laneBits
                && (!keyed || literal.Slot == value.Name.Slot)
                && value.Lanes.Contains(literal.Value)
            )
            {
                return Invariant(
                    $"PowerShell reads {literal.Text} as {literal.Value}, so it fills the upper bits of a {laneBits}-bit lane of {value.Name.Bare} with ones. For the unsigned value, quote it: '{literal.Text}'."
                );
            }
        }

        return null;
    }

    private static Literal[] LiteralsOf(InvocationInfo invocation)
    {
        // Line has what is piped in too, but only the command's first line. PowerShellStandard predates Statement, which has them all.
        string text = invocation.Line ?? "";
        if (text.AsSpan().TrimEnd() is [.., '(' or ',' or '`'] || text.Count('{') != text.Count('}'))
        {
            text += $"\0{Unwrap.Property(PSObject.AsPSObject(invocation), "Statement")}";
        }

        if (last is { } known && known.Item1 == text)
        {
            return known.Item2;
        }

        bool mayHaveAny =
            text.Contains("0x", StringComparison.OrdinalIgnoreCase)
            || text.Contains("0b", StringComparison.OrdinalIgnoreCase);
        last = new(text, mayHaveAny ? [.. text.Split('\0').SelectMany(Parse)] : []);
        return last.Item2;
    }

    private static IEnumerable<Literal> Parse(string text)
    {
        foreach (
            var constant in Parser
                .ParseInput(text, out _, out _)
                .FindAll(ast => ast is ConstantExpressionAst, searchNestedScriptBlocks: true)
                .Cast<ConstantExpressionAst>()
        )
        {
            if (
                constant.Value is (int and < 0) or (short and < 0) or (sbyte and < 0)
                && constant.Extent.Text is ['0', var radix and ('x' or 'X' or 'b' or 'B'), .. var digits]
            )
            {
                yield return new(
                    constant.Extent.Text,
                    constant.Value,
                    digits.TrimEnd('y', 'Y', 's', 'S').Length * (radix is 'x' or 'X' ? 4 : 1),
                    SlotOfKey(constant)
                );
            }
        }
    }

    private static int? SlotOfKey(Ast node)
    {
        while (node.Parent is not (null or HashtableAst))
        {
            node = node.Parent;
        }

        var key =
            (node.Parent as HashtableAst)?.KeyValuePairs.FirstOrDefault(pair => pair.Item2 == node)?.Item1
            as StringConstantExpressionAst;
        return RegisterName.TryParse(key?.Value, out var name) ? name.Slot : null;
    }

    private sealed record Literal(string Text, object Value, int Bits, int? Slot);
}
