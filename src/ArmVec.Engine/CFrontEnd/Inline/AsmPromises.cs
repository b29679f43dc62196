using System.Text.RegularExpressions;
using ArmVec.Assembly;
using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

/// <summary>Finds where the text of asm statements does what their lists do not tell the compiler.</summary>
internal sealed partial class AsmPromises
{
    private readonly HashSet<int> namedEarlier = [];
    private bool isFirst = true;

    /// <summary>To be called for each statement that has lists, in order.</summary>
    /// <param name="templates">Its lines as they are written.</param>
    /// <param name="filled">Those lines with registers in place of operands.</param>
    /// <param name="slots">Where each operand is.</param>
    /// <param name="clobbered">The slots of its third list.</param>
    public List<Caveat> Broken(string[] templates, string[] filled, Dictionary<AsmOperand, int> slots, int[] clobbered)
    {
        string[] instructions = [.. filled.SelectMany(line => line.Split(Scanner.Separator)).Select(WithoutLabels)];
        int[] named = [.. templates.SelectMany(OtherWrites.Mentioned).Where(CanHoldOperand).Distinct()];
        List<Caveat> caveats =
        [
            .. Unlisted(named.Except(clobbered), slots),
            .. ChangedInputs(instructions, slots),
            .. Carried(named, instructions),
        ];
        namedEarlier.UnionWith(named);
        isFirst = false;
        return caveats;
    }

    private static bool CanHoldOperand(int slot) => slot is not (Slot.StackPointer or Slot.Zero);

    private static string WithoutLabels(string instruction) => Labels().Replace(instruction, "").Trim();

    private static IEnumerable<Caveat> Unlisted(IEnumerable<int> named, Dictionary<AsmOperand, int> slots)
    {
        var kinds = slots.Values.Select(slot => Slot.Name(slot).Kind).ToHashSet();
        string[] names = [.. named.Select(Slot.Name).Where(register => kinds.Contains(register.Kind)).Select(Shown)];
        if (names is not [])
        {
            yield return new(
                $"No operand is taken to be in {Prose.List(names, "or")}, "
                    + "though a compiler may put one in any register that is not in the clobber list."
            );
        }
    }

    private static string Shown(RegisterName register) =>
        register.Kind == RegisterKind.Z ? $"v{register.Number}" : register.Bare;

    private static IEnumerable<Caveat> ChangedInputs(string[] instructions, Dictionary<AsmOperand, int> slots)
    {
        var written = instructions
            .Where(text => text is [not '.', ..])
            .SelectMany(text => OtherWrites.EffectOf(text).Writes)
            .ToHashSet();
        written.ExceptWith(slots.Where(entry => entry.Key.IsWritten).Select(entry => entry.Value));
        return slots
            .Where(entry => written.Contains(entry.Value))
            .Select(entry => new Caveat(
                $"{entry.Key.Variable} is taken to keep what an asm statement writes to it, "
                    + "though it is only an input there, so a compiler may not. Make it an output, with '+'."
            ));
    }

    private IEnumerable<Caveat> Carried(int[] named, string[] instructions)
    {
        string? firstOnFlags = Array.Find(instructions, text =>
            ReadsFlags().IsMatch(text)
            || (text is [not '.', ..] && OtherWrites.EffectOf(text).Writes.Contains(Slot.Nzcv))
        );
        bool takesFlags = !isFirst && ReadsFlags().IsMatch(firstOnFlags ?? "");
        if (takesFlags || namedEarlier.Overlaps(named))
        {
            yield return new(
                "Registers and flags are taken to last from one asm statement to the next, "
                    + "though a compiler may use them in between."
            );
        }
    }

    [GeneratedRegex(@"^(\s*[\w.]+:)+")]
    private static partial Regex Labels();

    [GeneratedRegex(@"(?i)^(cs|cinc|cinv|cneg|ccm|adcs?\s|sbcs?\s|ngc|b\.|mrs.*nzcv)")]
    private static partial Regex ReadsFlags();
}
