using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Semantics;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>
/// Decides which free register an address lies behind. It is one that the base is the sum of, with a factor of 1. In
/// <c>add x2, x0, x1</c> that may be either, so what is certain elsewhere is learnt in a first run.
/// </summary>
/// <param name="set">The question's inputs.</param>
internal sealed class PointerChoice(InputSet set)
{
    private const int PointerBits = 64;

    private readonly Dictionary<Term, int[]> registersIn = [];

    /// <summary>The slots of the inputs that are certainly pointers.</summary>
    public HashSet<int> Certain { get; } =
    [
        .. set
            .Space.Free.Select(view => view.Slot)
            .Where(slot => slot == Slot.StackPointer || set.Join.AtHome(slot)!.Typed is { Kind: VariableKind.Pointer }),
    ];

    /// <summary>The error for the first choice of this run that was open, or null.</summary>
    public ArmVecException? Doubt { get; set; }

    /// <summary>The slot of the pointer.</summary>
    /// <exception cref="ArmVecException">The address lies behind no free register.</exception>
    public int Of(Step step, Access<Symbol> access)
    {
        var start = WrapRules.Residue(access.Base.Term, PointerBits);
        int[] inAddress = Candidates(WrapRules.Residue(access.Address.Term, PointerBits));

        // An index such as dst - src takes the base away again.
        int[] inBase = [.. Candidates(start).Intersect(inAddress)];
        bool isReplaced = Candidates(start).Length > inBase.Length;
        int[] candidates = isReplaced && inBase.Length == 0 ? inAddress : inBase;
        int[] certain = Array.FindAll(candidates, Certain.Contains);
        if (candidates.Length == 0 || (certain.Length == 0 && HasLoadedPointer(start)))
        {
            throw new ArmVecException(
                ErrorId.UnsupportedInstruction,
                "has an address that is no input register plus an offset, so nothing says which memory it means. "
                    + "Start from the line where the pointer is in a register, and give that no range; "
                    + "or give its struct or array as a value."
            );
        }

        if (candidates.Length == 1)
        {
            Certain.Add(candidates[0]);
        }
        else if (certain.Length == 0)
        {
            Doubt ??= step.Placed(Unclear(candidates));
        }

        int[] pointers = Array.FindAll(inAddress, Certain.Contains);
        if (pointers.Length > 1)
        {
            throw Unclear(pointers);
        }

        return certain.Length > 0 ? certain[0] : candidates[0];
    }

    /// <summary>A wide offset that is made from a pointer may lead into that pointer's memory.</summary>
    public void EnsureStaysBehindOne(Term distance)
    {
        var wide = WrapRules
            .Residue(distance, PointerBits)
            .Parts.Where(part => (part.Term.Bounds * part.Factor).Count > GuestData.Spacing);
        var registers = wide.SelectMany(part => RegistersIn(part.Term));
        if (registers.FirstOrDefault(Certain.Contains, -1) is >= 0 and int pointer)
        {
            throw new ArmVecException(
                ErrorId.UnsupportedInstruction,
                $"has an offset that is made from the pointer {set.NameOf(Slot.Name(pointer))}, "
                    + "so nothing says which memory it means. Give the pointers arrays."
            );
        }
    }

    private int[] RegistersIn(Term term)
    {
        if (!registersIn.TryGetValue(term, out int[]? slots))
        {
            slots = [.. new Cone([term]).Leaves.Where(IsRegister).Select(leaf => leaf.Lane.View.Slot)];
            registersIn[term] = slots;
        }

        return slots;
    }

    /// <summary>Part of it is as wide as a pointer and no input register, so that part may be the pointer.</summary>
    private static bool HasLoadedPointer(LinearForm start) =>
        start.Parts.Any(part =>
            !IsRegister(part.Term)
            && (part.Term.Bounds * part.Factor).Count >= BigInteger.One << (PointerBits - 1)
            && new Cone([part.Term]).Leaves.Any(leaf => leaf.Lane is not { Holder: null, View.Kind: RegisterKind.X })
        );

    private static bool IsRegister(Term term) =>
        term is { Kind: TermKind.Input, Lane: { Holder: null, View: { Kind: RegisterKind.X, LaneBytes: 8 } } };

    private int[] Candidates(LinearForm sum)
    {
        bool MayPoint(int slot) =>
            set.RangeOf(Slot.Name(slot)) is null
            && set.Join.AtHome(slot)!.Typed is null or { Kind: VariableKind.Pointer };
        static int FactorOf(Term input) => input.Lane.View.Slot == Slot.StackPointer ? 16 : 1;
        var whole = sum.Parts.Where(part => IsRegister(part.Term) && part.Factor == FactorOf(part.Term));
        return [.. whole.Select(part => part.Term.Lane.View.Slot).Where(MayPoint).Order()];
    }

    private ArmVecException Unclear(int[] slots)
    {
        string names = Prose.List(slots.Select(slot => set.NameOf(Slot.Name(slot))), "and");
        return new(
            ErrorId.UnsupportedInstruction,
            $"has an address that adds {names}, and nothing says which one is the pointer. "
                + "Give the index a range or a value."
        );
    }
}
