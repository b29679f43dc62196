using ArmVec.Emulation;
using ArmVec.Linking;
using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>
/// Checks the rules that a single step can break, and notes who wrote what for the checks at the end.
/// </summary>
internal sealed class RuleWatcher(
    CallSide side,
    UnsetValues unset,
    SecretUses secrets,
    TermDoubts doubts,
    FindingList findings
) : ICallWatcher
{
    // Apple's systems leave so much below SP alone.
    private const int RedZoneBytes = 128;

    private readonly ulong[] writers = new ulong[Slot.Count];
    private readonly Dictionary<ulong, ulong> storers = [];
    private readonly List<(Term Address, Term IsActive)> stackAccesses = [];
    private Term stackBefore = 0;

    /// <summary>The last instruction that wrote a register, or else the function's first.</summary>
    public ulong WriterOf(int slot) => writers[slot] == 0 ? side.Call.Entry : writers[slot];

    /// <summary>The last instruction that is known to have stored a byte, or else the function's first.</summary>
    public ulong StorerOf(ulong address) => storers.GetValueOrDefault(address, side.Call.Entry);

    public void Before(CallState state, CompiledStep step)
    {
        stackAccesses.Clear();
        stackBefore = StackPointer(state);
        secrets.CheckTiming(state, step);
    }

    public void Access(CallState state, Term address, Term isActive, long bytes, bool isWrite)
    {
        if (!address.IsConstant || !isActive.IsConstant)
        {
            Steer(state, ChoiceRules.Select(isActive, address, 0));
        }

        if (address.Bounds.Maximum >= GuestStack.Bottom)
        {
            stackAccesses.Add((address, isActive));
            return;
        }

        for (long offset = 0; offset < bytes && isWrite && address.IsConstant; offset++)
        {
            storers[(ulong)(address.Number + offset)] = state.Position;
        }
    }

    public void Steer(CallState state, Term number)
    {
        unset.CheckSteering(state, number, "the address");
        secrets.CheckAddress(state.Position, number);
    }

    public void After(CallState state, CompiledStep step, Term next)
    {
        var written = step.StandsAlone ? Slot.All.Take(Slot.FirstGeneral) : step.Writes.Select(view => view.Slot);
        foreach (int slot in written)
        {
            writers[slot] = step.Address;
        }

        // A push moves SP first, and a pop moves it afterwards.
        stackAccesses.ForEach(access => CheckStack(state, access.Address, access.IsActive));
        if (!next.IsConstant)
        {
            unset.CheckSteering(state, next, "the branch");
            secrets.CheckBranch(step.Address, next);
        }
    }

    private static Term StackPointer(CallState state) =>
        state.Registers.Read(new(RegisterName.StackPointer, 0), signed: false);

    private void CheckStack(CallState state, Term address, Term isActive)
    {
        int spare = side.Function.Entry.Platform == Platform.Apple ? RedZoneBytes : 0;
        var lowest = ArithmeticRules.Subtract(ChoiceRules.Minimum(stackBefore, StackPointer(state)), spare);
        var isBelow = LogicRules.Both(
            LogicRules.Less(address, lowest),
            LogicRules.Less(Term.Of(GuestStack.Bottom), address)
        );
        if (isBelow == 0 || findings.Has(FunctionRule.BelowStack, state.Position))
        {
            return;
        }

        bool? isPossible = doubts
            .CanHold(LogicRules.Both(state.Path.Truth, LogicRules.Both(isActive, isBelow)))
            .IsPossible;
        if (isPossible == true)
        {
            findings.Add(
                FunctionRule.BelowStack,
                state.Position,
                "uses memory below SP, which a signal handler may overwrite at any time. Move SP down first."
            );
        }
        else if (isPossible is null)
        {
            findings.Add(FunctionRule.NotChecked, state.Position, "may use memory below SP, and that is not settled.");
        }
    }
}
