using System.Text.RegularExpressions;
using ArmVec.Registers;

namespace ArmVec.Assembly;

/// <summary>
/// Finds the registers that an instruction without a row may write. Where that is unclear, it errs towards more.
/// </summary>
internal static partial class OtherWrites
{
    public static IEnumerable<int> Of(ReadOnlySpan<char> statement)
    {
        var (mnemonic, operands) = OtherText.Of(statement);
        if (Call().IsMatch(mnemonic))
        {
            return Slot.All;
        }

        string writtenBack = Writeback().Match(operands).Groups["base"].Value;
        var slots = Mentioned($"{WrittenOperands(mnemonic, operands)} {writtenBack}");
        return SetsFlags().IsMatch(mnemonic) ? slots.Append(Slot.Nzcv) : slots;
    }

    /// <summary>The slots of every register in the text, those inside a range included.</summary>
    public static List<int> Mentioned(string text)
    {
        var slots = new List<int>();
        foreach (var (name, endsRange) in OtherText.Registers(text))
        {
            if (SlotOf(name) is not { } slot)
            {
                continue;
            }

            if (endsRange && slot < Slot.FirstPredicate)
            {
                int second = slots.LastOrDefault() + 1;
                int between = (slot - second) & (Slot.FirstPredicate - 1);
                slots.AddRange(Slot.Vectors(second, between));
            }

            slots.Add(slot);
        }

        return slots;
    }

    private static int? SlotOf(string name) =>
        RegisterToken.TryRead(name, out var token) && token.Exists && (token.IsPlain || token.IsCounter)
            ? Slot.Of(token.Kind, token.Number)
            : null;

    private static string WrittenOperands(string mnemonic, string operands)
    {
        if (WritesNoOperand().IsMatch(mnemonic))
        {
            return "";
        }

        if (Load().IsMatch(mnemonic))
        {
            string beforeAddress = operands.Split('[')[0];
            return GoverningPredicate().Replace(beforeAddress, "");
        }

        if (operands.StartsWith("za", StringComparison.Ordinal))
        {
            return "";
        }

        char endOfFirst = operands.StartsWith('{') ? '}' : ',';
        return operands.Split(endOfFirst)[0];
    }

    [GeneratedRegex("^(bl|blr|blra[ab]z?)$")]
    private static partial Regex Call();

    [GeneratedRegex(
        "^(st(?!l?x|64bv).*|prf.*|rprfm|br(k|b|a[ab]z?)?|ret.*|cb.*|tbn?z"
            + "|c?cm[pn]|tst|fc?cmpe?|ptest|msr|dc|ic|cterm..|wrffr)$"
    )]
    private static partial Regex WritesNoOperand();

    [GeneratedRegex("^(ld|swp|cas)")]
    private static partial Regex Load();

    [GeneratedRegex(
        "^(c?cm[pn]|tst|fc?cmpe?|ptest|ptrues|n?match|while..|brk.*s"
            + "|(ad[cd]|sub|sbc|and|bic|neg|ngc|eor|orr|orn|nor|nand|not|mov)s)$"
    )]
    private static partial Regex SetsFlags();

    [GeneratedRegex(@"\bpn?[0-9]+ */ *z")]
    private static partial Regex GoverningPredicate();

    [GeneratedRegex(@"\[ *(?<base>x[0-9]+)[^\]]*\] *[!,]")]
    private static partial Regex Writeback();
}
