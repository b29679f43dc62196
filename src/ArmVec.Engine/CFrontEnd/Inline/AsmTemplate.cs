using System.Text.RegularExpressions;
using ArmVec.Assembly;

namespace ArmVec.CFrontEnd;

/// <summary>
/// Finds and fills in the <c>%0</c>, <c>%w1</c> and <c>%[name]</c> of inline assembly, as a compiler does.
/// </summary>
internal static partial class AsmTemplate
{
    /// <summary>The numbers and the names of the operands that lines use.</summary>
    public static IEnumerable<string> Used(IEnumerable<string> lines) =>
        lines.SelectMany(line => References(line)).Select(KeyOf).Distinct();

    /// <summary>Whether a line names all 64 bits of a general operand.</summary>
    public static bool UsesWhole(string line, AsmOperand operand) =>
        References(line).Any(use => IsKeyOf(KeyOf(use), operand) && use.Groups["modifier"].Value != "w");

    public static bool IsKeyOf(string key, AsmOperand operand) =>
        key == operand.Name || key == Invariant($"{operand.Number}");

    /// <summary>For strings that were pasted without their lists: each operand's kind, from how it is used.</summary>
    public static List<AsmOperand> InferOperands(IEnumerable<string> lines)
    {
        var uses = lines.SelectMany(References, (line, use) => (Key: KeyOf(use), Constraint: ConstraintOf(line, use)));
        AsmOperand Operand(string key, IEnumerable<string> constraints)
        {
            bool isNumber = int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
            string constraint = constraints.OrderBy(one => Array.IndexOf(["+Upl", "+w", "+r", "i", ""], one)).First();
            return new(
                isNumber ? number : -1,
                isNumber ? null : key,
                constraint == "" ? "+r" : constraint,
                isNumber ? $"%{key}" : key
            );
        }

        return [.. uses.GroupBy(use => use.Key, use => use.Constraint, Operand)];
    }

    /// <param name="line">A line of the statement.</param>
    /// <param name="operands">Its operands.</param>
    /// <param name="registers">The number of each one's register.</param>
    /// <param name="statement">A number that no other statement has, for <c>%=</c>.</param>
    public static string Fill(
        string line,
        List<AsmOperand> operands,
        Dictionary<AsmOperand, int> registers,
        int statement
    )
    {
        string Replacement(Match use)
        {
            if (!use.Groups["key"].Success)
            {
                return use.Value == "%=" ? Invariant($"{statement}") : use.Value[1..];
            }

            if (use.Groups["modifier"].Value == "l")
            {
                return KeyOf(use);
            }

            if (operands.Find(operand => IsKeyOf(KeyOf(use), operand)) is not { } named)
            {
                throw new SyntaxFault(use.Index, $"the statement's lists have no operand {use.Value}");
            }

            var owner = operands.Find(other => IsKeyOf(named.TiedTo ?? "", other)) ?? named;
            return owner.Class == OperandClass.Constant
                ? ConstantText(owner, use)
                : RegisterText(line, use, owner, registers[named]);
        }

        return Reference().Replace(line, Replacement);
    }

    private static IEnumerable<Match> References(string line) =>
        Reference().Matches(line).Where(use => use.Groups["key"].Success && use.Groups["modifier"].Value != "l");

    private static string KeyOf(Match use) => use.Groups["key"].Value;

    private static string ConstraintOf(string line, Match use)
    {
        var after = line.AsSpan(use.Index + use.Length);
        return use.Groups["modifier"].Value switch
        {
            "w" or "x" or "a" => "+r",
            "c" or "n" => "i",
            not "" => "+w",
            _ when after is ['/', 'm' or 'z', ..] => "+Upl",
            _ when after is ['.', ..] || HasAppleMnemonic().IsMatch(line) => "+w",
            _ => line.AsSpan(0, use.Index).EndsWith('#') ? "i" : "",
        };
    }

    private static string ConstantText(AsmOperand operand, Match use) =>
        (use.Groups["modifier"].Value, operand.Immediate()) switch
        {
            ("w" or "x", 0) => $"{use.Groups["modifier"].Value}zr",
            ("n", long value) => Invariant($"{-value}"),
            (_, long value) => Invariant($"{value}"),
        };

    private static string RegisterText(string line, Match use, AsmOperand operand, int number)
    {
        string modifier = use.Groups["modifier"].Value;
        string? text = operand.Class switch
        {
            OperandClass.Memory => modifier == "" ? $"[x{number}]" : null,
            OperandClass.General => GeneralText(modifier, number),
            OperandClass.Predicate => PredicateText(modifier, number),
            OperandClass.Vector => VectorText(modifier == "" ? $"{VectorLetter(line, use)}" : Sized(modifier), number),
            OperandClass.Constant => null,
        };
        if (text is null)
        {
            throw new SyntaxFault(
                use.Index,
                $"{use.Value} does not suit an operand with the constraint {Prose.Quote(operand.Constraint)}"
            );
        }

        return text;
    }

    private static string? GeneralText(string modifier, int number) =>
        modifier switch
        {
            "" or "x" => $"x{number}",
            "w" => $"w{number}",
            "a" => $"[x{number}]",
            _ => null,
        };

    private static string? PredicateText(string modifier, int number) =>
        modifier switch
        {
            "" => $"p{number}",
            "K" => $"pn{number}",
            _ => null,
        };

    private static string? Sized(string modifier) =>
        modifier is "b" or "h" or "s" or "d" or "q" or "Z" ? modifier.ToLowerInvariant() : null;

    private static string? VectorText(string? letter, int number) => letter is null ? null : $"{letter}{number}";

    /// <summary>A compiler knows V from Z by the variable's type. Here the line shows which the code expects.</summary>
    private static char VectorLetter(string line, Match use)
    {
        bool hasArrangement = line.AsSpan(use.Index + use.Length) is ['.', ..];
        bool isScalable = hasArrangement ? ScalableOperand().IsMatch(line) : !HasAppleMnemonic().IsMatch(line);
        return isScalable ? 'z' : 'v';
    }

    [GeneratedRegex(@"%[%={|}]|%(?<modifier>[a-zA-Z])?((?<key>[0-9]+)|\[(?<key>\w+)\])")]
    private static partial Regex Reference();

    [GeneratedRegex(@"^(?!.*\}\s*\[).*\.[bhsdqBHSDQ]\b(?!\s*\[)")]
    private static partial Regex ScalableOperand();

    [GeneratedRegex(@"^\s*[a-z0-9]+\.[0-9]+[bhsd]\s")]
    private static partial Regex HasAppleMnemonic();
}
