using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Semantics;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Finds where an access goes, the first time that some code is run on terms.</summary>
internal interface IAccessFinder
{
    /// <summary>Null for one that is never active.</summary>
    /// <param name="side">The side that makes it.</param>
    /// <param name="step">Its step.</param>
    /// <param name="access">The access.</param>
    /// <param name="laneBytes">The size of the numbers that it moves.</param>
    PlacedAccess? Find(int side, Step step, Access<Symbol> access, int laneBytes);
}

/// <summary>One byte of a side's memory.</summary>
/// <param name="Access">An access that touches it.</param>
/// <param name="Index">Which of that access's bytes it is.</param>
/// <param name="Address">The address of that access, from the start of its area.</param>
internal readonly record struct MemoryByte(PlacedAccess Access, int Index, Term Address)
{
    public (MemoryArea Area, int Group, long Offset) Key => (Access.Area, Access.Group, Access.Offset + Index);

    public Term Distance => ArithmeticRules.Add(Address, Index);

    /// <summary>It is no part of the stack that has been given up.</summary>
    public bool IsResult => Key.Group != 0 || Key.Offset >= Key.Area.FirstResult;
}

/// <summary>
/// One side's memory as bytes of terms. A load sees every earlier store that may have gone to its address. Free bytes
/// of different groups start as different unknowns, which allows all that real memory does, and more.
/// </summary>
internal sealed class TermMemory(SymbolicInputs inputs, int side, IAccessFinder? finder) : ITermMemory
{
    private readonly Dictionary<MemoryArea, StoreLog> logs = [];

    // What each byte holds, as of so many of its area's stores.
    private readonly Dictionary<(MemoryArea, int, long), (TermByte Value, int Stores)> contents = [];
    private int made;

    /// <summary>The step that is running, and the size of the numbers that it moves.</summary>
    public (Step Step, int LaneBytes) Running { get; set; }

    public IEnumerable<MemoryByte> Stored => logs.Values.SelectMany(log => log.Stores).Select(store => store.Place);

    /// <summary>An access's distance from the start of its area, modulo 2^64.</summary>
    public static Term Distance(SymbolicInputs inputs, int side, MemoryArea area, Term address, bool isRelative)
    {
        var start = area.Pointer is { } pointer
            ? TermRegisters.Join(inputs.BytesOf(pointer), signed: false)
            : Term.Of(area.Address);
        var loaded = isRelative ? ArithmeticRules.Subtract(address, inputs.Displacement(side)) : address;
        return WrapRules.Wrap(ArithmeticRules.Subtract(loaded, start), 64, signed: true);
    }

    public TermByte[] Load(Access<Symbol> access) =>
        Next(access) is { } first ? [.. BytesOf(first, access.Bytes).Select(Read)] : TermByte.Of(0, access.Bytes);

    public void Store(Access<Symbol> access, TermByte[] bytes)
    {
        if (Next(access) is not { } first)
        {
            return;
        }

        var isActive = access.IsActive.Term;
        logs.TryAdd(first.Access.Area, new());
        var log = logs[first.Access.Area];
        foreach (var (place, value) in BytesOf(first, access.Bytes).Zip(bytes))
        {
            var result = isActive == 1 ? value : Select(isActive, value, Read(place));
            log.Stores.Add((place, value, isActive));
            log.Groups.Add(place.Access.Group);
            contents[place.Key] = (result, log.Stores.Count);
        }
    }

    /// <summary>Only the first run checks, since later ones may know less of SP.</summary>
    public void CheckStack(Term stackPointer)
    {
        var excess = WrapRules.Wrap(stackPointer, 4, signed: false);
        if (finder is null || excess == 0)
        {
            return;
        }

        if (excess.IsConstant)
        {
            throw TransferAddress.Misaligned((ulong)excess.Number);
        }

        throw new ArmVecException(
            ErrorId.MemoryFault,
            "uses SP, which for some inputs is no multiple of 16. That faults on Arm machines."
        );
    }

    /// <summary>What a byte now holds. Its access may be the other side's.</summary>
    public TermByte Read(MemoryByte place)
    {
        var (value, seen) = contents.TryGetValue(place.Key, out var known) ? known : (Initial(place), 0);
        if (!logs.TryGetValue(place.Access.Area, out var log) || log.Groups.All(group => group == place.Access.Group))
        {
            return value;
        }

        foreach (var store in log.Stores.Skip(seen).Where(store => store.Place.Access.Group != place.Access.Group))
        {
            var gap = ArithmeticRules.Subtract(place.Distance, store.Place.Distance);
            var isHere = LogicRules.Equal(WrapRules.Wrap(gap, 64, signed: true), 0);
            value = Select(BitRules.And(isHere, store.IsActive), store.Value, value);
        }

        inputs.EnsureWithinLimit(Running.Step);
        contents[place.Key] = (value, log.Stores.Count);
        return value;
    }

    private static IEnumerable<MemoryByte> BytesOf(MemoryByte first, int count) =>
        Enumerable.Range(0, count).Select(index => first with { Index = index });

    private static TermByte Select(Term condition, TermByte ifTrue, TermByte ifFalse)
    {
        if (condition.IsConstant)
        {
            return condition == 0 ? ifFalse : ifTrue;
        }

        return ifTrue.Index == ifFalse.Index
            ? ifTrue with
            {
                Term = ChoiceRules.Select(condition, ifTrue.Term, ifFalse.Term),
            }
            : ChosenBytes.Select(condition, [ifTrue], [ifFalse])[0];
    }

    private MemoryByte? Next(Access<Symbol> access)
    {
        var accesses = inputs.Memory.Accesses[side];
        if (finder is not null)
        {
            accesses.Add(finder.Find(side, Running.Step, access, Running.LaneBytes));
        }

        made++;
        if (accesses[made - 1] is not { } placed)
        {
            return null;
        }

        var distance =
            placed.Group == 0
                ? Term.Of(placed.Offset)
                : Distance(inputs, side, placed.Area, access.Address.Term, placed.IsRelative);
        return new(placed, 0, distance);
    }

    private TermByte Initial(MemoryByte place)
    {
        if (place.Access.Area.Known is not { } known)
        {
            return inputs.MemoryByte(place.Access.Cells[place.Index]);
        }

        var distance = place.Distance;
        var (lowest, highest) = distance.Bounds.Intersect(new(0, known.Length - 1));
        Term value = known[(int)lowest];
        for (int offset = (int)lowest + 1; offset <= highest; offset++)
        {
            value = ChoiceRules.Select(LogicRules.Equal(distance, offset), known[offset], value);
        }

        inputs.EnsureWithinLimit(Running.Step);
        return new(value, 0);
    }

    private sealed class StoreLog
    {
        public List<(MemoryByte Place, TermByte Value, Term IsActive)> Stores { get; } = [];

        public HashSet<int> Groups { get; } = [];
    }
}
