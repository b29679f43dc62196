using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Symbolic;

/// <summary>Reads vector instructions' meanings with terms.</summary>
internal sealed class TermMachine(TermRegisters registers) : ILaneReader<Symbol>, IInputReader<Symbol>
{
    private readonly List<ComputedLane> computed = [];
    private MovedLanes moved = new(registers);

    private bool neutralSign;

    public TermRegisters Registers => registers;

    /// <summary>Those of the last step.</summary>
    public IReadOnlyList<ComputedLane> Computed => computed;

    /// <summary>What the last step has read.</summary>
    public MovedLanes Sources => moved;

    public void Run(Step step, bool neutralSign)
    {
        this.neutralSign = neutralSign;
        moved = new(registers);
        computed.Clear();
        Array.ForEach(step.Reloads, registers.Reload);
        if (step.Form.IsModeSwitch)
        {
            return;
        }

        var wiring = step.WiringAt(registers.VectorLength);
        if (BitwiseLanes.SizeFor(wiring, registers) is { } size)
        {
            RunBitwise(wiring, size);
        }
        else
        {
            InstructionMeaning.Apply(wiring, this);
        }
    }

    public Symbol[] Compute(Wiring wiring)
    {
        var control = wiring.Arithmetic.Float is null ? default : Control();
        computed.Clear();
        var gatherer = new ElementInputs<Symbol>(wiring, neutralSign, this);
        Symbol Element(int element) =>
            Evaluate(
                wiring.Function(element, neutralSign, control),
                gatherer.Gather(element),
                wiring.Destination[wiring.DestinationLane(element)]
            );
        return [.. Enumerable.Range(0, wiring.Elements).Select(Element)];
    }

    public Symbol Copy(Wiring wiring, CopiedLane lane) =>
        lane.From is { } source ? Lane(0, source, wiring.ResultSigned(neutralSign)) : 0;

    public Symbol[] Select(Wiring wiring, Symbol[] elements, Func<int, Symbol> inactive)
    {
        var active = ActiveLanes(wiring, elements.Length);
        for (int number = 0; number < elements.Length; number++)
        {
            computed[number] = computed[number] with { IsActive = active[number].Term };
        }

        return [.. elements.Select((element, number) => Symbol.Select(active[number], element, inactive(number)))];
    }

    public void WriteFlags(Wiring wiring, Symbol[] lanes)
    {
        var flags = PredicateFlags.Of<Symbol>(wiring.Form.Shape.Flags, lanes, ActiveLanes(wiring, lanes.Length));
        registers.Write(Slot.Nzcv, TermByte.Of(flags.Term, 1));
    }

    public void Write(Wiring wiring, RegisterName register, ReadOnlySpan<Symbol> lanes) => moved.Write(register, lanes);

    public Symbol Lane(int input, LaneAddress lane, bool signed) => new(moved.Read(lane, signed));

    public Symbol Value(int input, Symbol value) => value;

    public Symbol Peek(LaneAddress lane, bool signed) => new(registers.Read(lane, signed));

    /// <exception cref="ArmVecException">FPCR is not known.</exception>
    private FloatControl Control()
    {
        var bits = registers.Read(new(RegisterName.Fpcr, 0), signed: false);
        if (!bits.IsConstant)
        {
            throw new ArmVecException(
                ErrorId.UnsupportedInstruction,
                "computes under an FPCR that depends on an input, which is not followed."
            );
        }

        return new((ulong)bits.Number);
    }

    private Symbol Evaluate(LaneFunction function, Symbol[] inputs, LaneAddress place)
    {
        var meaning = new LaneMeaning<Symbol>(function);
        var stages = meaning.Evaluate(inputs);
        computed.Add(
            new(place, stages.Whole.Term, new(function.Minimum, function.Maximum), () => meaning.Excess(stages).Term)
        );
        return stages.Result;
    }

    private void RunBitwise(Wiring wiring, int size)
    {
        var function = new LaneFunction(wiring.Arithmetic, 8 * size, 8 * size, neutralSign, neutralSign);
        var destination = wiring.Destination.Registers[0].Resized(size);
        var sources = Array.ConvertAll(wiring.Inputs, input => input.Lanes!.Registers[0].Resized(size));
        Symbol LaneAt(int lane) =>
            Evaluate(
                function,
                Array.ConvertAll(sources, source => Lane(0, new(source, lane), neutralSign)),
                new(destination, lane)
            );
        moved.Write(
            destination,
            [.. Enumerable.Range(0, destination.LaneCount(registers.VectorLength)).Select(LaneAt)]
        );
    }

    private Symbol[] ActiveLanes(Wiring wiring, int count)
    {
        Symbol IsActive(int lane) => wiring.Governing is null ? 1 : Peek(wiring.GoverningLane(lane), signed: false);
        return [.. Enumerable.Range(0, count).Select(IsActive)];
    }
}
