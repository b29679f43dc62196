using ArmVec.Emulation;
using ArmVec.Linking;
using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Checks what a function must leave as it found it.</summary>
internal sealed class KeptRegisters(CallSide side, SideTerms terms, TermDoubts doubts, FindingList findings)
{
    private const int PlatformRegister = 18;

    /// <summary>A function that takes or returns a scalable vector or a predicate keeps more of them.</summary>
    private bool IsScalable
    {
        get
        {
            var types = side.Places.Select(place => place.Parameter.Type).Append(side.Function.Prototype?.Result);
            return types.Any(type => type?.Kind is PassedKind.Scalable or PassedKind.Predicate);
        }
    }

    /// <param name="final">The machine at the end.</param>
    /// <param name="writers">For a slot, the last instruction that has written it.</param>
    public void Check(CallState final, Func<int, ulong> writers)
    {
        // That has been reported, and has changed all of Z and P.
        if (final.IsStreaming)
        {
            return;
        }

        foreach (var (slot, bytes, name) in Kept())
        {
            bool? isChanged = CanChange(final, slot, bytes);
            if (isChanged == true)
            {
                findings.Add(
                    FunctionRule.CalleeSaved,
                    writers(slot),
                    $"leaves {name} changed, which its caller expects it to keep. {Advice(slot)}",
                    name
                );
            }
            else if (isChanged is null)
            {
                findings.Add(
                    FunctionRule.NotChecked,
                    writers(slot),
                    $"writes {name}, and it is not settled whether that is always put back.",
                    name
                );
            }
        }
    }

    private static string Advice(int slot) =>
        slot == Slot.StackPointer
            ? "Add back all that was taken from it."
            : "Save it first and restore it, or use another register.";

    private IEnumerable<(int Slot, int Bytes, string Name)> Kept()
    {
        List<int> general =
        [
            .. FunctionCall.CalleeSaved.Where(slot => slot >= Slot.FirstGeneral),
            Slot.StackPointer,
            Slot.Fpcr,
        ];
        if (side.Function.Entry.Platform != Platform.Linux)
        {
            general.Add(Slot.General(PlatformRegister));
        }

        var others = IsScalable
            ? Enumerable
                .Range(8, 16)
                .Concat(Enumerable.Range(Slot.FirstPredicate + 4, 12))
                .Select(slot => (slot, side.RegisterBytes(slot), Slot.Name(slot).Bare))
            : FunctionCall.CalleeSaved.Except(general).Select(slot => (slot, sizeof(ulong), $"d{slot}"));
        return general.Select(slot => (slot, sizeof(ulong), Slot.Name(slot).Bare)).Concat(others);
    }

    private bool? CanChange(CallState final, int slot, int bytes)
    {
        if (!final.Registers.IsWritten(slot))
        {
            return false;
        }

        bool? isChanged = false;
        Term Word(TermByte[] register, int offset) =>
            TermRegisters.Join(TermRegisters.Slice(register, offset, sizeof(ulong)), signed: false);
        for (int offset = 0; offset < bytes && isChanged != true; offset += sizeof(ulong))
        {
            var before = Word(terms.Register(slot), offset);
            var after = ChoiceRules.Select(final.Path.Truth, Word(final.Registers.Stored(slot), offset), before);
            isChanged |= doubts.CanDiffer(after, before, 64).IsPossible;
        }

        return isChanged;
    }
}
