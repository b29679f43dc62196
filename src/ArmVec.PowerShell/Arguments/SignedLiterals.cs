using System.Management.Automation.Language;

namespace ArmVec.PowerShell;

/// <summary>
/// PowerShell reads 0xFFFFFFFF and 0b11111111 as -1 before a cmdlet sees them, which is wrong for a wider lane. Only
/// the text of the calling statement can show that this has happened.
/// </summary>
internal sealed class SignedLiterals(PSCmdlet caller)
{
    private const char PartSeparator = '\0';

    // A loop runs the same statement again and again.
    private static Statement? last;

    private Literal[] Literals => field ??= LiteralsOf(caller.MyInvocation);

    /// <param name="name">The register, with its lane size.</param>
    /// <param name="lanes">The lanes that it was given.</param>
    /// <param name="keyed">The lanes stand in a hashtable under the register's name.</param>
    public string? Warning(RegisterName name, IReadOnlyList<object?> lanes, bool keyed)
    {
        if (name.LaneBits <= 8 || !lanes.Any(MayBeMisread))
        {
            return null;
        }

        foreach (var literal in Literals)
        {
            bool isForRegister = !keyed || literal.Key?.IsSameRegister(name) == true;
            if (
                isForRegister
                && MayBeMisread(literal.Value)
                && literal.Bits < name.LaneBits
                && lanes.Contains(literal.Value)
            )
            {
                string reading = Invariant($"PowerShell reads {literal.Text} as {literal.Value}");
                return $"{reading}, so it fills the upper bits of a {name.LaneBits}-bit lane of {name.Bare} with "
                    + $"ones. For the unsigned value, quote it: '{literal.Text}'.";
            }
        }

        return null;
    }

    /// <summary>
    /// For a register that floating-point arithmetic reads, where hex is nearly always meant as bits.
    /// </summary>
    public string? FloatWarning(RegisterName name, IReadOnlyList<object?> lanes, bool keyed)
    {
        var literal = Array.Find(Literals, own =>
            (!keyed || own.Key?.IsSameRegister(name) == true) && own.Value is not 0 && lanes.Contains(own.Value)
        );
        if (literal is null)
        {
            return null;
        }

        string reading = Invariant($"PowerShell reads {literal.Text} as the number {literal.Value}");
        return $"{reading}, which is what {name.Bare} gets. For those bits, quote it: '{literal.Text}'.";
    }

    private static bool MayBeMisread(object? value) => value is (int and < 0) or (short and < 0) or (sbyte and < 0);

    private static Literal[] LiteralsOf(InvocationInfo invocation)
    {
        string text = TextOf(invocation);
        if (last is { } known && known.Text == text)
        {
            return known.Literals;
        }

        bool mayHaveAny =
            text.Contains("0x", StringComparison.OrdinalIgnoreCase)
            || text.Contains("0b", StringComparison.OrdinalIgnoreCase);
        Literal[] literals = mayHaveAny ? [.. text.Split(PartSeparator).SelectMany(Parse)] : [];
        last = new(text, literals);
        return literals;
    }

    /// <summary>
    /// Line has what is piped in too, but only the command's first line. PowerShellStandard predates Statement, which
    /// has them all.
    /// </summary>
    private static string TextOf(InvocationInfo invocation)
    {
        string line = invocation.Line ?? "";
        bool goesOn = line.AsSpan().TrimEnd() is [.., '(' or ',' or '`'] || line.Count('{') != line.Count('}');
        return goesOn ? $"{line}{PartSeparator}{Unwrap.Property(PSObject.AsPSObject(invocation), "Statement")}" : line;
    }

    private static IEnumerable<Literal> Parse(string text)
    {
        var script = Parser.ParseInput(text, out _, out _);
        var constants = script.FindAll(ast => ast is ConstantExpressionAst, searchNestedScriptBlocks: true);
        foreach (var constant in constants.Cast<ConstantExpressionAst>())
        {
            string typed = constant.Extent.Text;
            if (typed is ['0', 'x' or 'X' or 'b' or 'B', ..])
            {
                int digits = typed[2..].TrimEnd('y', 'Y', 's', 'S').Length;
                int bitsPerDigit = typed[1] is 'x' or 'X' ? 4 : 1;
                yield return new(typed, constant.Value, digits * bitsPerDigit, KeyOf(constant));
            }
        }
    }

    private static RegisterName? KeyOf(Ast node)
    {
        while (node.Parent is not (null or HashtableAst))
        {
            node = node.Parent;
        }

        var entry = (node.Parent as HashtableAst)?.KeyValuePairs.FirstOrDefault(pair => pair.Item2 == node);
        var key = entry?.Item1 as StringConstantExpressionAst;
        return RegisterName.TryParse(key?.Value, out var name) ? name : null;
    }

    private sealed record Literal(string Text, object Value, int Bits, RegisterName? Key);

    private sealed record Statement(string Text, Literal[] Literals);
}
