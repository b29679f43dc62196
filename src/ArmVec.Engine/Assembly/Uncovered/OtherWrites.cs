using System.Text.RegularExpressions;
using ArmVec.Registers;

namespace ArmVec.Assembly;

/// <summary>
/// Finds the registers that an instruction without a row may write. Where that is unclear, it errs towards more.
/// </summary>
internal static partial class OtherWrites
{
    public static SkippedEffect EffectOf(string statement)
    {
        var (mnemonic, operands) = OtherText.Of(statement);
        if (
            Call().IsMatch(mnemonic)
            || (
                mnemonic == "msr"
                && operands.StartsWith("svcr", StringComparison.Ordinal)
                && !operands.StartsWith("svcrza", StringComparison.Ordinal)
            )
        )
        {
            return new([.. Slot.All]);
        }

        string written = WrittenOperands(mnemonic, operands);
        string writtenBack = string.Join(
            ' ',
            Writeback().Matches(operands).Select(match => match.Groups["base"].Value)
        );
        var slots = Mentioned($"{written} {writtenBack}");
        slots.AddRange(WritesEight().IsMatch(mnemonic) ? Enumerable.Range(Slot.FirstGeneral, 31) : []);
        slots.AddRange(SetsFlags().IsMatch(mnemonic) ? [Slot.Nzcv] : []);
        bool usesVectors =
            operands.Contains("za", StringComparison.Ordinal)
            || Mentioned(operands).Exists(slot => slot < Slot.FirstGeneral);
        return new([.. slots])
        {
            Loads = PlainLoad().IsMatch(mnemonic) ? [.. LoadsOf(written, operands)] : [],
            Reads = Load().IsMatch(mnemonic) ? [] : [.. Mentioned(operands)],
            MakesResult = usesVectors && !NoResult().IsMatch(mnemonic),
        };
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

    /// <summary>Only whole registers, and lanes under one predicate, are simple enough to follow.</summary>
    private static IEnumerable<LoadedRegister> LoadsOf(string written, string operands)
    {
        var governing = GoverningPredicate().Match(operands);
        foreach (
            string operand in written.Split(
                [',', '{', '}'],
                StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
            )
        )
        {
            if (!RegisterName.TryParse(operand, out var register) || operands.Contains("}[", StringComparison.Ordinal))
            {
                continue;
            }

            if (register.Kind == RegisterKind.Z && governing.Success)
            {
                yield return new(register.Slot)
                {
                    LaneBytes = Math.Max(1, register.LaneBytes),
                    Predicate = Mentioned(governing.Value).FirstOrDefault(),
                };
            }
            else if (register.Kind is RegisterKind.X or RegisterKind.V)
            {
                yield return new(register.Slot, register.Lanes == 0 ? 16 : register.Lanes * register.LaneBytes);
            }
        }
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

    [GeneratedRegex("^(bl|blr|blra[ab]z?|svc|hvc|smc)$")]
    private static partial Regex Call();

    [GeneratedRegex(
        "^(st(?!l?t?x|64bv).*|prf.*|rprfm|br(k|b|a[ab]z?)?|ret.*|cb.*|tbn?z"
            + "|c?cm[pn]|tst|fc?cmpe?|ptest|msr|dc|ic|cterm..|wrffr)$"
    )]
    private static partial Regex WritesNoOperand();

    [GeneratedRegex("^(ld|swp|cas|rcw)")]
    private static partial Regex Load();

    [GeneratedRegex("^(ld(a|la|ap|apu|t|a?t?x)[rp](s?[bhw])?|ld[fn]f1s?[bhwd]|ld1ro[bhwd]|ldr|ldra[ab])$")]
    private static partial Regex PlainLoad();

    [GeneratedRegex("^(ld|st|prf|smst|zero|setffr|wrffr|cb|tb[nz])")]
    private static partial Regex NoResult();

    // These write registers that their text does not name as a destination: eight in a row, or x16, x17 or x30.
    [GeneratedRegex("^(ld64b|chkfeat|(pac|aut)i[ab](1716(15)?|sppcr?)|pacnbi[ab]sppc|(cpy|set)(?!f[0-9f]).*)$")]
    private static partial Regex WritesEight();

    [GeneratedRegex(
        "^(c?cm[pn]|tst|fc?cmpe?|ptest|ptrues|rdffrs|pfirst|pnext|cterm..|cfinv|[ax]+flag|rmif|setf[0-9]+|subps|cmpp"
            + "|fjcvtzs|rcw.*|(cpy|set)[^f].*|cpyf.*|n?match|while..|brk.*s"
            + "|(ad[cd]|sub|sbc|and|bic|neg|ngc|eor|orr|orn|nor|nand|not|mov)s)$"
    )]
    private static partial Regex SetsFlags();

    [GeneratedRegex(@"\bpn?[0-9]+ */ *z")]
    private static partial Regex GoverningPredicate();

    [GeneratedRegex(@"\[ *(?<base>x[0-9]+)[^\]]*\] *[!,]")]
    private static partial Regex Writeback();
}
