using ArmVec.Emulation;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Symbolic;

/// <summary>One path's loads and stores, checked against the memory that a real call has.</summary>
/// <param name="state">The path.</param>
/// <param name="real">Says which addresses there are.</param>
/// <param name="fail">Gets each error that only some inputs meet, and the truth that holds for those.</param>
/// <param name="checkLimits">Throws once time or memory has run out. One access may go to thousands of places.</param>
internal sealed class PathMemory(
    CallState state,
    GuestMemory real,
    Action<Term, ArmVecException> fail,
    Action checkLimits
) : ITermMemory
{
    public ICallWatcher? Watcher { get; init; }

    public TermByte[] Load(Access<Symbol> access)
    {
        var address = WrapRules.Wrap(access.Address.Term, 64, signed: true);
        var places = Places(address, access, isWrite: false);
        return places.Length == 0 ? TermByte.Of(0, access.Bytes) : Entry(address, places, access.Bytes);
    }

    public void Store(Access<Symbol> access, TermByte[] bytes)
    {
        var address = WrapRules.Wrap(access.Address.Term, 64, signed: true);
        foreach (long place in Places(address, access, isWrite: true))
        {
            var isHere = LogicRules.Both(access.IsActive.Term, LogicRules.Equal(address, Term.Of(place)));
            var stored =
                isHere == 1 ? bytes : ChosenBytes.Select(isHere, bytes, state.Memory.Read((ulong)place, bytes.Length));
            state.Memory.Write((ulong)place, stored);
        }
    }

    public void CheckStack(Term stackPointer)
    {
        var isMisaligned = LogicRules.Less(0, WrapRules.Wrap(stackPointer, 4, signed: false));
        if (isMisaligned != 0)
        {
            fail(isMisaligned, TransferAddress.Misaligned(LaneBits.Low(stackPointer.Bounds.Minimum)));
        }
    }

    /// <summary>Where an access may go without a fault.</summary>
    private long[] Places(Term address, Access<Symbol> access, bool isWrite)
    {
        if (access.IsActive.Term == 0)
        {
            return [];
        }

        Watcher?.Access(state, address, access.IsActive.Term, access.Bytes, isWrite);
        bool IsThere(long place) => real.Find((ulong)place, (ulong)access.Bytes, isWrite) is not null;
        if (!address.IsConstant)
        {
            checkLimits();
        }

        long[] possible = address.IsConstant ? [(long)address.Number] : PossibleValues.Of(address, state.Path);
        if (Array.FindIndex(possible, place => !IsThere(place)) is >= 0 and int wrong)
        {
            fail(
                LogicRules.Both(access.IsActive.Term, IsAmong(address, possible, place => !IsThere(place))),
                real.Fault((ulong)possible[wrong], (ulong)access.Bytes, isWrite)
            );
        }

        return Array.FindAll(possible, IsThere);
    }

    /// <summary>Whether an address, which is one of some in order, is one that passes a test.</summary>
    private static Term IsAmong(Term address, long[] possible, Predicate<long> test)
    {
        Term truth = test(possible[0]) ? 1 : 0;
        foreach (
            var (earlier, later) in possible.Zip(possible.Skip(1)).Where(pair => test(pair.First) != test(pair.Second))
        )
        {
            truth = ChoiceRules.Select(LogicRules.Less(Term.Of(earlier), address), test(later) ? 1 : 0, truth);
        }

        return truth;
    }

    /// <summary>A table is read by halves.</summary>
    private TermByte[] Entry(Term address, ReadOnlySpan<long> places, int bytes)
    {
        if (places is [long only])
        {
            return state.Memory.Read((ulong)only, bytes);
        }

        int middle = places.Length / 2;
        var lower = Entry(address, places[..middle], bytes);
        var upper = Entry(address, places[middle..], bytes);
        var isLower = LogicRules.Less(address, Term.Of(places[middle]));
        bool areConstants = lower.Concat(upper).All(part => part.Term.IsConstant);
        return areConstants
            ? TermByte.Of(
                ChoiceRules.Select(
                    isLower,
                    TermRegisters.Join(lower, signed: false),
                    TermRegisters.Join(upper, signed: false)
                ),
                bytes
            )
            : ChosenBytes.Select(isLower, lower, upper);
    }
}
