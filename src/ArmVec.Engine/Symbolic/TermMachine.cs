using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Symbolic;

/// <summary>Reads vector instructions' meanings with terms.</summary>
internal sealed class TermMachine(TermRegisters registers) : ILaneReader<Symbol>, IInputReader<Symbol>
{
    private readonly List<(LaneFunction Function, LaneStages<Symbol> Stages)> computed = [];
    private MovedLanes moved = new(registers);
    private Symbol[] active = [];
    private bool neutralSign;

    public TermRegisters Registers => registers;

    public void Run(Step step, bool neutralSign)
    {
        this.neutralSign = neutralSign;
        moved = new(registers);
        computed.Clear();
        active = [];
        Array.ForEach(step.Reloads, registers.Reload);
        if (!step.Form.IsModeSwitch)
        {
            InstructionMeaning.Apply(step.WiringAt(registers.VectorLength), this);
        }
    }

    /// <summary>For each element of the last step, a term that is above 0 where it saturates or wraps.</summary>
    public IEnumerable<Term> Excesses() =>
        computed.Select(
            (element, number) =>
            {
                var excess = new LaneMeaning<Symbol>(element.Function).Excess(element.Stages);
                return active.Length == 0 ? excess.Term : Symbol.Select(active[number], excess, 0).Term;
            }
        );

    public Symbol[] Compute(Wiring wiring)
    {
        var gatherer = new ElementInputs<Symbol>(wiring, neutralSign, this);
        for (int element = 0; element < wiring.Elements; element++)
        {
            var function = wiring.Function(element, neutralSign);
            computed.Add((function, new LaneMeaning<Symbol>(function).Evaluate(gatherer.Gather(element))));
        }

        return [.. computed.Select(element => element.Stages.Result)];
    }

    public Symbol Copy(Wiring wiring, CopiedLane lane) =>
        lane.From is { } source ? Lane(0, source, wiring.ResultSigned(neutralSign)) : 0;

    public Symbol[] Select(Wiring wiring, Symbol[] elements, Func<int, Symbol> inactive)
    {
        active = ActiveLanes(wiring, elements.Length);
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

    private Symbol[] ActiveLanes(Wiring wiring, int count)
    {
        Symbol IsActive(int lane) => wiring.Governing is null ? 1 : Peek(wiring.GoverningLane(lane), signed: false);
        return [.. Enumerable.Range(0, count).Select(IsActive)];
    }
}
