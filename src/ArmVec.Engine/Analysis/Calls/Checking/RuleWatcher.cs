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

    // For each store whose address depends on an input, the bytes that it may reach.
    private readonly Dictionary<ulong, Interval> scatteredStorers = [];
    private Term stackBefore = 0;

    private int SpareBytes => side.Function.Entry.Platform == Platform.Apple ? RedZoneBytes : 0;

    /// <summary>The last instruction that wrote a register, or else the function's first.</summary>
    public ulong WriterOf(int slot) => writers[slot] == 0 ? side.Call.Entry : writers[slot];

    /// <summary>The last instruction that is known to have stored a byte, or else one that may have.</summary>
    public ulong StorerOf(ulong address)
    {
        var possible = scatteredStorers.Where(store =>
            store.Value.Minimum <= address && address <= store.Value.Maximum
        );
        return storers.GetValueOrDefault(address, possible.Select(store => store.Key).LastOrDefault(side.Call.Entry));
    }

    public void Before(CallState state, CompiledStep step)
    {
        stackAccesses.Clear();
        stackBefore = StackPointer(state);
        secrets.CheckTiming(state, step);
        secrets.CheckPrefetch(state, step);
    }

    public void Access(CallState state, Term address, Term isActive, long bytes, bool isWrite)
    {
        if (!address.IsConstant || !isActive.IsConstant)
        {
            Steer(state, ChoiceRules.Select(isActive, address, 0));
        }

        bool isProvided = state.Address != state.Position;
        if (address.Bounds.Maximum < GuestStack.Bottom)
        {
            NoteStorer(state.Position, address, isWrite ? bytes : 0);
        }
        else if (isProvided)
        {
            stackBefore = StackPointer(state);
            CheckStack(state, address, isActive);
        }
        else
        {
            stackAccesses.Add((address, isActive));
        }
    }

    public void Return(CallState state)
    {
        if (state.IsStreaming)
        {
            Report(
                FunctionRule.CalleeSaved,
                state,
                1,
                "returns in streaming mode, which its caller was not in. Leave it with smstop.",
                "may return in streaming mode"
            );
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
        ForgetFreedStack(state);
        if (!next.IsConstant)
        {
            unset.CheckSteering(state, next, "the branch");
            secrets.CheckBranch(step.Address, next);
        }
    }

    private static Term StackPointer(CallState state) =>
        state.Registers.Read(new(RegisterName.StackPointer, 0), signed: false);

    private void NoteStorer(ulong position, Term address, long bytes)
    {
        if (!address.IsConstant && bytes > 0)
        {
            var reach = new Interval(address.Bounds.Minimum, address.Bounds.Maximum + bytes - 1);
            var earlier = scatteredStorers.GetValueOrDefault(position, reach);
            scatteredStorers[position] = new(
                BigInteger.Min(earlier.Minimum, reach.Minimum),
                BigInteger.Max(earlier.Maximum, reach.Maximum)
            );
        }

        for (long offset = 0; offset < bytes && address.IsConstant; offset++)
        {
            storers[(ulong)(address.Number + offset)] = position;
        }
    }

    /// <summary>What SP has risen past may be overwritten before SP falls again.</summary>
    private void ForgetFreedStack(CallState state)
    {
        var now = StackPointer(state);
        if (now != stackBefore)
        {
            var first = BigInteger.Max(stackBefore.Bounds.Maximum - SpareBytes, GuestStack.Bottom);
            var end = BigInteger.Min(now.Bounds.Minimum - SpareBytes, side.StackPointer);
            state.Memory.Forget((ulong)first, (ulong)BigInteger.Max(first, end));
        }
    }

    private void CheckStack(CallState state, Term address, Term isActive)
    {
        var lowest = ArithmeticRules.Subtract(ChoiceRules.Minimum(stackBefore, StackPointer(state)), SpareBytes);
        var isBelow = LogicRules.Both(
            LogicRules.Less(address, lowest),
            LogicRules.Less(Term.Of(GuestStack.Bottom), address)
        );
        Report(
            FunctionRule.BelowStack,
            state,
            LogicRules.Both(isActive, isBelow),
            "uses memory below SP, which a signal handler may overwrite at any time. Move SP down first.",
            "may use memory below SP"
        );
    }

    /// <summary>A rule is broken only if some input takes the path and makes a truth hold.</summary>
    private void Report(FunctionRule rule, CallState state, Term isBroken, string deed, string doubt)
    {
        if (isBroken == 0 || findings.Has(rule, state.Position))
        {
            return;
        }

        bool? isPossible = doubts.CanHold(LogicRules.Both(state.Path.Truth, isBroken)).IsPossible;
        if (isPossible == true)
        {
            findings.Add(rule, state.Position, deed);
        }
        else if (isPossible is null)
        {
            findings.Add(FunctionRule.NotChecked, state.Position, $"{doubt}, and that is not settled.");
        }
    }
}
