using System.Text.RegularExpressions;
using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>The text of an instruction that the table has no syntax for, in lower case.</summary>
internal readonly partial record struct OtherText(string Mnemonic, string Operands)
{
    /// <summary>The operands without register numbers and spaces, as in <c>z.h,p/m</c>.</summary>
    public string OperandShapes =>
        RegisterWord().Replace(Operands, "${kind}").Replace(" ", "", StringComparison.Ordinal);

    /// <summary>
    /// It names a register that is no general one, or an operand of inline assembly with an arrangement.
    /// </summary>
    public bool NamesVectors =>
        Registers(Operands).Any(register => register.Name[0] is not ('w' or 'x'))
        || ArrangedOperand().IsMatch(Operands);

    /// <summary>It ends in a target as a listing has it, whose distance is not known.</summary>
    public bool HasListedTarget { get; private init; }

    public OtherFamily Family => Uncovered.FamilyOf(Mnemonic, Operands);

    public static OtherText Of(ReadOnlySpan<char> statement)
    {
        var scanner = new Scanner(statement.ToString().ToLowerInvariant().Replace('\t', ' '));
        string mnemonic = scanner.Word().ToString().Split('.')[0];
        string operands = scanner.Rest.Trim().ToString();

        // A listing names a branch's target as 'b4 <loop+0x8>', where b4 is an address.
        return new(
            mnemonic,
            OtherName()
                .Replace(ListedTarget().Replace(operands, ""), name =>
                    InstructionSet.RegisterPart.PlainName(name.Value)
                )
        )
        {
            HasListedTarget = ListedTarget().IsMatch(operands),
        };
    }

    /// <summary>
    /// The words that stand where registers do, and whether a dash before one makes it the end of a range.
    /// </summary>
    public static IEnumerable<(string Name, bool EndsRange)> Registers(string text) =>
        RegisterWord()
            .Matches(text)
            .Select(match => (match.Value, text.AsSpan(0, match.Index).TrimEnd().EndsWith('-')));

    [GeneratedRegex(
        @"(?<![\w.%\[])(?<kind>pn|[vzpbhsdqwx])[0-9]{1,2}\b|(?<=\[)(?<kind>[zx])[0-9]{1,2}\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex RegisterWord();

    [GeneratedRegex(@"%[^,]*\.")]
    private static partial Regex ArrangedOperand();

    [GeneratedRegex(@"(?<![\w.%$])(lr|fp|ip[01])\b")]
    private static partial Regex OtherName();

    [GeneratedRegex(@"\b(0x)?[0-9a-f]+ <.*")]
    private static partial Regex ListedTarget();
}
