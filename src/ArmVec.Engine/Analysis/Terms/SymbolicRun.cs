using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>A step that has run on terms.</summary>
/// <param name="Step">The step.</param>
/// <param name="Lanes">The lanes that it computed, without those that it only kept or cleared.</param>
/// <param name="IsSigned">How they are read.</param>
internal sealed record SymbolicStep(Step Step, LaneAddress[] Lanes, bool IsSigned);

/// <summary>One side of a question, run on terms.</summary>
internal sealed class SymbolicRun
{
    private readonly Sequence sequence;
    private readonly SymbolicInputs inputs;
    private readonly int side;
    private readonly TermMachine machine;
    private readonly int[] laneBytes = new int[Slot.Count];

    // Null after a vector step, whose machine has its own.
    private Term[]? scalarExcesses;

    /// <param name="inputs">The question's inputs.</param>
    /// <param name="side">Which sequence is run.</param>
    /// <param name="finder">Finds where its accesses go; null once the question's memory has been mapped.</param>
    public SymbolicRun(SymbolicInputs inputs, int side = 0, IAccessFinder? finder = null)
    {
        var set = inputs.Set;
        this.inputs = inputs;
        this.side = side;
        sequence = set.Sides[side];
        machine = new(new(set.Space.VectorLength, slot => inputs.BytesOf(set.Join.HomeOf(side, slot))));
        Memory = new(inputs, side, finder);
        foreach (var view in set.Reads)
        {
            if (set.Join.AtHome(view.Slot)!.BySide[side] is { } use)
            {
                laneBytes[use.Slot] = view.LaneBytes;
            }
        }
    }

    public TermRegisters Registers => machine.Registers;

    public TermMemory Memory { get; }

    /// <summary>The size of the numbers in a register, which whole-register moves and bitwise steps pass on.</summary>
    public int LaneBytesOf(int slot) => laneBytes[slot];

    /// <summary>For each element of the last step, a term that is above 0 where it saturates or wraps.</summary>
    public IEnumerable<Term> Excesses() => scalarExcesses ?? machine.Computed.Select(lane => lane.ActiveExcess());

    /// <summary>Runs each step as it is asked for.</summary>
    /// <exception cref="ArmVecException">The terms pass their limit, or a step cannot be followed.</exception>
    public IEnumerable<SymbolicStep> Steps()
    {
        var signs = new ResultTypes(inputs.Set.ToFile(side, inputs.Set.Space.NewCase()));
        bool[] neutralSigns = signs.Advance(sequence.Steps);
        foreach (var (step, neutralSign) in sequence.Steps.Zip(neutralSigns))
        {
            var done = step.General is { } word ? RunGeneral(step, word, neutralSign) : RunVector(step, neutralSign);
            inputs.EnsureWithinLimit(step);
            yield return done;
        }
    }

    private SymbolicStep RunVector(Step step, bool neutralSign)
    {
        scalarExcesses = null;
        machine.Run(step, neutralSign);
        return step.HasLanes ? Describe(step, neutralSign) : new(step, [], false);
    }

    private SymbolicStep RunGeneral(Step step, GeneralWord word, bool neutralSign)
    {
        var here = ArithmeticRules.Add(Term.Of(step.Address), inputs.Displacement(side));
        int size = word.Row.Effect is MemoryEffect ? MovedLaneBytes(step, word) : 0;
        Memory.Running = (step, size);
        try
        {
            var value = new GeneralMeaning<Symbol>(
                word,
                new GeneralTerms(Registers, Memory) { Here = new(here) },
                neutralSign
            ).Apply();
            scalarExcesses =
                value is not null && step.Destination is [{ Kind: RegisterKind.X }] ? [value.Excess.Term] : [];
        }
        catch (ArmVecException error) when (error.Id != ErrorId.LimitExceeded)
        {
            throw step.Placed(error);
        }

        var written = Array.ConvertAll(step.Destination, view =>
            step.IsSizeless && view.LaneBits > 1 ? view.Resized(size) : view
        );
        Array.ForEach(written, view => laneBytes[view.Slot] = view.LaneBytes);
        return new(step, [.. written.SelectMany(view => LanesOf(word, view))], neutralSign);
    }

    private IEnumerable<LaneAddress> LanesOf(GeneralWord word, RegisterName view)
    {
        bool isOneLane = word.Row.Effect is MemoryEffect { Layout: Layout.OneLane };
        var numbers = isOneLane ? [word['x']] : Enumerable.Range(0, view.LaneCount(Registers.VectorLength));
        return numbers.Select(number => new LaneAddress(view, number));
    }

    /// <summary>
    /// A register that is moved whole holds the numbers that were last put in it, or are next taken from it.
    /// </summary>
    private int MovedLaneBytes(Step step, GeneralWord word)
    {
        var transfer = new Transfer(word, Registers.VectorLength);
        if (!step.IsSizeless)
        {
            return transfer.ValueBytes;
        }

        int slot = transfer.Registers[0].Slot;
        int size = step.Stores ? laneBytes[slot] : sequence.NextLaneBytes(step, slot);
        return Math.Clamp(size, 1, Math.Min(8, transfer.RegisterBytes));
    }

    private SymbolicStep Describe(Step step, bool neutralSign)
    {
        var wiring = step.WiringAt(Registers.VectorLength);
        var destination = wiring.Destination;
        var numbers = Enumerable.Range(0, wiring.Elements).Select(wiring.DestinationLane);
        if (Dataflow.IsSizeless(step.Form) && destination.LaneBits > 1)
        {
            var sources = wiring.Inputs.SelectMany(input => input.Registers);
            int size = Math.Max(1, sources.Max(source => laneBytes[source.Slot]));
            destination = new([.. destination.Registers.Select(view => view.Resized(size))], Registers.VectorLength);
            numbers = Enumerable.Range(0, destination.Lanes);
        }

        Array.ForEach(destination.Registers, view => laneBytes[view.Slot] = view.LaneBytes);
        return new(step, [.. numbers.Select(number => destination[number])], wiring.ResultSigned(neutralSign));
    }
}
