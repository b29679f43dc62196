using System.Text.RegularExpressions;
using ArmVec.InstructionSet;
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
            Uncovered.Has(mnemonic, MnemonicTrait.Calls)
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
        slots.AddRange(
            Uncovered.Has(mnemonic, MnemonicTrait.WritesUnnamed) ? Enumerable.Range(Slot.FirstGeneral, 31) : []
        );
        slots.AddRange(Uncovered.Has(mnemonic, MnemonicTrait.SetsFlags) ? [Slot.Nzcv] : []);
        bool usesVectors =
            operands.Contains("za", StringComparison.Ordinal)
            || Mentioned(operands).Exists(slot => slot < Slot.FirstGeneral);
        return new([.. slots])
        {
            Loads = Uncovered.Has(mnemonic, MnemonicTrait.OnlyLoads) ? [.. LoadsOf(written, operands)] : [],
            Reads = Uncovered.Has(mnemonic, MnemonicTrait.Loads) ? [] : [.. Mentioned(operands)],
            Uses = [.. Mentioned(operands)],
            ReadsMemory = Uncovered.Has(mnemonic, MnemonicTrait.Loads),
            Branch = Uncovered.Has(mnemonic, MnemonicTrait.Branches) ? new(MayFallThrough: false) : null,
            MakesResult = usesVectors && !Uncovered.Has(mnemonic, MnemonicTrait.MakesNoResult),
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
        if (Uncovered.Has(mnemonic, MnemonicTrait.WritesNoOperand))
        {
            return "";
        }

        if (Uncovered.Has(mnemonic, MnemonicTrait.Loads))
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

    [GeneratedRegex(@"\bpn?[0-9]+ */ *z")]
    private static partial Regex GoverningPredicate();

    [GeneratedRegex(@"\[ *(?<base>x[0-9]+)[^\]]*\] *[!,]")]
    private static partial Regex Writeback();
}
