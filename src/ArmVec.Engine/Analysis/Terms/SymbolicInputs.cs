using ArmVec.Execution;
using ArmVec.Linking;
using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Terms for a question's inputs: an unknown for each free lane, and numbers for the constants.</summary>
/// <param name="inputs">The inputs.</param>
/// <param name="uniformSlot">A register whose lanes are all one unknown, or null.</param>
internal sealed class SymbolicInputs(InputSet inputs, int? uniformSlot = null)
{
    public const int PageBytes = 4096;

    private const int IndexSpacing = 64;

    private static readonly Interval Addresses = new(1L << 32, 1L << 52);

    private readonly TermByte[]?[] given = new TermByte[]?[Slot.Count];

    private readonly Dictionary<InputLane, Term> others = [];

    public TermGraph Graph { get; } = new();

    public InputSet Set => inputs;

    public MemoryMap Memory => inputs.Space.Memory;

    /// <summary>
    /// Pointers lie far from the ends of their range, so that moving one on does not count as a wrap.
    /// </summary>
    public bool LimitsAddresses { get; init; }

    public TermByte[] BytesOf(int slot) => given[slot] ??= inputs.Space.IsFree(slot) ? Unknowns(slot) : Constants(slot);

    /// <summary>A byte of free memory, by its position in a case.</summary>
    public TermByte MemoryByte(int position)
    {
        var cell = Memory.CellOf(position);
        int size = cell.View.LaneBytes;
        return new(Unknown(cell, Interval.OfBits(8 * size, signed: size > 1)), position % size);
    }

    /// <summary>The number of the page that a side's code starts at. Nothing says where a program is loaded.</summary>
    public Term PageOf(int side) =>
        Unknown(new(new RegisterName(RegisterKind.Z).WithLaneBytes(8), side) { Holder = "page" }, new(1, 1L << 36));

    /// <summary>How far a side's code and data lie from where they do when a case is run.</summary>
    public Term Displacement(int side) => LinearForm.Of(Term.Of(-Image.Start)).Add(PageOf(side), PageBytes).ToTerm();

    /// <exception cref="ArmVecException">The terms have passed their limit.</exception>
    public void EnsureWithinLimit(Step step)
    {
        if (Graph.Terms.Count > Limits.Terms)
        {
            throw Limits.Exceeded(
                Invariant($"By step {step.Number}, the lanes come to more than {Limits.Terms:N0} terms. ")
                    + "Use a shorter sequence or vector length."
            );
        }
    }

    /// <summary>Whether a case has no say in an input, since it is an address.</summary>
    public bool IsAddress(Term input) =>
        input.Lane.Holder is null
            ? Memory.Behind(input.Lane.View.Slot) is not null
            : !Memory.Cells.Contains(input.Lane);

    /// <summary>
    /// The case in which some inputs have these values, and all others are as near zero as they may be. Indexes are
    /// kept apart, so that rows of memory do not lie on each other.
    /// </summary>
    public byte[]?[] ToCase(IEnumerable<KeyValuePair<Term, BigInteger>> values)
    {
        var registers = inputs.Space.NewCase();
        foreach (var (number, index) in Memory.Indexes.Index())
        {
            LaneBits.Write(registers[index], 2, 0, (ulong)(IndexSpacing * (number + 1)));
        }

        inputs.Confine(registers);
        foreach (var (input, value) in values.Where(entry => !IsAddress(entry.Key)))
        {
            var (view, lane) = input.Lane;
            int place = input.Lane.Holder is null ? view.Slot : CaseSpace.MemoryPlace;
            LaneBits.Write(registers[place], view, lane, LaneBits.Low(value));
        }

        return registers;
    }

    private Term Unknown(InputLane lane, Interval values)
    {
        if (!others.TryGetValue(lane, out var unknown))
        {
            unknown = Graph.Input(lane, values);
            others[lane] = unknown;
        }

        return unknown;
    }

    private TermByte[] Unknowns(int slot)
    {
        if (slot == Slot.StackPointer)
        {
            var sixteens = Graph.Input(
                new(RegisterName.StackPointer, 0),
                LimitsAddresses
                    ? new(Addresses.Minimum / 16, Addresses.Maximum / 16)
                    : Interval.OfBits(60, signed: false)
            );
            return TermByte.Of(ArithmeticRules.Scale(sixteens, 16), 8);
        }

        var read = Array.Find(inputs.Space.Free, view => view.Slot == slot);
        var view = read.WholeIn(read.Kind == RegisterKind.P ? 1 : read.LaneBytes);
        var values = LimitsAddresses && Memory.Behind(slot) is not null ? Addresses : inputs.ValuesOf(read);
        if (
            inputs
                .Join.AtHome(slot)!
                .Uses.All(use => use.Variable is { Kind: VariableKind.Number or VariableKind.Truth })
        )
        {
            // What lies above a scalar of C is no part of it, and must not seem to be cut off.
            return TermByte.Of(Graph.Input(new(view, 0), values), 8);
        }

        int count = Slot.Name(slot).WholeIn(view.LaneBytes).LaneCount(inputs.Space.VectorLength);
        var lanes = new Term[count];
        for (int lane = 0; lane < count; lane++)
        {
            lanes[lane] = slot == uniformSlot && lane > 0 ? lanes[0] : Graph.Input(new(view, lane), values);
        }

        return [.. lanes.SelectMany(lane => TermByte.Of(lane, view.LaneBytes))];
    }

    private TermByte[] Constants(int slot)
    {
        byte[] bytes = [.. inputs.Space.Constants.Read(slot)];
        var numbers = Slot.IsPredicate(slot)
            ? Enumerable.Range(0, 8 * bytes.Length).Select(bit => Convert.ToInt32(LaneBits.Bit(bytes, bit)))
            : bytes.Select(Convert.ToInt32);
        return [.. numbers.Select(number => new TermByte(number, 0))];
    }
}
